import { expect, test } from './app';
import { downloadedBy, projectFile, projectsOn } from './projects';

async function openShed(app, page) {
  const projects = projectsOn(page);
  await app.openText('shed.json', projectFile('Shed'));
  await expect(projects.button).toHaveText('Shed');
  return projects;
}

test('an opened file is listed once, and an untouched example never', async ({ app, page }) => {
  const projects = projectsOn(page);
  await projects.press('Examples…');
  await page.getByRole('dialog').getByRole('listitem').last().getByRole('button').click();
  await expect(projects.button).not.toHaveText(/Kolisch/);
  await openShed(app, page);
  await projects.press('New project');
  await openShed(app, page);
  await expect(projects.saved).toBeVisible();
  await projects.expectNames(['Shed']);
});

test('a reload keeps an edit that the database has not taken yet', async ({ app, page }) => {
  const projects = await openShed(app, page);
  await expect(projects.saved).toBeVisible();
  await projects.expectNames(['Shed']);
  await page.evaluate(() => {
    IDBObjectStore.prototype.get = () => ({});
  });
  await projects.rename('Shed', 'Barn');
  await expect(page.getByText('Saving', { exact: true })).toBeVisible();
  await page.reload();
  await expect(projects.button).toHaveText('Barn');
  await projects.expectNames(['Barn']);
});

test('a reload finds the record even when the history entry has lost its state', async ({ app, page }) => {
  const projects = await openShed(app, page);
  await expect(projects.saved).toBeVisible();
  await page.addInitScript(() => history.replaceState(null, ''));
  await page.reload();
  await expect(projects.button).toHaveText('Shed');
  await expect(projects.saved).toBeVisible();
});

test('a later visit goes on with the project of a closed tab', async ({ app, page, context }) => {
  await openShed(app, page);
  await page.close({ runBeforeUnload: true });
  const later = await context.newPage();
  await later.goto('./');
  await expect(projectsOn(later).button).toHaveText('Shed');
  await projectsOn(later).expectNames(['Shed']);
});

test('two tabs that edit one project keep both versions', async ({ app, page, context }) => {
  const first = await openShed(app, page);
  await expect(first.saved).toBeVisible();
  const tab = await context.newPage();
  await tab.goto('./');
  const second = projectsOn(tab);
  await second.expectNames(['Shed']);
  await first.rename('Shed', 'Barn');
  await first.expectNames(['Barn']);
  await second.rename('Shed', 'Stable');
  await expect(tab.getByRole('alert')).toContainText('Both versions are kept');
  await tab.reload();
  await expect(second.button).toHaveText('Stable (copy)');
  await second.expectNames(['Barn', 'Stable (copy)']);
});

test('blocked storage is reported, with the download', async ({ app, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get: refuse });
  });
  await page.reload();
  await openShed(app, page);
  await expect(page.getByRole('alert')).toContainText('blocks its storage');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  expect(JSON.parse(await downloadedBy(app.button('Download'))).name).toBe('Shed');
});

test('full storage is reported, and the project is saved once there is room', async ({ app, page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  const projects = await openShed(app, page);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept());
  await page.reload();
  await asked;
  await expect(projects.saved).toBeVisible();
  await projects.expectNames(['Shed']);
});

test('a damaged record is listed, can be downloaded and is not overwritten', async ({ app, page }) => {
  const projects = await openShed(app, page);
  await expect(projects.saved).toBeVisible();
  await page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const records = (await done(indexedDB.open('makespan-lab')))
      .transaction('projects', 'readwrite')
      .objectStore('projects');
    const [key] = await done(records.getAllKeys());
    await done(records.put('{"half a rec', key));
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('could not be read');
  await openShed(app, page);
  await projects.expectNames(['Shed']);
  expect(await downloadedBy(app.button('Download the unreadable record'))).toBe('{"half a rec');
});

test('a project can be duplicated, deleted and brought back', async ({ app, page }) => {
  const projects = await openShed(app, page);
  await projects.press('Duplicate Shed');
  await projects.expectNames(['Shed', 'Shed (copy)']);
  await projects.press('Delete Shed');
  await projects.expectNames(['Shed (copy)']);
  await expect(projects.button).toHaveText(/Kolisch/);
  await expect(app.button('Undo deleting Shed')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(projects.button).toHaveText('Shed');
  await projects.rename('Shed (copy)', 'Barn');
  await projects.expectNames(['Barn', 'Shed']);
  await projects.press('Barn');
  await expect(projects.button).toHaveText('Barn');
});
