import { EXAMPLE_METHOD, ownMethod } from '../src-core/own-method';
import { generateProject } from '../src-core/project/generator/generate';
import { solve } from '../src-core/search/solve';
import { designProjects } from '../src-core/study/design';
import { appOn, expect, test } from './app';
import { chooseMethods, stateOf } from './study';

const DESIGN = {
  activities: 30,
  networkComplexity: [1.5],
  resourceFactor: [1],
  resourceStrength: [0.2],
  replications: 2,
  seed: 1,
};

/** Sets up `DESIGN`, and leaves the editor open on a file that holds `code`. */
async function setUp(page, app, methods, code) {
  await app.view('Study').click();
  await chooseMethods(page, app, methods);
  await page.getByLabel('Network complexity').fill('1.5');
  await page.getByLabel('Resource factor').fill('1');
  await page.getByLabel('Resource strength').fill('0.2');
  await page.getByLabel('Budgets, in schedules').fill('300');
  const file = { name: 'mine.mjs', mimeType: 'text/javascript', buffer: Buffer.from(code) };
  await page.getByLabel('File of your own method').setInputFiles(file);
  await expect(page.getByLabel('Code of the method')).toHaveValue(code);
}

const storedTrials = (page) =>
  page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const store = (await resultOf(indexedDB.open('makespan-lab-study'))).transaction('study').objectStore('study');
    const batches = await resultOf(store.getAll(IDBKeyRange.lowerBound(['outcomes'])));
    return batches
      .flat()
      .sort(([a], [b]) => a - b)
      .map(([, trial]) => trial);
  });

test("the manual's method, swept and linked, waits for Run and gives the numbers of Node", async ({ page, app }) => {
  const signs = [];
  page.context().on('console', (message) => message.text() === 'loaded' && signs.push(message));
  await setUp(page, app, [], `${EXAMPLE_METHOD}console.log('loaded');`);
  expect(signs).toEqual([]);
  await app.press('Run');
  await page.getByLabel('Parameter to sweep').selectOption('population');
  await page.getByLabel('Values of the sweep').fill('10, 40');
  await app.press('Done');
  await app.press('Share');
  const link = await page.getByRole('dialog').getByRole('textbox').first().inputValue();
  expect(signs.splice(0)).not.toEqual([]);

  await page.evaluate(() => localStorage.clear());
  const linked = await page.context().newPage();
  await linked.goto(link);
  await appOn(linked).press('Start the study');
  await expect(linked.getByLabel('Code of mine.mjs')).toHaveValue(/genetic algorithm/);
  expect([signs, linked.frames().length]).toEqual([[], 1]);
  await appOn(linked).press('Run');
  await expect(stateOf(linked)).toHaveText('Finished');
  await expect(linked.getByRole('list', { name: 'Sweeps' })).toContainText('Lowest mean');

  const method = ownMethod(await import(`data:text/javascript,${encodeURIComponent(EXAMPLE_METHOD)}`), 'mine.mjs');
  const inNode = designProjects(DESIGN).flatMap(({ settings }) =>
    [10, 40].map((population) => {
      const options = { schedules: 300, seed: 1, parameters: { population } };
      const { makespan, schedules, starts } = solve(generateProject(settings), method, options);
      return { makespan, schedules, starts };
    }),
  );
  expect(await storedTrials(linked)).toMatchObject(inNode);
});

test('an endless loop is stopped, and the code and the results are kept', async ({ page, app }) => {
  const code = 'export default function () { console.log("looping"); for (;;); }';
  const looping = () => page.waitForEvent('console', (message) => message.text() === 'looping');
  await page.clock.install();
  await setUp(page, app, ['serial:LFT'], code);
  await Promise.all([looping(), app.press('Run')]);
  await page.clock.runFor(10_000);
  await expect(page.getByLabel('Result of the run')).toContainText('made no schedule for 10 seconds and was stopped');
  await app.press('Done');

  await Promise.all([looping(), app.press('Start the study')]);
  await expect(page.getByText(/[12] of 4 trials/)).toBeVisible();
  await app.press('Pause');
  await expect(stateOf(page)).toHaveText('Paused');
  await expect(page.locator('iframe')).toHaveCount(0);
  const done = await page.getByRole('progressbar').getAttribute('value');

  await page.reload();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', done);
  await app.press('Resume');
  await expect(page.getByLabel('Code of mine.mjs')).toHaveValue(code);
  await app.press('Cancel');
  await expect(stateOf(page)).toHaveText('Paused');
  await app.press('New study');
  await app.press('Settings of mine.mjs');
  await expect(page.getByLabel('Code of the method')).toHaveValue(code);
});

test('a method reaches neither saved projects nor the network', async ({ page, app, baseURL, expectedErrors }) => {
  expectedErrors.push(/Content Security Policy/);
  const url = new URL('probe.js', baseURL).href;
  const code = `
    const tries = {
      indexedDB: () => indexedDB.open('makespan-lab'),
      caches: () => caches.keys(),
      files: () => navigator.storage.getDirectory(),
      fetch: () => fetch('${url}'),
      importScripts: () => importScripts('${url}'),
      import: () => import('${url}'),
      harmless: () => Math.max(1, 2),
    };
    const reached = [];
    for (const [name, run] of Object.entries(tries)) await (async () => run())().then(() => reached.push(name), () => {});
    throw new Error('Origin ' + origin + ' reached ' + reached + '.');`;
  const requests = [];
  await page.context().route(url, (route) => {
    requests.push(route.request().url());
    return route.fulfill({ contentType: 'text/javascript', headers: { 'Access-Control-Allow-Origin': '*' }, body: '' });
  });
  await setUp(page, app, [], code);
  await app.press('Run');
  await expect(page.getByLabel('Result of the run')).toContainText('line 13: Error: Origin null reached harmless.');
  expect(requests).toEqual([]);
});
