import { appOn, expect, watchedTest as test } from './app';
import { startHost } from './host';

test.use({ serviceWorkers: 'allow' });

async function visitCopy(page, missing) {
  const host = Object.assign(await startHost(), { missing });
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null, null, { timeout: 30_000 });
  return host;
}

const lookForUpdate = (page) => page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
const countCaches = (page) => page.evaluate(async () => (await caches.keys()).length);

test('after one visit under a sub-path, the whole app works without its host', async ({ page }) => {
  const app = appOn(page);
  (await visitCopy(page)).close();
  await page.reload();
  await app.openText('two.csv', 'id,duration,Crew (1)\nA,2,1\nB,3,1\n');
  await app.view('Compare').click();
  await expect(page.getByRole('status', { name: 'Optimum' })).toContainText('optimum 5');
  await app.view('Edit').click();
  await expect(page.locator('.activity-card')).toHaveCount(2);
  await app.view('Study').click();
  await app.press('Write your own');
  await app.press('Run');
  await expect(page.getByRole('status', { name: 'Result of the run' })).toContainText('Makespan');
  const manifest = await page.evaluate(async () =>
    (await fetch(document.querySelector('link[rel=manifest]').href)).json(),
  );
  expect(manifest).toMatchObject({ name: 'Makespan Lab', display: 'standalone' });
});

test('the licences open from the app without its host', async ({ page }) => {
  (await visitCopy(page)).close();
  await page.getByRole('button', { name: /^Projects:/ }).click();
  const [licences] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Licences' }).click(),
  ]);
  await expect(licences.locator('section', { hasText: '@fontsource-variable/inter' })).toContainText(
    'Open Font License',
  );
});

test('a new version is offered after the lecture, and taken only on request', async ({ page }) => {
  const app = appOn(page);
  const host = await visitCopy(page);
  await app.press('Present');
  host.publish();
  await page.evaluate(async () => {
    window.sameVisit = true;
    await (await navigator.serviceWorker.ready).update();
  });
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null)).toBe(true);
  await expect(app.button('Update')).toBeHidden();
  await app.press('Stop presenting');
  await expect(app.button('Update')).toBeVisible();
  expect(await page.evaluate(() => window.sameVisit)).toBe(true);
  await Promise.all([page.waitForEvent('load'), app.press('Update')]);
  await expect(app.button('Next step')).toBeVisible();
  host.close();
});

test('after an update in one tab, another keeps its files until it closes', async ({ page, context }) => {
  const host = await visitCopy(page);
  const other = await context.newPage();
  await other.goto(host.url);
  await other.evaluate(() => Object.assign(window, { sameVisit: true }));
  host.publish();
  await lookForUpdate(page);
  await Promise.all([page.waitForEvent('load'), appOn(page).press('Update')]);
  await appOn(other).view('Compare').click();
  await expect(other.getByRole('status', { name: 'Optimum' })).toContainText('optimum 13');
  expect(await other.evaluate(() => window.sameVisit)).toBe(true);
  expect(await countCaches(page)).toBe(2);
  await other.close();
  await page.reload();
  await expect.poll(() => countCaches(page)).toBe(1);
  host.close();
});

test('a missing file is named, the rest works offline, and a retry fetches it', async ({ page }) => {
  const app = appOn(page);
  const host = await visitCopy(page, /StudyView/);
  await expect(page.getByRole('alert')).toContainText(/will not work offline: assets\/StudyView/);
  host.missing = /./;
  await page.reload();
  await app.view('Edit').click();
  await expect(page.locator('.activity-card')).toHaveCount(6);
  await expect(app.button('Retry')).toBeVisible();
  host.missing = undefined;
  await app.press('Retry');
  const kept = async () => (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url).join();
  await expect.poll(() => page.evaluate(kept)).toContain('StudyView');
  await expect(page.getByRole('alert')).toBeHidden();
  host.close();
});

test('a new version that lacks a script does not replace the one that works', async ({ page }) => {
  const host = await visitCopy(page);
  host.publish();
  host.missing = /StudyView/;
  await lookForUpdate(page);
  await expect(page.getByRole('alert')).toContainText('could not be fetched whole');
  host.missing = undefined;
  await appOn(page).press('Retry');
  await expect(appOn(page).button('Update')).toBeVisible();
  host.close();
});
