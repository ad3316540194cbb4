import { expect, test } from './app';
import { expectReadable } from './slide';

test.use({ reducedMotion: 'reduce', viewport: { width: 1024, height: 768 } });

test('the critical path method is stepped, kept, guessed, and leads on to a scheme', async ({ app, page }) => {
  await app.radio('CPM').click();
  await page.getByRole('combobox', { name: 'Count times' }).selectOption('From day 1');
  await app.press('Next step', 2);
  await expect(app.explanation).toContainText('EF = ES + p − 1 = 1 + 4 − 1 = 4.');
  await page.reload();
  await expect.poll(async () => (await app.rowsOf('Times'))[1]).toBe('2 | 4 | 1 | 4 |  |  |  | ');

  await app.press('Present');
  await page.keyboard.press('g');
  await page.keyboard.press('PageDown');
  await expect(app.explanation).toHaveText('Activity 3 is next. How early can it start and finish?');
  await expectReadable(page);
  await page.keyboard.press('End');
  await expect(app.explanation).toContainText('The earliest starts do not fit');
  await expectReadable(page);
  await app.press('On to the serial scheme');
  await expect(page.getByText('Stage 0 of 6')).toBeVisible();
  await expectReadable(page);
});
