import { writeProject } from '../src-core/formats/write';
import { generateProject } from '../src-core/project/generator/generate';
import { expect, test } from './app';

const LARGE = writeProject(
  generateProject({ activities: 90, resourceStrength: 0.2, resourceFactor: 0.75, seed: 3 }),
  'sm',
);

test('in Search, one button proves the example optimal', async ({ app, page }) => {
  await app.view('Search').click();
  await app.press('Find the best schedule');
  await expect(page.getByText(/^Finished, proven optimal/)).toBeVisible();
  await expect(page.getByRole('region', { name: 'Best schedule' })).toContainText('makespan 13');
  await page.getByRole('combobox', { name: 'Method', exact: true }).selectOption('exact');
  await expect(page.getByText(/none is shorter than 12\. The gap is/)).toBeVisible();
  await app.press('Last step');
  await expect(page.getByText('The gap has closed: 13 is the optimum.')).toBeVisible();
  await app.view('Compare').click();
  await app.radio('Gap').check();
  await expect(page.getByText('The gap has closed: 13 is the optimum.')).toBeVisible();
});

test('in Compare, it runs on every core, beats the rule, and can be stopped', async ({ app, page }) => {
  await app.openText('large.sm', LARGE);
  await app.view('Compare').click();
  await expect(page.getByText('Decision 90 of 90')).toBeVisible();
  await app.press('Find the best schedule');
  await expect(app.button('Unpin Best found')).toBeVisible();
  expect(page.workers().length).toBeGreaterThanOrEqual(await page.evaluate(() => navigator.hardwareConcurrency));
  await page.getByRole('button', { name: /^(Stop searching|Find the best schedule)$/ }).click();
  await expect(app.explanation).toContainText('next in its list');
  const [, rule, best] = /makespan (\d+) against (\d+)/.exec(await app.explanation.textContent()).map(Number);
  expect(best).toBeLessThan(rule);
});
