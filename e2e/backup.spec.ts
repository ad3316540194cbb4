import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { appOn, expect, test } from './app';
import { downloadedBy, fixture, projectFile, projectsOn } from './projects';

test('persistent storage is asked for at the first save, and Projects gives the answer', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
    navigator.storage.persisted = async () => window.asked > 0;
  });
  await page.reload();
  const projects = projectsOn(page);
  await projects.show();
  await expect(projects.menu).toContainText('has not granted persistent storage');
  await page.keyboard.press('Escape');
  await expect(projects.menu).toBeHidden();
  await app.openText('shed.json', projectFile('Shed'));
  await expect(projects.saved).toBeVisible();
  await projects.rename('Shed', 'Barn');
  await projects.expectNames(['Barn']);
  await expect(projects.menu).toContainText('has granted persistent storage');
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test('when the usual port is taken, the page says where the projects are, and a backup brings them', async ({
  app,
  page,
}) => {
  const projects = projectsOn(page);
  await app.openText('mine.txt', fixture('backup-v1.jsonl'));
  await expect(page.getByText('Restored 2 projects, 2 scenes and your progress in Learn.')).toBeVisible();
  await projects.show();
  const backup = await downloadedBy(app.button('Download all my projects'));

  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  const { port } = holder.address();
  const server = spawn(process.execPath, ['build/cli/main.js', 'serve', '--no-open'], {
    env: { ...process.env, MAKESPAN_LAB_PORT: String(port) },
  });
  const moved = await page.context().newPage();
  try {
    await moved.goto(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
    await expect(moved.getByRole('alert')).toContainText(`still at http://127.0.0.1:${port}/`);
    await appOn(moved).press('Dismiss');
    const dataTransfer = await moved.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'all.backup (1).jsonl'));
      return transfer;
    }, backup);
    await moved.dispatchEvent('main', 'drop', { dataTransfer });
    await expect(moved.getByText('Restored 2 projects, 2 scenes and your progress in Learn.')).toBeVisible();
    await projectsOn(moved).expectNames(['Café "Süd"', 'Café with lags']);
    await expect(projectsOn(moved).menu).toContainText(`The usual port, ${port}, was taken`);

    await moved
      .getByLabel('Backup file')
      .setInputFiles({ name: 'again', mimeType: 'text/plain', buffer: Buffer.from(backup) });
    await expect(moved.getByText('Nothing was added. 2 projects were here already.')).toBeVisible();
  } finally {
    await moved.close();
    server.kill();
    holder.close();
  }
});
