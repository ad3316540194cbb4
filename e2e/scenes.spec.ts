import { appOn, expect, test } from './app';
import { downloadedBy, fixture, projectFile, projectsOn } from './projects';

const captionOf = (page) => page.getByRole('status', { name: 'Caption' });

test('scenes are saved, reordered, walked both ways and shared as a link', async ({ app, page, context }) => {
  await app.press('Present');
  await app.stepSize.selectOption('stage');
  await page.getByRole('slider').fill('6');
  await app.press('Scenes');
  await app.press('Add this screen');
  await page.getByLabel('Caption of scene 1').fill('<b>Serial</b>');
  await app.view('Edit').click();
  await app.press('Scenes');
  await app.press('Add this screen', 2);
  await app.press('Delete scene 3');
  await page.getByLabel('Name of scene 2').fill('The project');
  await app.press('Move scene 2 up');
  await page.reload();

  await app.press('Scenes');
  await expect(page.getByLabel('Name of scene 1')).toHaveValue('The project');
  await app.press('Copy link');
  const link = await page.getByLabel('Link to the scenes').inputValue();
  expect(JSON.parse(await downloadedBy(app.button('Download'))).projects).toHaveLength(1);

  const student = await context.newPage();
  await student.goto(link);
  await expect(appOn(student).button('Scene 1 of 2')).toBeVisible();
  await expect(appOn(student).radio('Times')).toBeVisible();
  await student.keyboard.press('PageDown');
  await expect(student.getByText('Stage 6 of 6')).toBeVisible();
  await expect(captionOf(student)).toHaveText('<b>Serial</b>');
  await student.keyboard.press('PageDown');
  await expect(appOn(student).explanation).toContainText('makespan 16');
  await student.keyboard.press('PageUp');
  await expect(student.getByText('Stage 6 of 6')).toBeVisible();
  await student.keyboard.press('PageUp');
  await expect(appOn(student).button('Scene 1 of 2')).toBeVisible();
});

test('a file of scenes leaves the user’s project and its undo history as they were', async ({ app, page }) => {
  await app.openText('mine.json', projectFile('Mine'));
  await expect(app.projects).toContainText('Mine');
  await app.view('Edit').click();
  await page.getByLabel('Project name').fill('Mine, edited');
  const scenes = fixture('scenes-v1.json');
  await app.openText('cut.json', scenes.slice(0, 200));
  await expect(page.getByRole('alert')).toContainText('cut.json: The file is damaged or was cut short.');

  await app.openText('lecture.json', scenes);
  await expect(captionOf(page)).toHaveText('Why does <B> wait?');
  await app.press('Next scene');
  await page.getByLabel('Duration of A').fill('9');
  await app.press('Stop presenting');
  await expect(page.getByLabel('Project name')).toHaveValue('Mine, edited');
  await expect(page.getByLabel('Duration of A')).toHaveValue('2');
  await app.press('Undo');
  await projectsOn(page).expectNames(['Café', 'Mine']);
});
