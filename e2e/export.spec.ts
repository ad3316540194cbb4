import { readFile } from 'node:fs/promises';
import { expect, test } from './app';
import { downloadedBy } from './projects';

async function exported(app, name) {
  await app.press('Export');
  return downloadedBy(app.button(name));
}

test('a zoomed chart in the dark theme becomes a whole, light SVG that renders alone', async ({
  app,
  page,
  context,
}) => {
  await app.press('Last step');
  const light = await exported(app, 'Schedule as SVG');
  await app.press('Dark theme');
  await app.press('Zoom into the schedule', 3);
  const svg = await exported(app, 'Schedule as SVG');
  expect(svg).toBe(light);
  expect(svg).not.toMatch(/var\(|okl|class=|style=|foreignObject/);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  const alone = await context.newPage();
  await alone.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  await expect(alone.locator('parsererror')).toHaveCount(0);
  await expect(alone.getByText('Resource 1, capacity 4').last()).toBeVisible();
  const bars = await alone
    .locator('g:has(> title) > rect')
    .evaluateAll((rects) =>
      rects
        .slice(0, 6)
        .map((rect) => ({ fill: getComputedStyle(rect).fill, ...rect.getBoundingClientRect().toJSON() })),
    );
  expect(new Set(bars.map(({ fill }) => fill)).size).toBe(6);
  const period = bars[1].width / 4;
  expect(bars.map(({ left }) => Math.round((left - bars[1].left) / period))).toEqual([6, 0, 9, 4, 11, 12]);
});

test('an export in the middle of a slide shows the end of the step', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await app.press('Next step', 3);
  await app.press('Export');
  await expect(app.button('Schedule as SVG')).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(async () => {
      const buttons = [...document.querySelectorAll('button')];
      buttons.find(({ ariaLabel }) => ariaLabel === 'Next step').click();
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      buttons.find(({ ariaLabel }) => ariaLabel === 'Schedule as SVG').click();
    }),
  ]);
  await expect(app.explanation).toContainText('t = 4');
  expect(await readFile(await download.path(), 'utf8')).toBe(await exported(app, 'Schedule as SVG'));
});

test('a plot in Search becomes TikZ', async ({ app, page }) => {
  await app.view('Search').click();
  await expect(page.locator('main div[role=img] > svg').first()).toBeVisible();
  await app.press('Export');
  const plot = await downloadedBy(page.getByRole('button', { name: /^Convergence.* as TikZ/ }));
  expect(plot).toMatch(/usetikzlibrary\{svg.path.*\] svg \{M.*\\node/s);
  expect(plot).not.toMatch(/NaN|undefined|\[U\+/);
});

test('the reason for the optimum becomes TikZ and an SVG, with its hatching', async ({ app, page }) => {
  await app.view('Compare').click();
  await app.press('Why not shorter?');
  await expect(page.getByRole('img', { name: /^Why no schedule/ })).toBeVisible();
  await app.press('Export');
  const tikz = await downloadedBy(page.getByRole('button', { name: /^Why not shorter.* as TikZ/ }));
  expect(tikz).toMatch(/\{In a row\}.*\\clip.*\{deadline 12\}/s);
  await app.press('Export');
  const svg = await downloadedBy(page.getByRole('button', { name: /^Why not shorter.* as SVG/ }));
  expect(svg).toMatch(/<pattern.*deadline 12/s);
});

test('the editor’s network becomes an SVG, and a PNG that shows it', async ({ app, page }) => {
  await app.view('Edit').click();
  await expect(page.locator('.activity-card')).toHaveCount(6);
  expect((await exported(app, 'Network as SVG')).match(/>critical</g)).toHaveLength(3);
  await app.press('Export');
  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Network as PNG')]);
  expect(download.suggestedFilename()).toBe('Kolisch & Hartmann example network.png');
  const inked = await page.evaluate(
    async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      return data.filter((value) => value < 128).length / data.length;
    },
    await readFile(await download.path(), 'base64'),
  );
  expect(inked).toBeGreaterThan(0.005);
  expect(inked).toBeLessThan(0.2);
});

test('tables, TikZ and printed pages follow the pass in Step', async ({ app, page }) => {
  await app.radio('Parallel').click();
  expect(await exported(app, 'Stage table as CSV')).toContain(
    'Stage,Time,Eligible,Chosen,Start,Finish\n1,0,"{1, 2}",2,0,4',
  );
  expect(await exported(app, 'Schedule as TikZ')).toMatch(/parallel scheme, LFT.*makespan 13/s);
  expect(await exported(app, 'Slides as Beamer')).toMatch(/\{beamer\}.*makespan 13.*\\end\{document\}/s);
  await page.evaluate(() => {
    window.print = () => {};
  });
  await app.press('Export');
  await app.press('Print the run…');
  await expect(page.getByRole('dialog', { name: /run/i })).toBeVisible();
});
