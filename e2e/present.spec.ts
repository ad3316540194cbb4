import { appOn, expect, test } from './app';
import { expectReadable } from './slide';

test('a clicker steps a presentation that hides each choice until the room has guessed', async ({ app, page }) => {
  await app.press('Present');
  await app.press('Presentation settings');
  await expect(app.button('Share')).toBeHidden();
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
  await page.keyboard.press('PageUp');
  await expect(app.explanation).toHaveText('Only 6 is eligible. When does it start?');
  await app.press('Stop presenting');
  await expect(app.button('Share')).toBeVisible();
});

test('the embed code shows the same step as a slide, in a column of 760 px', async ({ app, page, context }) => {
  await app.stepSize.selectOption('stage');
  await app.press('Next step', 3);
  await app.press('Share');
  await page.getByText('Embed in a course page').click();
  const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  const course = await context.newPage();
  const body = `<div style="width:760px">${code}</div>`;
  await course.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await course.goto('./course.html');
  const frame = course.frames()[1];
  await expect(frame.getByText('Stage 3 of 6')).toBeVisible();
  await expect(appOn(frame).view('Edit')).toBeHidden();
  await expect(frame.getByRole('region', { name: 'Network' })).toBeVisible();
  await expectReadable(frame);

  await course.goto(await appOn(frame).view('Open in Makespan Lab').getAttribute('href'));
  await expect(course.getByText('Stage 3 of 6')).toBeVisible();
  await expect(appOn(course).button('Present')).toBeVisible();
});

test('Present keeps the view, and the editor takes the pointer where it points', async ({ app, page }) => {
  await app.view('Edit').click();
  await app.press('Present');
  await expect(app.radio('Times')).toBeVisible();
  const cards = page.locator('.activity-card');
  await expect(cards).toHaveCount(6);
  const canvas = await page.locator('.react-flow__pane').boundingBox();
  const [x, y] = [canvas.x + canvas.width * 0.8, canvas.y + 50];
  await page.mouse.dblclick(x, y);
  await expect(cards).toHaveCount(7);
  const card = await cards.last().boundingBox();
  expect(Math.hypot(card.x + card.width / 2 - x, card.y + card.height / 2 - y)).toBeLessThan(3);
  await page.keyboard.press('Escape');
  await expect(app.button('Present')).toBeVisible();
  await expect(app.view('Edit')).toHaveAttribute('aria-current', 'page');
});
