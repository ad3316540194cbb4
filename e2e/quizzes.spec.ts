import { readFile } from 'node:fs/promises';
import { expect, test } from './app';

test('a lecturer downloads a question bank, and marks a class', async ({ page, app }) => {
  const downloaded = async (button) => {
    const [download] = await Promise.all([page.waitForEvent('download'), app.press(button)]);
    return readFile(await download.path(), 'utf8');
  };
  await app.view('Learn').click();
  await app.press('Quizzes');
  await page.getByRole('spinbutton', { name: 'Variants of each kind' }).fill('2');
  await expect(page.getByText('question 1 of 2', { exact: true })).toBeVisible();
  const picture = page.getByRole('region', { name: 'Preview' }).getByRole('img');
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect((await downloaded('Download Moodle XML')).match(/type="cloze"/g)).toHaveLength(2);

  await app.radio('Mark a class').check();
  const buffer = Buffer.from('student,1,2,3,4,5,6\n=s1,6,0,9,4,11,12\ns2,6,0,x,4,12,9\n');
  await page.getByLabel('Answers file').setInputFiles({ name: 'answers.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByRole('list', { name: 'Not marked' })).toContainText('Row 3 (s2)');
  await page.reload();
  expect(await downloaded('Download marks')).toContain("\n'=s1,6,6,yes,");
});
