import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { appOn, expect, watchedTest as test } from './app';
import { SITE, startHost } from './host';

const TWO_TASKS = 'id,duration,Crew (1)\nA,2,1\nB,3,1\n';
/** What the browser reports when the host no longer has a script or a style sheet. */
const MISSING_FILES = [/status of 404/, /Unable to preload CSS/, /Failed to fetch dynamically imported module/];

let host: Awaited<ReturnType<typeof startHost>>;
test.beforeEach(async () => {
  host = await startHost();
});
test.afterEach(() => host.close());

async function openTwoTasks(page) {
  await appOn(page).openText('two.csv', TWO_TASKS);
  await expect(page.getByText('Stage 0 of 2')).toBeVisible();
}

async function expectOptimum(page, makespan) {
  await appOn(page).view('Compare').click();
  await expect(page.getByRole('status', { name: 'Optimum' })).toContainText(`optimum ${makespan}`);
}

async function inFrame(page, sandbox, query = '') {
  host.add('course.html', `<iframe src="./${query}" sandbox="${sandbox}" width="1240" height="680"></iframe>`);
  await page.goto(`${host.url}course.html`);
  return page.frameLocator('iframe');
}

test('without a service worker, a tab whose files were replaced reloads with its project', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(...MISSING_FILES);
  await page.goto(host.url);
  await openTwoTasks(page);
  host.publish();
  await expectOptimum(page, 5);
  await expect(page.locator('script[type=module]')).toHaveAttribute('src', /-2\.js$/);
});

test('so does a tab whose worker cannot load its code', async ({ page, expectedErrors }) => {
  expectedErrors.push(...MISSING_FILES);
  await page.goto(host.url);
  await expect(page.getByText('Stage 0 of 6')).toBeVisible();
  await page.waitForLoadState('networkidle');
  host.publish();
  await appOn(page).openText('two.csv', TWO_TASKS);
  await expect(page.getByText('this tab was reloaded')).toBeVisible();
  await openTwoTasks(page);
});

test('"Try again" loads a view once its host is back', async ({ page, expectedErrors }) => {
  expectedErrors.push(...MISSING_FILES);
  const app = appOn(page);
  await page.goto(host.url);
  await openTwoTasks(page);
  host.missing = /./;
  await app.view('Edit').click();
  await app.press('Try again');
  await expect(page.getByText('The site cannot be reached')).toBeVisible();
  host.missing = undefined;
  await app.press('Try again');
  await expect(page.locator('.activity-card')).toHaveCount(2);
});

test('a frame that allows only scripts has workers and forms, and says what it blocks', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/Ignored call to 'print\(\)'/);
  const frame = await inFrame(page, 'allow-scripts');
  const app = appOn(frame);
  await expectOptimum(frame, 13);
  await app.projects.click();
  await app.press('Generate…');
  await frame.getByRole('dialog').locator('input').first().press('Enter');
  await expect(frame.getByRole('dialog')).toBeHidden();
  await expect(frame.getByText('The browser blocks its storage')).toBeVisible();
  await app.press('Download');
  await expect(frame.getByText('allow-downloads')).toBeVisible();
  await app.view('Learn').click();
  await frame.getByText('Worksheets', { exact: true }).click();
  await frame
    .getByRole('button', { name: /^Print/ })
    .first()
    .click();
  await expect(frame.getByText('allow-modals')).toBeVisible();
});

test('an embedded view says when it cannot open a tab', async ({ page, expectedErrors }) => {
  expectedErrors.push(/^Blocked opening/);
  const frame = await inFrame(page, 'allow-scripts', '?embed');
  await appOn(frame).view('Open in Makespan Lab').click();
  await expect(frame.getByRole('alert')).toContainText('allow-popups');
});

test('a frame without scripts says what it needs', async ({ page, expectedErrors }) => {
  expectedErrors.push(/^Blocked script execution/, /from origin 'null' has been blocked/, /net::ERR_FAILED/);
  const frame = await inFrame(page, '');
  await expect(frame.locator('code')).toBeVisible();
  await expect(frame.locator('code')).toHaveText('allow-scripts');
});

test('the downloaded file runs alone from a disk', async ({ page }) => {
  const app = appOn(page);
  await page.goto(host.url);
  await app.projects.click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.view('Download the app as one file').click(),
  ]);
  const path = test.info().outputPath('stick', download.suggestedFilename());
  await download.saveAs(path);

  await page.goto(pathToFileURL(path).href);
  await openTwoTasks(page);
  await expectOptimum(page, 5);
  await page.reload();
  await expectOptimum(page, 5);
  expect(await page.evaluate(() => [...document.fonts].some(({ status }) => status === 'loaded'))).toBe(true);
  await app.press('Share');
  await expect(page.getByRole('dialog')).toContainText('runs on your computer alone');
  await expect(page.getByText('Embed in a course page')).toBeHidden();
  await page.keyboard.press('Escape');
  await app.projects.click();
  await app.press('Licences');
  await expect(page.getByRole('dialog', { name: 'Licences' })).toContainText('SIL OPEN FONT LICENSE');
});

test("the site's folder opens from a disk, with the link's view", async ({ page }) => {
  await page.goto(`${pathToFileURL(resolve(SITE, 'index.html')).href}#edit`);
  await expect(page.locator('.activity-card')).toHaveCount(6);
});
