import axe from 'axe-core';
import { writeProject } from '../src-core/formats/write';
import { generateProject } from '../src-core/project/generator/generate';
import { expect, test } from './app';
import { TOUR } from './tour';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

// Contrast is checked with animations off.
test.use({ contextOptions: { reducedMotion: 'reduce' } });

// Loads axe once for each test, since loading it takes longer than running it.
test.beforeEach(({ page }) => page.evaluate(axe.source));

const violationsOf = (page, runOnly) =>
  page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
  }, runOnly);

const expectNoViolation = async (page, screen, runOnly = WCAG_22_AA) =>
  expect.soft(await violationsOf(page, runOnly), screen).toEqual([]);

test('the check finds a small, pale button', async ({ page, app }) => {
  await app.button('Next step').evaluate((button) => {
    button.style.color = '#55c';
    button.insertAdjacentHTML('afterend', '<button style="width: 9px; height: 9px"></button>'.repeat(2));
  });
  const found = (await violationsOf(page, WCAG_22_AA)).map((violation) => violation.split(':')[0]);
  expect(new Set(found)).toEqual(new Set(['button-name', 'color-contrast', 'target-size']));
});

for (const [leg, walk] of Object.entries(TOUR)) {
  test(`${leg}: no violation of WCAG 2.2 AA in either theme`, async ({ page, app }) => {
    test.slow();
    await walk(page, app, async (screen) => {
      await expectNoViolation(page, screen);
      await page.emulateMedia({ colorScheme: 'dark' });
      await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
      // A theme changes nothing but colours.
      await expectNoViolation(page, `${screen}, dark`, ['color-contrast', 'link-in-text-block']);
      await page.emulateMedia({ colorScheme: 'light' });
      await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
    });
  });
}

test.describe('on a phone', () => {
  const phone = { width: 390, height: 800 };
  const zoomedTwice = { width: 640, height: 360 };
  test.use({ viewport: phone, hasTouch: true });
  // As on an iPhone. A window in full screen could not be resized.
  test.beforeEach(({ page }) => page.evaluate(() => delete Element.prototype.requestFullscreen));

  for (const [leg, walk] of Object.entries(TOUR)) {
    test(`${leg}: targets are large enough, and nothing sticks out, at 200% zoom either`, async ({ page, app }) => {
      test.slow();
      await walk(page, app, async (screen) => {
        await expectNoViolation(page, screen, ['target-size', 'scrollable-region-focusable', 'button-name']);
        for (const size of [zoomedTwice, phone]) {
          await page.setViewportSize(size);
          const width = () => page.evaluate(() => document.documentElement.scrollWidth);
          await expect.configure({ soft: true, timeout: 3000 }).poll(width, screen).toBe(size.width);
        }
      });
    });
  }
});

test('the charts open as tables of what they show', async ({ page, app }) => {
  await app.press('Next step', 2);
  await app.press('Show the schedule as a table');
  expect(await app.rowsOf('Times')).toEqual(['2 | 0 | 4', '4 | 4 | 6']);
  expect((await app.rowsOf('Use of resources')).map((row) => row.replace(/^.*?\| /, ''))).toEqual([
    '0 | 4 | 3 | 4 | fits',
    '4 | 6 | 4 | 4 | fits',
  ]);
  await page.keyboard.press('Escape');
  await expect(app.button('Show the schedule as a table')).toBeFocused();
  await app.press('Show the network as a table');
  expect(await app.rowsOf('Activities')).toContain('4 | chosen | 2 | 4 | 2');
});

test('Shift and an arrow pan the focused chart, and leave the step alone', async ({ page, app }) => {
  await app.openText('wide.sm', writeProject(generateProject({ activities: 120, seed: 1 }), 'sm'));
  await expect(page.getByText('Stage 0 of 120')).toBeVisible();
  const chart = page.getByRole('img', { name: /^Gantt chart/ });
  await app.press('Zoom into the schedule', 2);
  await chart.locator('..').focus();
  const before = await chart.textContent();
  await page.keyboard.press('Shift+ArrowRight');
  await expect(chart).not.toHaveText(before);
  await expect(page.getByText('Stage 0 of 120')).toBeVisible();
});
