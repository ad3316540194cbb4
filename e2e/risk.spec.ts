import { readFile } from 'node:fs/promises';
import { expect, test } from './app';

test('typed estimates give a deadline its chance, which a link and a CSV file keep', async ({ app, page }) => {
  // One activity, triangular on 0 to 10 with its mode at 10: the chance by t is (t / 10)².
  await app.openText(
    'one.json',
    JSON.stringify({
      format: 'makespan-lab',
      version: 2,
      name: 'One',
      resources: [],
      activities: [{ id: 'A', duration: 8, demands: [], predecessors: [] }],
    }),
  );
  await expect(app.projects).toContainText('One');
  await app.view('Risk').click();
  await page.getByRole('combobox', { name: 'Distribution' }).selectOption('triangular');
  await expect(page.getByRole('alert')).toContainText('triangular needs three-point estimates');

  await app.view('Edit').click();
  await app.press('Add estimates');
  await expect(page.getByLabel('Optimistic time of A')).toBeFocused();
  for (const time of ['0', '10', '10']) {
    await page.keyboard.type(time);
    await page.keyboard.press('Tab');
  }
  await app.view('Risk').click();
  await page.getByRole('textbox', { name: 'Rolls' }).fill('2.5');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^Rolls must be a whole number from 1 to .*, not 2.5/)).toBeVisible();
  await app.press('Roll ten thousand');
  await app.radio('Deadline').check();
  const chance = async () => Number.parseFloat(await app.explanation.textContent());
  const deadline = page.getByRole('spinbutton', { name: 'Deadline' });
  await deadline.fill('5');
  await expect(app.explanation).toContainText('of 10,000 rolls finish by 5.00');
  expect(Math.abs((await chance()) - 25)).toBeLessThan(1.5);

  const slider = page.getByRole('slider', { name: 'Deadline on the curve' });
  const eight = await page
    .getByRole('img', { name: /^Cumulative/ })
    .getByText('8', { exact: true })
    .boundingBox();
  await slider.hover();
  await page.mouse.down();
  await page.mouse.move(eight.x + eight.width / 2, eight.y - 100);
  await page.mouse.up();
  await expect(deadline).toHaveValue('8');
  expect(Math.abs((await chance()) - 64)).toBeLessThan(1.5);
  await page.keyboard.press('ArrowRight');
  await expect(deadline).toHaveValue('8.05');

  const sentence = await app.explanation.textContent();
  await app.press('Share');
  const link = page.getByRole('dialog').getByRole('textbox').first();
  await expect(link).toHaveValue(/#/);
  const other = await page.context().newPage();
  await other.goto(await link.inputValue());
  await expect(other.getByRole('status', { name: 'Explanation' })).toHaveText(sentence);
  await other.close();
  await page.keyboard.press('Escape');

  await app.press('Export');
  const [file] = await Promise.all([page.waitForEvent('download'), app.press('Four answers as CSV')]);
  const row = (await readFile(await file.path(), 'utf8')).trim().split('\n').at(-1).split(',');
  expect(row.slice(0, 4)).toEqual(['Simulated with resources', 'parallel:LFT', 'triangular', '8.05']);
  expect(Math.abs(100 * Number(row[6]) - (await chance()))).toBeLessThan(0.051);
});

test('the clicker rolls, and the worst roll opens in Step and leads back', async ({ app, page }) => {
  await app.view('Risk').click();
  await expect(app.explanation).toContainText('the project takes 13.0');
  await page.keyboard.press('PageDown');
  await expect(app.explanation).toContainText('Roll 1 takes');
  await app.press('Roll ten');
  await expect(app.explanation).toContainText('Of 11 rolls');
  const worst = (await app.button(/^Worst/).textContent()).split(' ')[1];
  await app.press(/^Worst/);
  await expect(app.explanation).toContainText(`takes ${worst}`);
  const sentence = await app.explanation.textContent();

  await app.press('Open this roll in Step');
  await expect(app.explanation).toContainText(/makespan \d/);
  const [, makespan] = (await app.explanation.textContent()).match(/makespan (\d+(\.\d+)?)/);
  expect(Math.abs(makespan - worst)).toBeLessThan(0.08);
  await app.view('Risk').click();
  await expect(app.explanation).toHaveText(sentence);
  await expect(app.projects).not.toContainText('roll');
});
