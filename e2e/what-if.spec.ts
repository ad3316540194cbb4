import { readFile } from 'node:fs/promises';
import { expect, test } from './app';
import { expectReadable, PROJECTORS } from './slide';

async function openWhatIf(app) {
  await app.view('Compare').click();
  await app.radio('What if').click();
}

async function openExample(page, app, title) {
  await app.projects.click();
  await page.getByText('Examples…', { exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: title }).click();
}

test('the curves are read off by pointer, by keyboard and in a table', async ({ app, page }) => {
  await openWhatIf(app);
  const legend = page.getByRole('list', { name: 'Makespans' });
  await expect(legend).toContainText(/Capacity 4 \(now\).*Serial LFT 16.*Parallel LFT 13.*Optimum 13/);
  await page.getByRole('slider', { name: 'Capacity to read off' }).press('ArrowRight');
  await expect(legend).toContainText('Capacity 5');
  await page.getByRole('img', { name: 'Makespan against the capacity' }).hover({ position: { x: 40, y: 60 } });
  await expect(legend).toContainText('Capacity 4');
  await expect(page.getByRole('status', { name: 'Effect of capacity' })).not.toContainText('Searching');
  await app.radio('Table').click();
  expect(await app.rowsOf('Makespan by capacity')).toContain('4 | 16 | 13 | 13');
});

test('a run that more capacity makes longer is pointed out', async ({ app, page }) => {
  await openExample(page, app, /More capacity/);
  await openWhatIf(app);
  await expect(page.getByRole('status', { name: 'Effect of capacity' })).toContainText(/More capacity makes .* longer/);
});

test('a project without resources says so', async ({ app, page }) => {
  await app.openText('plain.csv', 'id,duration,predecessors\nA,1,\nB,2,A\n');
  await expect(page.getByText('Stage 0 of 2')).toBeVisible();
  await openWhatIf(app);
  await expect(page.getByText('This project has no resource to vary.')).toBeVisible();
});

test('the 0-1 model is exported', async ({ app, page }) => {
  await app.press('Export');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('0-1 model (.lp)').click()]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/\nMinimize\n makespan: .*\nEnd\n$/s);
});

test('an anomaly opens as two variants, and returns from Step', async ({ app, page }) => {
  await openExample(page, app, /More capacity/);
  await expect(app.explanation).toContainText(/Gardeners is 5 instead of 4.*makespan 16 against 18/);
  await expect(page.locator('[data-difference=capacity]')).toHaveText('1 more');
  await app.press('Open the right run in Step');
  await app.press('Last step');
  await expect(app.explanation).toContainText('18');
  await app.view('Compare').click();
  await expect(app.explanation).toContainText('makespan 16 against 18');
});

test('a variant in Step leaves the undo history as it was, and so does a scene', async ({ app, page }) => {
  await openExample(page, app, /More capacity/);
  await app.view('Edit').click();
  await page.getByLabel('Project name').fill('Mine');
  await app.view('Compare').click();
  await app.press('Open the right run in Step');
  await expect(app.projects).toHaveText('Mine (variant)');
  await app.press('Back to the comparison');
  await expect(app.explanation).toContainText('makespan 16 against 18');
  await app.view('Edit').click();
  await expect(app.button('Undo')).toBeEnabled();

  await app.view('Compare').click();
  await app.press('Present');
  await app.press('Scenes');
  await app.press('Add this screen');
  await app.press('Show scene 1');
  await app.press('Stop presenting');
  await expect(app.projects).toHaveText('Mine');
  await expect(app.button('Back to the comparison')).toBeHidden();
  await app.view('Edit').click();
  await app.press('Undo');
  await expect(app.projects).not.toContainText('Mine');
});

test('a click on a capacity shows it as a variant, which a reload keeps', async ({ app, page }) => {
  await openWhatIf(app);
  await expect(page.getByRole('status', { name: 'Effect of capacity' })).not.toContainText('Searching');
  const plot = page.getByRole('img', { name: 'Makespan against the capacity' });
  await plot.click({ position: { x: (await plot.boundingBox()).width - 20, y: 60 } });
  const named = /On the right, the capacity of Resource 1 is \d+ instead of 4/;
  await expect(app.explanation).toContainText(named);
  await page.reload();
  await expect(app.explanation).toContainText(named);
});

test('two variants fit each projector', async ({ app, page }) => {
  await openExample(page, app, /More capacity/);
  await expect(app.explanation).toContainText('makespan 16 against 18');
  await page.evaluate(() => Object.assign(document.documentElement, { requestFullscreen: undefined }));
  await app.press('Present');
  for (const part of ['Schedules', 'Every rule', 'Analysis', 'What if']) {
    await page.getByRole('combobox', { name: 'Show', exact: true }).selectOption(part);
    for (const screen of PROJECTORS) {
      await page.setViewportSize(screen);
      await expectReadable(page, `${part} at ${screen.width}`);
    }
  }
});
