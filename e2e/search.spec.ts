import { writeProject } from '../src-core/formats/write';
import { generateProject } from '../src-core/project/generator/generate';
import { expect, test } from './app';

const TIGHT = writeProject(
  generateProject({ activities: 40, resourceStrength: 0.2, resourceFactor: 1, seed: 3 }),
  'sm',
);

const choose = (page, name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);
const region = (page, name) => page.getByRole('region', { name, exact: true });

test.beforeEach(({ app }) => app.view('Search').click());

for (const method of ['fb', 'rbrs', 'sa', 'ga', 'blocks', 'exact']) {
  test(`${method} is stepped, run, stopped and replayed, and the page answers throughout`, async ({ app, page }) => {
    await app.openText('tight.sm', TIGHT);
    await expect(page.getByRole('button', { name: /^Projects/ })).toContainText('tight');
    await choose(page, 'Method', method);
    await page.getByRole('spinbutton', { name: 'Budget' }).fill('100000000');
    const before = await region(page, 'Mechanism').textContent();
    await app.press('One iteration');
    await expect(page.getByText('Paused at iteration 1')).toBeVisible();
    await expect(region(page, 'Mechanism')).not.toHaveText(before);

    await choose(page, 'Pace', 'full');
    await app.press('Run');
    await app.press('Dark theme');
    await expect(app.button('Light theme')).toBeVisible();
    await expect(region(page, 'Best schedule')).toContainText(/makespan \d+/);
    await app.button('Stop').click({ force: true });
    await expect(page.getByText(/^(Stopped|Finished)/)).toBeVisible();

    const makespan = await region(page, 'Runs').locator('strong').textContent();
    await app.press('Open in Step');
    await app.press('Last step');
    await expect(app.explanation).toContainText(`makespan ${makespan}`);
  });
}

test('runs lie over each other, pause, and open in Compare', async ({ app, page }) => {
  await choose(page, 'Pace', 'slow');
  await app.press('Run');
  await app.press('Pause');
  await expect(page.getByText(/^Paused at iteration/)).toBeVisible();
  await choose(page, 'Pace', 'full');
  for (const method of ['ga', 'rs']) {
    await choose(page, 'Method', method);
    await app.press('Run');
    await expect(
      region(page, 'Runs').getByRole('button', { name: new RegExp(`^${method}:.*1,000 schedules`) }),
    ).toBeVisible();
  }
  await expect(region(page, 'Runs').locator('strong')).toHaveText(['13', '13']);
  await app.press('Open in Compare');
  await expect(app.explanation).toContainText('makespan 16 against 13');
});
