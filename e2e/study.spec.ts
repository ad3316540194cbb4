import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { writeProject } from '../src-core/formats/write';
import { generateProject } from '../src-core/project/generator/generate';
import { expect, test } from './app';
import { chooseMethods, stateOf } from './study';

const projectFile = (seed) =>
  Buffer.from(writeProject(generateProject({ activities: 60, resourceFactor: 1, resourceStrength: 0.2, seed }), 'sm'));

async function startSmallStudy(page, app, methods) {
  await app.view('Study').click();
  await chooseMethods(page, app, methods);
  await page.getByLabel('Replications').fill('1');
  await page.getByLabel('Budgets').fill('10');
  await app.press('Start the study');
  await expect(stateOf(page)).toHaveText('Finished', { timeout: 20_000 });
}

test('a study from a zip, paused, reloaded and finished, equals the command line', async ({ page, app }, info) => {
  test.setTimeout(120_000);
  const methods = ['parallel:WCS', 'rbrs:serial:LFT', 'ga:activity-list', 'best'];
  const zip = info.outputPath('set.zip');
  const files = Array.from({ length: 30 }, (_, index) => [`set/p${index + 1}.sm`, projectFile(index + 1)]);
  writeFileSync(zip, zipSync({ ...Object.fromEntries(files), 'set/bad.rcp': Buffer.from('8 1\n') }));

  await app.view('Study').click();
  await app.radio('From files').check();
  await page.getByLabel('Files of the study').setInputFiles(zip);
  await expect(page.getByText('30 instances, 1 file skipped')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Skipped files' })).toContainText('bad.rcp: line 1');
  await chooseMethods(page, app, methods);
  await page.getByLabel('Budgets').fill('10000');
  await page.getByLabel('Seeds').fill('7');
  await app.press('Start the study');

  // Paused from within the page, so that a fast machine cannot finish in between.
  await page.waitForFunction(() => {
    if (!(document.querySelector('progress')?.value > 0)) return false;
    [...document.querySelectorAll('button')].find((button) => button.textContent.trim() === 'Pause').click();
    return true;
  });
  await expect(stateOf(page)).toHaveText('Paused');
  const progress = page.getByRole('progressbar', { name: 'Trials done' });
  const done = await progress.getAttribute('value');
  expect(Number(done)).toBeLessThan(120);

  await page.reload();
  await expect(stateOf(page)).toHaveText('Paused');
  await expect(progress).toHaveAttribute('value', done);
  await expect(app.button('1 file skipped')).toBeVisible();
  await app.press('Resume');
  await app.view('Step').click();
  await app.view('Study').click();
  await expect(stateOf(page)).toHaveText('Finished', { timeout: 60_000 });

  await page.getByRole('combobox', { name: 'Deviation from' }).selectOption('critical-path');
  const rows = page.getByRole('table', { name: 'Results', exact: true }).locator('tbody tr');
  await expect(rows).toHaveCount(methods.length);
  for (const method of methods) {
    const call = ['build/cli/main.js', 'bench', zip, '--method', method, '--schedules', '10000', '--seed', '7'];
    const { summary } = JSON.parse(execFileSync('node', [...call, '--json'], { stdio: 'pipe' }));
    await expect(rows.filter({ hasText: method })).toContainText(summary.meanPercentAboveCriticalPath.toFixed(2));
  }
});

test('a file dropped on the view joins the study and opens no project', async ({ page, app }) => {
  await app.view('Study').click();
  await expect(app.button("Run the chapter's study")).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.sm'));
    return transfer;
  }, projectFile(1).toString());
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText('1 instance', { exact: true })).toBeVisible();
  await app.view('Step').click();
  await expect(page.getByText('Stage 0 of 6')).toBeVisible();
});

test('failed trials are listed, and a study is replaced only after asking', async ({ page, app }) => {
  await startSmallStudy(page, app, ['serial:LFT', 'list:1,2']);
  await app.press('48 trials failed');
  await expect(page.getByRole('list', { name: 'Failed trials' })).toContainText('The list leaves out');
  await app.press('Close');
  await app.press('New study');
  await app.press("Run the chapter's study");
  await app.press('Keep it');
  await app.press('Back to the results');
  await expect(app.button('48 trials failed')).toBeVisible();
});

test('a study runs to its end when storage is full, and says so', async ({ page, app }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await startSmallStudy(page, app, ['serial:LFT']);
  await expect(page.getByText("The browser's storage is full. The study goes on")).toBeVisible();
});

test('an instance of the results opens in Compare', async ({ page, app }) => {
  await startSmallStudy(page, app, ['serial:LFT', 'ga:activity-list']);
  const row = page.getByRole('table', { name: 'Results', exact: true }).locator('tbody tr').last();
  await row.locator('td').getByRole('button').first().click();
  await app.press('Compare on n30_nc1.5_rf1_rs0.2_1');
  await expect(app.view('Compare')).toHaveAttribute('aria-current', 'page');
  await expect(page.getByRole('banner')).toContainText('n30_nc1.5_rf1_rs0.2_1');
  await expect(page.getByText('ga:activity-list, 10 schedules').first()).toBeVisible();
});

test('a study that the first release stored opens, and resumes to the same results', async ({ page, app }) => {
  const stored = JSON.parse(readFileSync('app/project/fixtures/study-v1.json', 'utf8'));
  // Without its last batch of trials, the study is unfinished.
  await page.evaluate(
    async (entries) => {
      const opening = indexedDB.open('makespan-lab-study');
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore('study');
        for (const [key, value] of entries) store.put(value, key);
      };
      await new Promise((resolve) => opening.addEventListener('success', resolve));
    },
    stored.slice(0, -1),
  );
  await app.view('Study').click();
  await expect(page.getByText('5 of 6 trials')).toBeVisible();
  await app.press('Resume');
  const rows = page.getByRole('table', { name: 'Results', exact: true }).locator('tbody tr');
  await expect(rows).toContainText([/9\.89\s*± 76\.85/, /0\.72\s*± 9\.21/, /0\.00\s*± 0\.00/]);
});

test('imported results stand beside ours in the tests, and stay over a reload', async ({ page, app }) => {
  await startSmallStudy(page, app, ['serial:LFT']);
  const rows = ['0.25', '0.5', '0.75', '1'].flatMap((rf) =>
    [1.5, 1.8].map((nc) => `n30_nc${nc}_rf${rf}_rs0.2_1;slow;999`),
  );
  const text = ['Instance;Algorithm;Cmax', ...rows, 'n30_nc2.1_rf1_rs0.2_1;slow;2'].join('\n');
  await app.press('Import results');
  await page
    .getByLabel('File of results')
    .setInputFiles({ name: 'r.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await expect(page.getByRole('list', { name: 'Faults' })).toContainText(/line 10: .* is below the lower bound/);
  await app.press('Import the rest');
  await expect(stateOf(page)).toHaveText('Finished');
  await page.reload();
  await app.radio('Pair by pair').check();
  await expect(page.getByText('serial:LFT is significantly better than slow†: shorter on 8 instances')).toBeVisible();
  await app.radio('Ranks').check();
  await expect(page.getByRole('img', { name: /^Critical-difference diagram.*p = 0.008/ })).toContainText('slow†');
});
