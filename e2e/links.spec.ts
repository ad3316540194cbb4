import { expect, test } from './app';

test('an SS link is added in Edit, and Step follows it', async ({ app, page }) => {
  await app.view('Edit').click();
  await page.getByRole('group', { name: 'Arc from 2 to 4' }).press('Enter');
  await expect(page.getByLabel('Type of the link')).toBeFocused();
  await page.getByLabel('Type of the link').selectOption('SS');
  await page.keyboard.press('Tab');
  await page.keyboard.type('4.5');
  await expect(page.getByText('4 may start no earlier than 4.5 after 2 starts.')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('group', { name: 'Arc from 2 to 4, SS+4.5' })).toBeFocused();
  await expect(page.getByLabel('Predecessors of 4')).toHaveValue('2 SS+4.5');
  expect((await app.rowsOf('Activities'))[3]).toMatch(/4.5 \| 6.5 \| 4.5 \| 6.5 \| 0$/);

  await app.view('Step').click();
  await expect(page.getByRole('img', { name: /^Network of/ })).toContainText('SS+4.5');
  await app.stepSize.selectOption('Whole stages');
  await app.press('Next step', 2);
  await expect(app.explanation).toContainText('may start 4.5 after activity 2 starts, so not before 4.5');
  expect((await app.rowsOf('Stages'))[1]).toBe('2 | {1, 4} | 4 | 4.5 | 6.5');
  await app.press('Last step');
  await expect(app.explanation).toContainText('makespan 16.5');
});
