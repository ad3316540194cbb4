import { expect, test } from './app';

const lessonsOn = (page) => page.getByRole('navigation', { name: 'Lessons' });

test('a lesson is finished after one wrong answer, and stays done', async ({ app, page }) => {
  await app.view('Learn').click();
  await lessonsOn(page).getByRole('button', { name: 'The serial scheme' }).click();
  await expect(app.explanation).toContainText('comes first?');
  await app.press('Next', 7);
  await expect(app.explanation).toContainText('makespan 16');

  const reply = page.getByRole('status', { name: 'Reply' });
  await app.press('At 0');
  await expect(reply).toContainText('Not quite. There is room at the start, but it must last.');
  await expect(lessonsOn(page)).toContainText('0 of 8 done');
  await app.press('At 16');
  await expect(reply).toContainText('Right.');
  await page.reload();
  await expect(lessonsOn(page)).toContainText('1 of 8 done');

  await app.view('Step').click();
  await expect(app.projects).toHaveText('Kolisch & Hartmann example');
  await app.view('Learn').click();
  await app.press('Open in Step');
  await expect(app.rule).toBeVisible();
  await expect(app.projects).toHaveText('Short film');
});

test('all eight lessons open, and the last runs its study', async ({ app, page }) => {
  await app.view('Learn').click();
  for (let number = 2; number <= 8; number++) {
    await expect(page.getByRole('figure').locator('svg[role], svg.chart').first()).toBeVisible();
    await app.press(`On to lesson ${number}`);
  }
  await expect(page.getByRole('row', { name: 'Proven optimum' })).toContainText('0.0%', { timeout: 30_000 });
});

test('a term leads to the glossary, and the glossary to a lesson', async ({ app, page }) => {
  await app.view('Learn').click();
  await app.press('slack');
  await expect(page.getByRole('dialog', { name: 'Slack' })).toContainText('how far an activity can slip');
  await app.press('See it in the glossary');
  await page.getByRole('searchbox', { name: 'Search the glossary' }).fill('tabu');
  await app.press('Lesson 7');
  await expect(page.getByRole('heading', { name: 'Representations and metaheuristics' })).toBeVisible();
});
