import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { appOn } from './app';

test.use({ serviceWorkers: 'allow' });

/** A plain static host with the site under a sub-path, which the test can change or take away. */
async function visitCopy(page) {
  const root = test.info().outputPath('host');
  cpSync(process.env.TEST_SITE ?? 'dist', `${root}/courses/lab`, { recursive: true });
  const server = createServer(sirv(root, { dev: true }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://127.0.0.1:${server.address().port}/courses/lab/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  return {
    publish: () => appendFileSync(`${root}/courses/lab/sw.js`, '\n// A new version.'),
    close: () => server.close().closeAllConnections(),
  };
}

test('after one visit under a sub-path, the whole app works without its host', async ({ page }) => {
  const app = appOn(page);
  (await visitCopy(page)).close();
  await page.reload();
  await app.openText('two.csv', 'id,duration,Crew (1)\nA,2,1\nB,3,1\n');
  await app.view('Compare').click();
  await expect(page.getByRole('status', { name: 'Optimum' })).toContainText('optimum 5');
  await app.view('Edit').click();
  await expect(page.locator('.activity-card')).toHaveCount(2);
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
