import { appOn, expect, test } from './app';

test('a clicker steps a presentation that hides each choice until the room has guessed', async ({ app, page }) => {
  await app.press('Present');
  await app.press('Presentation settings');
  await expect(app.view('Edit')).toBeHidden();
  await page.getByRole('checkbox', { name: 'Let the room guess each choice' }).check();
  await page.getByRole('checkbox', { name: 'Stage table' }).check();
  await page.getByRole('checkbox', { name: 'Network' }).uncheck();
  await app.press('Presentation settings');
  await expect(page.getByRole('region', { name: 'Network' })).toBeHidden();

  await page.keyboard.press('PageDown');
  await expect(app.explanation).toContainText('Which one is next');
  expect((await app.rowsOf('Stages'))[0]).toBe('1 | {1, 2} | · | · | ·');
  await expect(page.locator('[data-state=chosen][data-activity]')).toHaveCount(0);
  await app.press(/choose 1$/);
  await expect(app.explanation).toContainText('Not 1. Activity 2 has the smallest latest finish');
  await page.keyboard.press('End');
  await expect(app.explanation).toContainText('makespan 16');
  await page.keyboard.press('PageUp');
  await expect(app.explanation).toHaveText('Only 6 is eligible. When does it start?');
  await app.press('Stop presenting');
  await expect(app.view('Edit')).toBeVisible();
});

test('the embed code shows the same step in a frame, without the header', async ({ app, page, context }) => {
  await app.press('Next step', 3);
  await app.press('Share');
  await page.getByText('Embed in a course page').click();
  const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  const course = await context.newPage();
  await course.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await course.goto('./course.html');
  const frame = course.frameLocator('iframe');
  await expect(frame.getByText('Stage 3 of 6')).toBeVisible();
  await expect(appOn(frame).view('Edit')).toBeHidden();
  await appOn(frame).press('Last step');
  await expect(appOn(frame).explanation).toContainText('makespan 16');
});
