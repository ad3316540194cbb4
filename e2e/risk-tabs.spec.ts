import { expect, test } from './app';
import { expectReadable } from './slide';

test('a selection, a found policy and a buffer rule reach a link, and each tab fits a slide', async ({ app, page }) => {
  await app.view('Risk').click();
  await app.radio('Serial').check();
  await app.radio('Activities').check();
  await page.locator('[data-bar="1"]').click();
  await expect(app.explanation).toContainText('Activity 1 starts');

  await app.radio('Policies').check();
  await expect(app.explanation).toContainText(/parallel LFT ends 2\.\d\d ± 0\.\d\d earlier than serial LFT/);
  await app.press('Find a better policy');
  await expect(app.explanation).toContainText(/1,000 fresh rolls, the best of 3,000 lists ends 2\.\d\d/);
  await app.press('Use the found list');
  await expect(app.button('Go back to serial LFT')).toBeVisible();

  await app.radio('Critical chain').check();
  await expect(page.getByRole('region', { name: 'Working' })).toContainText('3 / 2 = 1.5');
  await app.radio('Root-square').check();
  await expect(app.explanation).toContainText('ends at 13. Its critical chain has 5 activities');
  await expect(app.explanation).toContainText('A project buffer of 4.16 promises 17.16');
  const sentence = await app.explanation.textContent();
  await app.press('Share');
  const link = page.getByRole('dialog').getByRole('textbox').first();
  await expect(link).toHaveValue(/#/);

  const other = await page.context().newPage();
  await other.setViewportSize({ width: 1024, height: 768 });
  await other.goto(await link.inputValue());
  const explanation = other.getByRole('status', { name: 'Explanation' });
  await expect(explanation).toHaveText(sentence);
  await other.getByRole('button', { name: 'Present', exact: true }).click();
  await expectReadable(other);
  for (const [tab, words] of [
    ['Policies', 'the best of 3,000 lists'],
    ['Activities', 'Activity 1 starts'],
  ]) {
    await other.getByRole('combobox', { name: 'Picture' }).selectOption(tab);
    await expect(explanation).toContainText(words);
    await expectReadable(other, tab);
  }
});
