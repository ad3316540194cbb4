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
