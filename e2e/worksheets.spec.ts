import { expect, test } from './app';

/** Paper sizes, in points. */
const SIZES = { A4: [595, 842], Letter: [612, 792] };

/** Presses a print button, and prints to a PDF in place of the browser's dialog. */
async function printed(page, app, button) {
  await expect(app.button(button)).toBeEnabled();
  await page.evaluate(() => {
    window.printRequests = 0;
    window.print = () => window.printRequests++;
    const readPages = () => [...document.querySelectorAll('.printout > article')].map((sheet) => sheet.textContent);
    addEventListener('beforeprint', () => (window.printedTexts = readPages()), { once: true });
  });
  await app.press(button);
  expect(await page.evaluate(() => window.printRequests)).toBe(1);
  const path = test.info().outputPath(`${button}.pdf`);
  const pdf = (await page.pdf({ path, preferCSSPageSize: true })).toString('latin1');
  const boxes = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
  return {
    sizes: boxes.map(([, width, height]) => [Math.round(width), Math.round(height)]),
    texts: await page.evaluate(() => window.printedTexts),
  };
}

async function openWorksheets(app) {
  await app.view('Learn').click();
  await app.press('Worksheets');
}

for (const [paper, scheme] of [
  ['A4', 'Serial'],
  ['Letter', 'Parallel'],
]) {
  test(`each variant and each solution is one ${paper} page`, async ({ page, app }) => {
    await openWorksheets(app);
    await app.radio(paper).check();
    await app.radio(scheme).check();
    await page.getByRole('combobox', { name: 'Level' }).selectOption('3');
    await page.getByRole('spinbutton', { name: 'Variants' }).fill('12');
    await page.getByRole('textbox', { name: 'Title' }).fill('Week <3>');
    await expect(page.getByText('Variant 1 of 12')).toBeVisible();

    const sheets = await printed(page, app, 'Print worksheets');
    expect(sheets.sizes).toEqual(Array(12).fill(SIZES[paper]));
    expect(sheets.texts[11]).toMatch(/^Week <3>Seed 12 · level 3/);
    expect(sheets.texts.join()).not.toContain('makespan is');

    const solutions = await printed(page, app, 'Print solutions');
    expect(solutions.sizes).toEqual(Array(12).fill(SIZES[paper]));
    expect(solutions.texts[11]).toMatch(/^Solution: Week <3>Seed 12 .*makespan is \d+/);
  });
}

test('the current project becomes a worksheet, unless the rule cannot be worked by hand', async ({ page, app }) => {
  await openWorksheets(app);
  await app.radio('Current project').check();
  await expect(page.getByRole('article', { name: 'Solution' })).toContainText('Kolisch & Hartmann example');
  await expect(page.getByRole('table', { name: 'Blank stage table' }).locator('tbody')).toHaveText('');
  expect((await printed(page, app, 'Print worksheets')).sizes).toHaveLength(1);

  await app.rule.selectOption('RAND');
  await expect(page.getByText('RAND draws its own numbers')).toBeVisible();
  await expect(app.button('Print worksheets')).toBeDisabled();
});

test('a run prints as one landscape page per stage and one for the result, whole or in part', async ({ page, app }) => {
  await app.press('Export');
  await page.getByText('Print the run…').click();
  await app.radio('A4').check();
  const whole = await printed(page, app, 'Print 7 pages');
  expect(whole.sizes).toEqual(Array(7).fill(SIZES.A4.toReversed()));
  expect(whole.texts[5]).toMatch(/^Stage 6 of 6/);
  expect(whole.texts[6]).toMatch(/^Result.*makespan 16/);

  await app.radio('Letter').check();
  await page.getByRole('spinbutton', { name: 'From stage' }).fill('2');
  await page.getByRole('spinbutton', { name: 'To stage' }).fill('4');
  const part = await printed(page, app, 'Print 3 pages');
  expect(part.sizes).toEqual(Array(3).fill(SIZES.Letter.toReversed()));
  expect(part.texts[0]).toMatch(/^Stage 2 of 6/);
});
