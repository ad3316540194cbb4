import { writeProject } from '../src-core/formats/write';
import { generateProject } from '../src-core/project/generator/generate';
import { expect, test } from './app';
import { expectReadable, PROJECTORS } from './slide';

test.use({ reducedMotion: 'reduce' });

const TWELVE = writeProject(
  generateProject({ activities: 12, resourceFactor: 1, resourceStrength: 0.3, seed: 1 }),
  'sm',
);

const LONG_IDS = JSON.stringify({
  format: 'makespan-lab',
  version: 2,
  name: 'Long ids',
  resources: [{ name: 'Crew', capacity: 4 }],
  activities: Array.from({ length: 12 }, (_, j) => ({
    id: `Installation ${j + 1}`,
    duration: 1 + (j % 4),
    demands: [1 + (j % 3)],
    predecessors: j < 4 ? [] : [`Installation ${j}`],
  })),
});

test('long ids fit the narrowest slide', async ({ app, page }) => {
  const check = async (place) => {
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await expectReadable(page, place);
  };
  await page.setViewportSize(PROJECTORS[0]);
  await app.openText('long.json', LONG_IDS);
  await expect(app.projects).toContainText('Long ids');
  await app.press('Present');
  await app.radio('CPM').click();
  await expect(page.getByRole('img', { name: 'Network of Long ids' })).toBeVisible();
  await check('the folded network');
  await app.view('Search').click();
  await page.getByRole('combobox', { name: 'Method', exact: true }).selectOption('rbrs');
  await expect(page.getByRole('radiogroup', { name: 'Choices of the last pass' })).toBeVisible();
  await check('sampling');
  await app.view('Risk').click();
  await app.press('parallel:LFT · b1');
  await app.rule.selectOption('GRPW');
  await page.getByRole('combobox', { name: 'Distribution' }).selectOption('exp');
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Picture' }).selectOption({ label: 'Critical chain' });
  await check('Risk’s widest toolbar');
});

for (const viewport of PROJECTORS) {
  test.describe(`at ${viewport.width}×${viewport.height}`, () => {
    test.use({ viewport });

    test('every view is readable from the back row', async ({ app, page }) => {
      const check = async (place) => {
        await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
        await expectReadable(page, place);
      };
      const checkSteps = async (place, count) => {
        for (let step = 0; step < count; step++) {
          await check(`${place}, step ${step}`);
          await page.keyboard.press('PageDown');
        }
      };
      await app.press('Present');
      await app.radio('Parallel').click();
      await expect(page.getByRole('region', { name: 'Network' })).toBeVisible();
      await checkSteps('the example', 4);
      await page.keyboard.press('End');
      await check('the result');

      await app.press('Stop presenting');
      await app.openText('twelve.sm', TWELVE);
      await expect(app.projects).toContainText('twelve');
      await app.press('Present');
      await app.radio('Serial').click();
      await page.getByRole('slider').fill('8');
      await check('Step');
      for (const panel of await page.getByRole('navigation', { name: 'Panels' }).getByRole('button').all()) {
        await panel.click();
        await check(await panel.textContent());
      }

      await app.view('Edit').click();
      for (const part of ['Network', 'Table', 'Times', 'Schedule', 'Bounds']) {
        await app.radio(part).click();
        await check(part);
      }
      for (const view of ['Compare', 'Search', 'Study']) {
        await app.view(view).click();
        await check(view);
      }
      await app.view('Search').click();
      await page.getByRole('combobox', { name: 'Method', exact: true }).selectOption('exact');
      await expect(page.getByRole('img', { name: /^The makespans that are impossible/ })).toBeVisible();
      await check('the gap');
      await app.view('Risk').click();
      await app.press('Roll ten');
      for (const label of ['Rolls', 'Deadline', 'Activities', 'Policies', 'Critical chain', 'Four answers']) {
        await page.getByRole('combobox', { name: 'Picture' }).selectOption({ label });
        await check(label);
      }
      await app.press('Show PERT’s working');
      await check('PERT’s working');
      await app.view('Learn').click();
      await expect(page.getByText(/^Part 1 of/)).toBeVisible();
      await checkSteps('the first lesson', 4);
      await expect(page.getByText(/^Part 5 of/)).toBeVisible();
      await page.keyboard.press('End');
      await check('its question');
    });
  });
}
