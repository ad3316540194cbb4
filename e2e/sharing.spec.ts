import { createHash } from 'node:crypto';
import { appOn, expect, test } from './app';
import { downloadedBy, fixture, projectFile, projectsOn } from './projects';

/** Names that do not compress. */
function fileOf(count) {
  const name = (index) => createHash('sha256').update(String(index)).digest('base64');
  const activity = (_, index) => ({ id: `a${index}`, name: name(index), duration: 1, demands: [0] });
  return projectFile('Large', Array.from({ length: count }, activity));
}

test('a shared link opens the same on another computer', async ({ app, page, context, browser }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.radio('Parallel').click();
  await app.rule.selectOption('SPT');
  await app.stepSize.selectOption('Every line');
  await app.press('Next step', 7);
  const sentence = await app.explanation.textContent();
  await app.press('Share');
  await expect(page.getByText('Link copied.')).toBeVisible();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);

  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expect(appOn(elsewhere).explanation).toHaveText(sentence);
  await expect(appOn(elsewhere).rule).toHaveValue('SPT');
  await projectsOn(elsewhere).expectNames([]);
  await elsewhere.close();
});

test("a pasted link leaves the user's project alone, and Back returns to it", async ({ app, page }) => {
  const projects = projectsOn(page);
  await app.openText('shed.json', projectFile('Shed'));
  await expect(projects.saved).toBeVisible();
  await page.goto(`./${fixture('link-v1.txt')}`);
  await expect(projects.button).toHaveText('Café "Süd"');
  await expect(page.getByRole('region', { name: 'Your overrides' })).toContainText('B at stage 1');
  await page.goBack();
  await expect(projects.button).toHaveText('Shed');
  await projects.expectNames(['Shed']);
});

/** Freezes the page's URL, to simulate one that lags behind the latest edit. */
const stallPacking = (page) =>
  page.evaluate(() => {
    Response.prototype.arrayBuffer = () => new Promise(() => {});
  });

test('Back returns from a pasted link whose address is still being written', async ({ app, page }) => {
  const projects = projectsOn(page);
  await app.openText('shed.json', projectFile('Shed'));
  await expect(projects.saved).toBeVisible();
  await stallPacking(page);
  await page.goto(`./${fixture('link-v1.txt')}`);
  await expect(projects.button).toHaveText('Café "Süd"');
  await page.goBack();
  await expect(projects.button).toHaveText('Shed');
});

test('a reload keeps what the address has not caught up with', async ({ app, page }) => {
  await stallPacking(page);
  await app.rule.selectOption('SPT');
  await app.press('Next step', 2);
  await page.reload();
  await expect(page.getByText('Stage 2 of 6')).toBeVisible();
  await expect(app.rule).toHaveValue('SPT');
  await projectsOn(page).expectNames([]);
});

test('Back and Forward move between views, and keep edits and the step', async ({ app, page }) => {
  const projects = projectsOn(page);
  const entries = await page.evaluate(() => history.length);
  await app.press('Next step', 3);
  await app.view('Edit').click();
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expect(page.getByText('Stage 3 of 6')).toBeVisible();
  await page.goForward();
  await expect(app.view('Edit')).toHaveAttribute('aria-current', 'page');

  await app.openText('shed.json', projectFile('Shed'));
  await expect(projects.saved).toBeVisible();
  await projects.rename('Shed', 'Barn');
  await page.goBack();
  await expect(page.getByText('Stage 0 of 2')).toBeVisible();
  await page.reload();
  await expect(projects.button).toHaveText('Barn');
});

test('a cut link is refused with the reason', async ({ page }) => {
  await page.goto(`./${fixture('link-v1.txt').slice(0, -9)}`);
  await expect(page.getByRole('alert')).toContainText('cut short');
  await expect(page.getByText('Stage 0 of 6')).toBeVisible();
});

test('a project too large for mail, a QR code or a link is offered as a file', async ({ app, page, browser }) => {
  await app.openText('large.json', fileOf(35));
  await expect(projectsOn(page).saved).toBeVisible();
  await app.press('Share');
  await expect(page.getByText('too long for some mail')).toBeVisible();
  await expect(app.button('Download the project')).toBeVisible();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await app.press('Close');

  await app.openText('large.json', fileOf(100));
  await expect(page.getByText('Stage 0 of 100')).toBeVisible();
  await expect(projectsOn(page).saved).toBeVisible();
  await app.press('Share');
  await expect(page.getByText('too long for a QR code')).toBeVisible();
  await app.press('Close');

  await app.openText('large.json', fileOf(1500));
  await expect(page).toHaveURL(/too-large$/);
  await page.reload();
  await app.press('Share');
  await expect(page.getByText('too large for a link')).toBeVisible();
  expect(JSON.parse(await downloadedBy(app.button('Download the project'))).activities).toHaveLength(1500);

  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  await expect(elsewhere.getByRole('alert')).toContainText('Ask for the project as a file');
  await elsewhere.close();
});

test('Export says what a format loses, and writes a faulty draft as JSON alone', async ({ app, page }) => {
  await app.press('Export');
  await expect(app.button('PSPLIB (.sm)')).toHaveAccessibleDescription(/resource names/);
  expect(await downloadedBy(app.button('PSPLIB (.sm)'))).toContain('PRECEDENCE RELATIONS');
  await projectsOn(page).press('New project');
  await app.press('Export');
  await expect(app.button('PSPLIB (.sm)')).toBeDisabled();
  expect(JSON.parse(await downloadedBy(app.button('Makespan Lab (.json)'))).activities).toEqual([]);
});
