import { sumOf } from '../src-core/numbers';
import { pertExercise } from '../src-core/practice/pert-exercise';
import { expect, test } from './app';

test('an estimate is typed, mended and averaged, and a spread is one undo step', async ({ app, page }) => {
  const cell = (name) => page.getByLabel(name, { exact: true });
  await app.view('Edit').click();
  await app.press('Add estimates');
  await expect(cell('Optimistic time of 1')).toBeFocused();
  for (const time of ['2', '4', '3']) {
    await page.keyboard.type(time);
    await page.keyboard.press('Tab');
  }
  await page.getByRole('button', { name: /^Row 1: The estimates of .1. are 2, 4 and 3/ }).click();
  await expect(cell('Pessimistic time of 1')).toBeFocused();
  await page.keyboard.type('12');
  await cell('Duration of 1').fill('');
  await page.keyboard.press('Tab');
  await expect(cell('Duration of 1')).toHaveValue('5');

  await app.press('Spread');
  await app.press('Apply to 5 activities');
  await expect(cell('Pessimistic time of 2')).toHaveValue('6');
  await app.press('Undo');
  await expect(cell('Pessimistic time of 2')).toHaveValue('');
  await expect(cell('Pessimistic time of 1')).toHaveValue('12');
});

const NAMES = {
  mean: 'Mean length μ',
  variance: 'Variance σ²',
  deviation: 'Standard deviation σ',
  z: 'z',
  chance: 'Chance in %',
};

test('a PERT exercise names a mistake, and counts once it is finished', async ({ app, page }) => {
  const { estimates, means, variances, path, figures } = pertExercise(1, 1);
  const feedback = page.getByRole('status', { name: 'Feedback' });
  const fill = (name, value) => page.getByLabel(name, { exact: true }).fill(value.toFixed(2));
  await app.view('Learn').click();
  await page.getByText('Practice', { exact: true }).first().click();
  await page.getByRole('radio', { name: 'PERT' }).click();
  for (const j of estimates.keys()) {
    await fill(`Mean of ${j + 1}`, means[j]);
    await fill(`Variance of ${j + 1}`, variances[j]);
  }
  for (const j of path) await page.getByLabel(`${j + 1} is on the critical path`).check();
  for (const [figure, name] of Object.entries(NAMES)) await fill(name, figures[figure]);
  await fill(
    NAMES.deviation,
    sumOf(path, (j) => Math.sqrt(variances[j])),
  );
  await app.press('Check');
  await expect(feedback).toContainText('Standard deviations added');
  await page.reload();
  await app.press('Hint');
  await app.press('Show the answer');
  await expect(feedback).toContainText('Finished');
  await expect(page.getByRole('button', { name: 'Progress: 1 finished' })).toBeVisible();
});
