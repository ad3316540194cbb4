import { expect, test } from './app';

test('a mistake in a formula is marked and mended, and the rule steps and survives a reload', async ({ app, page }) => {
  await app.rule.selectOption({ label: 'Your own rule…' });
  await page.getByRole('textbox', { name: 'Formula' }).fill('lf + 0.5*duraton');
  await expect(page.locator('dialog mark')).toHaveText('duraton');
  await app.press('Use rule');
  await app.press('Did you mean duration?');
  expect((await app.rowsOf('First choices'))[0]).toBe('2 | 4 + 0.5 · 4 | 6');
  await app.press('Use rule');
  await app.press('Next step');
  await expect(app.explanation).toContainText('2 has the smallest LF + 0.5 · duration (6)');

  await expect(page).toHaveURL(/#./);
  await expect(async () => {
    const copy = await page.context().newPage();
    await copy.goto(page.url());
    await expect(copy.getByRole('status', { name: 'Explanation' })).toContainText('0.5 · duration', { timeout: 3000 });
  }).toPass();
  await page.reload();
  await expect(app.rule).toHaveValue('min(LF + 0.5 * duration)');
});

test('a formula put together by clicks settles ties', async ({ app, page }) => {
  await app.press('Rule details and ties');
  const ties = page.getByRole('combobox', { name: 'Ties go to' });
  await ties.selectOption({ label: 'Your own rule…' });
  await page.getByRole('textbox', { name: 'Formula' }).fill('');
  await app.radio('Largest wins').check();
  await page.getByRole('button', { name: /^work / }).click();
  await page.getByRole('button', { name: /^slack / }).click();
  await app.press('Use rule');
  await expect(ties).toHaveValue('max(work + slack)');
});
