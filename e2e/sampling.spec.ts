import { expect, test } from './app';

test('a sampled pass shows its chances in Step, and a link keeps them', async ({ app, page }) => {
  await app.press('Rule details and ties');
  await page.getByRole('combobox', { name: 'Sampling' }).selectOption('rbrs');
  // The latest finishes 7 and 4 leave regrets of 0 and 3. The best priority comes first.
  const eligible = page.getByRole('table', { name: 'Eligible set' });
  await expect(eligible).toContainText(/80%.*20%/);
  await page.getByRole('slider', { name: 'Alpha' }).fill('2');
  await expect(eligible).toContainText(/94%.*6%/);
  await app.press('Draw again');
  await expect(page.getByRole('spinbutton', { name: 'Seed' })).toHaveValue('2');
  await page.keyboard.press('Escape');
  await app.press('Next step');
  await expect(app.explanation).toContainText('2 is drawn with a chance of 94%, the highest.');

  await expect(async () => {
    const copy = await page.context().newPage();
    await copy.goto(page.url());
    await expect(copy.getByRole('status', { name: 'Explanation' })).toContainText('94%', { timeout: 3000 });
  }).toPass();
});

test('the five sampling schemes follow the sliders and the picked choice', async ({ app, page }) => {
  const rows = () => app.rowsOf('Probabilities under the five sampling schemes');
  await app.view('Search').click();
  await page.getByRole('combobox', { name: 'Method', exact: true }).selectOption('rbrs');
  await expect.poll(rows).toEqual(['1 | 7 | 50% | 36% | 36% | 20% | 8%', '2 | 4 | 50% | 64% | 64% | 80% | 92%']);
  await page.getByRole('slider', { name: 'Epsilon' }).fill('3');
  await expect.poll(rows).toContain('1 | 7 | 50% | 36% | 36% | 33% | 8%');

  await expect(page.getByRole('img', { name: /^Histogram of makespans: 1 at/ })).toBeVisible();
  await page.getByRole('radio', { name: /^Choice 6/ }).check();
  await expect.poll(rows).toEqual([expect.stringMatching(/( \| 100%){5}$/)]);
});
