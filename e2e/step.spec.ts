import { gzipSync } from 'node:zlib';
import { expect, test } from './app';
import { expectReadable, PROJECTORS } from './slide';

test('opens on serial LFT and steps forward and back', async ({ app, page }) => {
  await expect(app.radio('Serial')).toBeChecked();
  await expect(app.rule).toHaveValue('LFT');
  await app.stepSize.selectOption('Whole stages');
  await app.press('Next step', 3);
  await expect(app.explanation).toContainText(
    'activity 2 leaves only 1 unit free at t = 0 and activity 4 leaves none free at t = 4, so activity 1 starts at 6',
  );
  await expect(page.locator('[data-failed]')).toHaveCount(2);
  await app.press('Next step', 4);
  await expect(app.explanation).toContainText('makespan 16');
  await expect(page.locator('[data-failed], [data-attempt], [data-overload]')).toHaveCount(0);
  await app.press('Previous step', 6);
  expect((await app.rowsOf('Stages')).slice(0, 2)).toEqual(['1 | {1, 2} | 2 | 0 | 4', '2 | · | · | · | ·']);
});

test('the first screen loads under 200 kB of gzipped script, and a first Ctrl + wheel zooms', async ({ page }) => {
  const scripts = new Set<string>();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto('./');
  const network = page.locator('svg[aria-label^="Network of"]');
  await expect(network).toBeVisible();
  await page.waitForLoadState('networkidle');
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  expect([...scripts].join()).toContain('core.worker');
  expect(bytes).toBeLessThan(200_000);

  // The code for gestures is not among those scripts, so this one has to wait for it.
  await network.hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await expect(page.getByRole('button', { name: 'Fit the network' })).toBeVisible();
});

test('a clicker steps through each try, and the bar slides from one to the next', async ({ app, page }) => {
  await app.press('Next step', 3);
  const bar = page.locator('[data-attempt]').first();
  await expect(bar).toHaveAttribute('data-attempt', '0');
  await expect(page.locator('[data-profile="Resource 1"] [data-overload]')).toBeVisible();
  const passed = await bar.evaluateHandle((shape) => {
    const starts = [];
    new MutationObserver(() => starts.push(Number(shape.dataset.attempt))).observe(shape, { attributes: true });
    return starts;
  });
  await page.keyboard.press('PageDown');
  await expect(bar).toHaveAttribute('data-attempt', '4');
  expect((await passed.jsonValue()).some((start) => start > 0 && start < 4)).toBe(true);
  await page.keyboard.press('PageDown');
  await expect(page.locator('[data-bar="1"]')).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(bar).toHaveAttribute('data-attempt', '4');
});

test('the parallel scheme gives Table 2, and says why nothing starts at 9', async ({ app, page }) => {
  await app.radio('Parallel').check();
  await app.press('Last step');
  await expect(app.explanation).toContainText('makespan 13');
  expect(await app.rowsOf('Stages')).toEqual([
    '1 | 0 | {1, 2} | 2 | 0 | 4',
    '2 | 4 | {1, 4} | 4 | 4 | 6',
    '3 | 6 | {1, 6} | 1 | 6 | 9',
    '3 | 6 | {6} | 6 | 6 | 10',
    '4 | 9 | {} |  |  | ',
    '5 | 10 | {3} | 3 | 10 | 12',
    '6 | 12 | {5} | 5 | 12 | 13',
  ]);
  await app.press('Previous step', 5);
  await expect(app.explanation).toContainText(
    '3 is ready, but needs 4 units and only 2 are free while activity 6 runs',
  );
  await expect(page.locator('[data-marker=clock]')).toHaveText('t = 9');
  const network = page.getByRole('img', { name: /^Network/ });
  await expect(network.locator('[data-activity="2"]')).toHaveAttribute('data-state', 'blocked');
  await expect(network.locator('[data-activity="4"]')).toHaveAttribute('data-state', 'waiting');
});

test('line by line, the failed start times come before the one that works', async ({ app, page }) => {
  await app.press('Next step', 2);
  await app.stepSize.selectOption('Every line');
  await app.press('Next step', 3);
  for (const text of ['ready at 0', 'Try t = 0', 'Try t = 4', 'Try t = 6: there is room']) {
    await expect(app.explanation).toContainText(text);
    await page.keyboard.press('ArrowRight');
  }
  await expect(page.locator('[aria-current=step]')).toContainText('fix its finish');
});

test('an override gives Table 1, stays visible, and can be cleared', async ({ app, page }) => {
  await app.press('Next step', 6);
  await app.press(/choose 6$/);
  await expect(app.explanation).toContainText('You chose 6; the rule would take 3');
  await app.press('Last step');
  await expect(app.explanation).toContainText('makespan 13');
  await expect(page.getByRole('region', { name: 'Your overrides' })).toContainText('6 at stage 4');
  await app.press('Clear overrides');
  await expect(app.explanation).toContainText('makespan 16');
});

test('a click on an eligible node overrides too', async ({ app, page }) => {
  await page
    .getByRole('img', { name: /^Network/ })
    .locator('[data-activity="0"] .shape')
    .click();
  await expect(app.explanation).toContainText('You chose 1; the rule would take 2');
});

test('a typed list is followed, and an infeasible one is explained', async ({ app, page }) => {
  await app.press('Type an activity list');
  const list = page.getByRole('textbox', { name: 'Activity list' });
  await list.fill('4, 2, 1, 6, 3, 5');
  await list.press('Enter');
  await expect(page.getByRole('alert')).toContainText('"4" (place 1) stands before its predecessor "2" (place 2)');
  await list.fill('2 4 6 1 3 5');
  await list.press('Enter');
  await app.press('Last step');
  await expect(app.explanation).toContainText('makespan 13');
});

test('changing the rule keeps the stage, and a value opens to its calculation', async ({ app, page }) => {
  await app.radio('Parallel').check();
  await app.press('Next step');
  await app.rule.selectOption('WCS');
  await expect(page.getByText('Stage 1 of 6')).toBeVisible();
  await app.press('0: show the calculation for 1');
  await expect(page.getByRole('dialog')).toContainText('= 4 − max(4)');
});

test('keys, the scrubber and Play all move the cursor', async ({ app, page }) => {
  await app.radio('Serial').click();
  for (const [key, stage] of [
    ['PageDown', 1],
    ['ArrowRight', 2],
    ['PageUp', 1],
    ['End'],
    ['ArrowLeft', 6],
    ['Home', 0],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByText(stage === undefined ? 'Result' : `Stage ${stage} of 6`, { exact: true })).toBeVisible();
  }
  await page.getByRole('slider', { name: 'Position in the run' }).fill('2');
  await expect(page.getByText('Stage 2 of 6')).toBeVisible();
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16');
  await app.press('Play');
  await expect(app.explanation).toContainText('makespan 16');
  await expect(app.button('Play')).toBeVisible();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});

test('pointing at an activity lights it everywhere', async ({ app, page }) => {
  await app.press('Next step');
  await app.explanation.locator('[data-activity="1"]').first().hover();
  for (const name of ['Network', 'Schedule', 'Eligible set', 'Stages']) {
    await expect(page.getByRole('region', { name }).locator('[data-lit]').first()).toHaveAttribute(
      'data-activity',
      '1',
    );
  }
});

test('the theme is remembered', async ({ app, page }) => {
  await app.press('Dark theme');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a backward pass is built from the end, moves to 0, and fits a slide', async ({ app, page }) => {
  await page.getByLabel('Direction', { exact: true }).selectOption('backward');
  await expect(app.explanation).toContainText('Working back from the unknown end T');
  await app.press('Next step', 3);
  await expect(app.explanation).toContainText('5 finishes at T−4 and starts at T−5');
  expect((await app.rowsOf('Stages'))[0]).toBe('1 | {5, 6} | 6 | T−4 | T');
  await app.press('Last step');
  await expect(app.explanation).toContainText('the whole schedule moves to 0: makespan 16');
  expect((await app.rowsOf('Stages'))[0]).toBe('1 | {5, 6} | 6 | 12 | 16');
  await app.press('Previous step', 3);
  await page.setViewportSize(PROJECTORS[0]);
  await app.press('Present');
  await expectReadable(page);
  await page.getByLabel('Direction', { exact: true }).selectOption('bidirectional');
  await expect(page.getByText('unknown gap')).toBeVisible();
  await expectReadable(page);
});
