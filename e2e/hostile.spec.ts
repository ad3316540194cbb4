import { deflateSync } from 'node:zlib';
import { expect, test } from './app';
import { downloadedBy, projectFile } from './projects';
import { TOUR } from './tour';

const MARKUP = '<img src=x onerror=alert(1)><script>alert(2)</script>';
const IDS = ['__proto__', 'constructor', '<script>', '=1+1', 'toString', '"quoted"'];
const HOSTILE = JSON.stringify({
  format: 'makespan-lab',
  version: 1,
  name: MARKUP,
  resources: [
    { name: '__proto__', capacity: 4 },
    { name: MARKUP, capacity: 9 },
  ],
  activities: IDS.map((id, j) => ({
    id,
    name: MARKUP,
    duration: [3, 4, 2, 2, 1, 4][j],
    demands: [[2, 3, 4, 4, 3, 2][j], 1],
    predecessors: j < 2 ? [] : [IDS[j - 2]],
  })),
});

for (const leg of ['Step and its dialogs', 'Edit and Compare', 'Search', 'Risk', 'Learn']) {
  test(`${leg}: names that look like code stay text`, async ({ page, app }) => {
    test.slow();
    await app.openText('hostile.json', HOSTILE);
    await expect(app.projects).toHaveText(MARKUP);
    await TOUR[leg](page, app, async (screen) => {
      await expect(page.locator('body script, img[src=x]'), screen).toHaveCount(0);
      await expect(page.getByText('This view could not be shown'), screen).toHaveCount(0);
    });
  });
}

const packed = (value) => deflateSync(JSON.stringify(value)).toString('base64url');
const linkTo = (view, settings, project = JSON.parse(projectFile('Linked'))) =>
  `./#v1/${view}/${packed(settings)}/${packed(project)}`;
const pass = { scheme: 'serial', rule: 'LFT' };

/** Playwright's `networkidle` never comes if a worker is ended while it loads, as Search does on a new run. */
const untilNothingMoreLoads = (page) =>
  page.evaluate(async () => {
    const loaded = () => performance.getEntriesByType('resource').length;
    for (let before = -1; before !== loaded(); ) {
      before = loaded();
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
  });

test('absurd settings in a link never take a view down', async ({ page, app }) => {
  for (const [view, settings] of [
    [
      'step',
      { step: { pass: { ...pass, list: ['__proto__'], seed: 1e300 }, cursor: { row: 2 ** 50, line: 2 ** 50 } } },
    ],
    [
      'step',
      {
        step: {
          pass: {
            ...pass,
            overrides: [
              { decision: 2 ** 50, id: 'none' },
              { decision: 0, id: '' },
            ],
          },
        },
      },
    ],
    [
      'compare',
      {
        compare: {
          sides: [
            { pass, starts: [2 ** 50] },
            { pass, starts: [0, 0, 0] },
          ],
          decision: 2 ** 50,
          tab: 'analysis',
        },
      },
    ],
    ['search', { search: { method: '__proto__', parameters: { population: 1e300 }, budget: 1e300 } }],
    ['search', { search: { method: 'ga:activity-list', parameters: { population: 'many', toString: 1 } } }],
    ['risk', { risk: { method: 'list:__proto__', replications: 5 } }],
    ['risk', { risk: { tab: 'chain', replications: 5, activity: '__proto__', chainPage: 2 ** 50, shown: 2 ** 50 } }],
    ...['lessons', 'practice', 'challenge', 'worksheets', 'glossary'].map((section) => [
      'learn',
      { learn: { section, page: '__proto__' } },
    ]),
    ['learn', { learn: { section: 'worksheets', page: 'variants=99999999999&seed=-1&level=1e9' } }],
  ]) {
    await page.goto('about:blank');
    await page.goto(linkTo(view, settings));
    await expect(app.projects).toHaveText('Linked');
    await expect(page.locator('main').getByRole('heading').first()).toBeAttached();
    await untilNothingMoreLoads(page);
    await expect(page.getByText('This view could not be shown'), JSON.stringify(settings)).toHaveCount(0);
  }
});

test('the page may load nothing from anywhere else', async ({ page, app }) => {
  const directive = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.body.append(
          Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }),
        );
      }),
  );
  expect(directive).toBe('script-src-elem');
  await expect(page.locator('meta[http-equiv]')).toHaveAttribute('content', /^default-src 'self';(?!.*(https?:|\*))/);
  await expect.poll(() => app.errors).toEqual([expect.stringContaining('Content Security Policy')]);
  app.errors.length = 0;
});

test('a view that throws keeps the project and offers it for download', async ({ page, app }) => {
  await app.openText('mine.json', projectFile('Mine'));
  await expect(page.getByText('Stage 0 of 2')).toBeVisible();
  await page.route('**/CompareView-*.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'export function CompareView() { throw new Error("Out of order"); }',
    }),
  );
  await app.view('Compare').click();
  await expect(page.getByRole('alert')).toContainText('Out of order');
  expect(JSON.parse(await downloadedBy(app.button('Download the project')))).toMatchObject(
    JSON.parse(projectFile('Mine')),
  );
  await app.view('Step').click();
  await expect(page.getByText('Stage 0 of 2')).toBeVisible();
  expect(app.errors.splice(0).filter((error) => !error.includes('Out of order'))).toEqual([]);
});
