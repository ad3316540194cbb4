import { expect, test } from './app';

const TRAP = 'id,duration,predecessors,Press (1)\nA,1,,0\nB,1,A,1\nC,3,B,0\nD,3,,1\n';

const side = (page, word) => page.getByRole('region', { name: `${word} schedule` });

test.beforeEach(({ app }) => app.view('Compare').click());

test('the example shows 16 against 13 and parts at decision 4', async ({ app, page }) => {
  await expect(side(page, 'Left')).toContainText('makespan 16');
  await expect(side(page, 'Right')).toContainText('makespan 13');
  await expect(app.explanation).toContainText('The runs part at decision 4');
  await expect(page.getByRole('status', { name: 'Optimum' })).toContainText('optimum 13');
  await expect(side(page, 'Left').locator('[data-activity="1"][data-state=dimmed]')).toHaveCount(2);
  await side(page, 'Left').locator('g[data-activity="5"]').first().hover();
  await expect(page.locator('[data-displacement]')).toHaveText(['6 later', '6 earlier']);
  await app.press('Jump to first difference');
  await expect(page.getByText('Decision 4 of 6')).toBeVisible();
  await app.press('Previous step');
  await expect(app.explanation).toContainText('both take 1 and start it at 6');
});

test('the non-delay trap shows optimum 5 and best non-delay 7', async ({ app, page }) => {
  await app.openText('non-delay-trap.csv', TRAP);
  await expect(page.getByRole('status', { name: 'Optimum' })).toContainText(/optimum 5.*best non-delay 7/);
});

test('any two rules can be picked, and any one opens in Step', async ({ app, page }) => {
  await app.press('serial MSLK: makespan 13');
  await app.press('parallel SPT: makespan 16');
  await expect(app.explanation).toContainText('makespan 13 against 16');
  await app.press('All rules');
  await app.press('Best first');
  await expect(page.getByRole('columnheader')).toHaveCount(18);
  await expect(page.getByRole('columnheader').nth(1)).toHaveText('MSLK');
  await app.press('Open parallel WCS in Step');
  await expect(app.rule).toHaveValue('WCS');
});

test('a run with overrides is pinned, and stays pinned through a reload', async ({ app, page }) => {
  await app.view('Step').click();
  await app.press('Next step', 4);
  await app.press(/choose 6$/);
  await app.press('Compare with the rule');
  await expect(app.explanation).toContainText('takes 6 (your override)');
  await page.reload();
  await expect(app.explanation).toContainText('makespan 16 against 13');
  await expect(app.button('Unpin Serial LFT with overrides')).toBeVisible();
});

test('the analysis gives the class, its left shift and the chain, also of typed start times', async ({ app, page }) => {
  await app.radio('Analysis').check();
  const analysis = page.getByRole('region', { name: 'Left analysis' });
  await expect(analysis).toContainText('Not non-delay: 6 could run for 3 periods from t = 6');
  await expect(analysis).toContainText('70%');
  await app.press('Show the shift');
  await expect(side(page, 'Left').locator('[data-shift]')).toHaveCount(2);
  await app.press('Pin a schedule on the left');
  await app.press('Type start times…');
  const starts = page.getByRole('textbox', { name: /Start times/ });
  await starts.fill('0 0 10 4 12 6');
  await starts.press('Enter');
  await expect(page.getByRole('alert')).toContainText('From 0 to 3, 5 of "Resource 1" are in use');
  await starts.fill('6 0 10 4 13 6');
  await starts.press('Enter');
  await expect(analysis).toContainText('Not semi-active: 5 can slide from 13 to 12');
});
