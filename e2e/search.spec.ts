import { writeProject } from '../src-core/formats/write';
import { generateProject } from '../src-core/project/generator/generate';
import { expect, test } from './app';
import { expectReadable, PROJECTORS } from './slide';

const TIGHT = writeProject(
  generateProject({ activities: 40, resourceStrength: 0.2, resourceFactor: 1, seed: 3 }),
  'sm',
);

const choose = (page, name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);
const region = (page, name) => page.getByRole('region', { name, exact: true });

async function pictureOf(page) {
  const picture = page.locator('[data-picture][aria-busy=false]');
  await expect(picture).not.toBeEmpty();
  return picture.textContent();
}

test.beforeEach(({ app }) => app.view('Search').click());

for (const method of ['fb', 'rbrs', 'sa', 'ga', 'blocks', 'branch-and-bound']) {
  test(`${method} is stepped, run, paused and opened in Step, and the page answers throughout`, async ({
    app,
    page,
  }) => {
    await app.openText('tight.sm', TIGHT);
    await expect(page.getByRole('button', { name: /^Projects/ })).toContainText('tight');
    await choose(page, 'Method', method);
    await page.getByRole('spinbutton', { name: 'Budget' }).fill('100000000');
    await expect(page.getByText(/^Iteration 1\b/)).toBeVisible();
    const first = await pictureOf(page);
    await app.press('Next step');
    await expect(page.getByText(/^Iteration 2\b/)).toBeVisible();
    expect(await pictureOf(page)).not.toBe(first);

    await app.press('Last step');
    await app.press('Dark theme');
    await expect(app.button('Light theme')).toBeVisible();
    await expect(region(page, 'Best schedule')).toContainText(/makespan \d+/);
    // A step back also pauses a run that has not finished.
    await app.press('Previous step');
    await expect(app.button('Play')).toBeVisible();
    await pictureOf(page);

    const makespan = await region(page, 'Best schedule').locator('strong').textContent();
    await app.press('Open in Step');
    await app.press('Last step');
    await expect(app.explanation).toContainText(`makespan ${makespan}`);
  });
}

test('runs lie over each other, pause, and open in Compare', async ({ app, page }) => {
  await choose(page, 'Pace', 'slow');
  await app.press('Play');
  await expect(page.getByText(/^Iteration [2-9]\b/)).toBeVisible();
  await app.press('Pause');
  for (const method of ['ga', 'rs']) {
    await choose(page, 'Method', method);
    await app.press('Last step');
    await expect(
      region(page, 'Runs').getByRole('button', { name: new RegExp(`^${method}:.*1,000 schedules`) }),
    ).toBeVisible();
  }
  await expect(region(page, 'Runs').locator('strong')).toHaveText(['13', '13']);
  await app.press('Open in Compare');
  await expect(app.explanation).toContainText('makespan 16 against 13');
});

test('a run steps back by clicker, the best schedule follows, and a link opens the same iteration', async ({
  page,
}) => {
  await choose(page, 'Method', 'multi-rule');
  await expect(region(page, 'Mechanism')).toContainText('Pass 1 of 13');
  for (let count = 0; count < 3; count++) await page.keyboard.press('PageDown');
  await expect(region(page, 'Best schedule')).toContainText('makespan 13');
  await page.keyboard.press('PageUp');
  await expect(region(page, 'Mechanism')).toContainText(/Pass 3 of 13.*ties with the 16 of LST/);
  await expect(region(page, 'Best schedule')).toContainText('makespan 16');

  await expect(async () => {
    const copy = await page.context().newPage();
    await copy.goto(page.url());
    await expect(region(copy, 'Mechanism')).toContainText('Pass 3 of 13', { timeout: 3000 });
  }).toPass();
});

test('a run under a time budget steps back through what it showed, and keeps its result', async ({ app, page }) => {
  await choose(page, 'Method', 'rs');
  await choose(page, 'Budget unit', 'seconds');
  await page.getByRole('spinbutton', { name: 'Budget' }).fill('0.3');
  await app.press('Last step');
  await expect(page.getByText(/^Finished/)).toBeVisible();
  const last = await pictureOf(page);
  await app.press('First step');
  await expect(region(page, 'Mechanism')).toContainText('Pass 1 gives');
  await app.press('Last step');
  await expect(page.getByText(/^Finished/)).toBeVisible();
  expect(await pictureOf(page)).toBe(last);
});

test('the pictures of the pass-based methods can be presented', async ({ app, page }) => {
  await page.setViewportSize(PROJECTORS[0]);
  await app.press('Present');
  for (const method of [
    'multi-rule',
    'convex',
    'fb',
    'rbrs',
    'adaptive:schirmer',
    'lcba',
    'blocks',
    'disjunctive-arcs',
  ]) {
    await choose(page, 'Method', method);
    await page.keyboard.press('PageDown');
    await pictureOf(page);
    await expectReadable(page, method);
  }
  for (const pane of ['best', 'convergence']) {
    await choose(page, 'Picture', pane);
    await expectReadable(page, pane);
  }
});
