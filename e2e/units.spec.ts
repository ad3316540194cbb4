import { toProjectData } from '../src-core/project/project';
import { linkedProject, PRINTED_TICKS, rescaled } from '../src-core/testing/projects';
import { expect, test } from './app';
import { TOUR } from './tour';

const METHODS = ['multi-rule', 'convex', 'fb', 'rbrs', 'lcba', 'sa', 'ts', 'ga', 'disjunctive-arcs', 'blocks'];

test('Compare and Search print no ticks, and a method that refuses lags offers another', async ({ page, app }) => {
  const data = toProjectData(rescaled(linkedProject, 1.001, 1.001));
  await app.openText('linked.json', JSON.stringify({ format: 'makespan-lab', version: 2, ...data }));
  await expect(page.getByText('Stage 0 of 7')).toBeVisible();
  const expectUnits = async (part) => expect(await part.innerText()).not.toMatch(PRINTED_TICKS);

  await app.view('Compare').click();
  await expect(page.getByRole('status', { name: 'Optimum' })).toContainText(/optimum \d+\.\d{3}/);
  await expectUnits(page.locator('body'));
  await app.radio('Analysis').check();
  await expect(page.getByRole('region', { name: 'Left analysis' })).toContainText('SS+1.001');
  await expectUnits(page.locator('body'));
  await app.radio('What if').check();
  await expect(page.getByRole('list', { name: 'Makespans' })).toContainText('Capacity 4.004');
  await expectUnits(page.locator('body'));

  await app.view('Search').click();
  await page.getByLabel('Budget', { exact: true }).fill('90');
  const method = page.getByRole('combobox', { name: 'Method', exact: true });
  const finish = async () => {
    await expect(page.locator('[data-picture]')).toHaveAttribute('aria-busy', 'false');
    await page.getByRole('button', { name: 'Last step', exact: true }).click({ force: true });
    await expect(page.getByText(/^Finished/).first()).toBeVisible();
    await expect(page.locator('[data-picture]')).toContainText(/\d\.\d{3}/);
    for (const name of ['Mechanism', 'Best schedule', 'Convergence', 'Runs'])
      await expectUnits(page.getByRole('region', { name, exact: true }));
  };
  for (const name of METHODS) {
    await method.selectOption(name);
    await finish();
  }
  await method.selectOption('branch-and-bound');
  await expect(page.getByRole('alert').filter({ hasText: 'branch-and-bound cannot schedule' })).toBeVisible();
  await app.press('Use exact');
  await expect(method).toHaveValue('exact');
  await finish();
});

test('Risk prints no ticks', async ({ page, app }) => {
  const project = toProjectData(rescaled(linkedProject, 1.001, 1.001));
  await app.openText('linked.json', JSON.stringify({ format: 'makespan-lab', version: 2, ...project }));
  await expect(page.getByText('Stage 0 of 7')).toBeVisible();
  await TOUR.Risk(page, app, async (tab) => {
    await expect(app.explanation).toContainText(/\d/);
    // The count of rolls looks like ticks.
    const text = (await page.locator('main').innerText()).replaceAll('1,000 rolls', '');
    expect(text, tab).not.toMatch(PRINTED_TICKS);
  });
});
