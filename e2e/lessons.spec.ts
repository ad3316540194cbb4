import { LESSON_IDS, LESSON_TITLES } from '../app/views/learn/lessons/contents';
import { expect, test } from './app';

const lessonsOn = (page) => page.getByRole('navigation', { name: 'Lessons' });

test('a lesson is finished after one wrong answer, and stays done', async ({ app, page }) => {
  await app.view('Learn').click();
  await lessonsOn(page).getByRole('button', { name: 'The serial scheme' }).click();
  await expect(app.explanation).toContainText('starts at 0');
  await app.press('Next', 6);
  await expect(app.explanation).toContainText('makespan 16');

  await page.keyboard.press('End');
  const reply = page.getByRole('status', { name: 'Reply' });
  await app.press('At 0');
  await expect(reply).toContainText('Not quite. There is room at the start, but it must last.');
  await expect(lessonsOn(page)).toContainText(`0 of ${LESSON_IDS.length} done`);
  await app.press('At 16');
  await expect(reply).toContainText('Right.');
  await page.reload();
  await expect(lessonsOn(page)).toContainText(`1 of ${LESSON_IDS.length} done`);

  await app.view('Step').click();
  await expect(app.projects).toHaveText('Kolisch & Hartmann example');
  await app.view('Learn').click();
  await app.press('Previous part');
  await app.press('Open in Step');
  await expect(app.rule).toBeVisible();
  await expect(app.projects).toHaveText('Short film');
});

test('every part of every lesson has a figure, and the study runs', async ({ app, page }) => {
  test.slow();
  await app.view('Learn').click();
  const parts = page.getByRole('slider', { name: 'Part of the lesson' });
  for (const [place, id] of LESSON_IDS.entries()) {
    await expect(page.getByRole('heading', { name: LESSON_TITLES[id], level: 2 })).toBeVisible();
    if (id === 'study')
      await expect(page.getByRole('row', { name: 'Proven optimum' })).toContainText('0.0%', { timeout: 30_000 });
    const last = Number(await parts.getAttribute('max'));
    for (let part = 0; part <= last; part++) {
      await expect(parts).toHaveValue(String(part));
      await expect(page.getByRole('figure').first()).toBeVisible();
      await page.keyboard.press('PageDown');
    }
    await app.press(place + 1 < LESSON_IDS.length ? `On to lesson ${place + 2}` : 'On to the exercises');
  }
});

test('on a phone a part and its chart are in sight together, also after a reload', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.view('Learn').click();
  await lessonsOn(page).getByRole('button', { name: 'The serial scheme' }).click();
  await app.press('Continue', 5);
  await page.reload();
  await expect(app.explanation).toContainText('starts at 10');
  await expect(page.getByText('The music (D) is ready at 3')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('region', { name: 'Schedule' })).toBeInViewport({ ratio: 1 });
});

test('a term leads to the glossary, and the glossary to a lesson', async ({ app, page }) => {
  await app.view('Learn').click();
  await page.getByRole('slider', { name: 'Part of the lesson' }).fill('8');
  await app.press('slack');
  await expect(page.getByRole('dialog', { name: 'Slack' })).toContainText('how far an activity can slip');
  await app.press('See it in the glossary');
  await page.getByRole('searchbox', { name: 'Search the glossary' }).fill('tabu');
  await app.press(`Lesson ${LESSON_IDS.indexOf('metaheuristics') + 1}`);
  await expect(page.getByRole('heading', { name: 'Representations and metaheuristics' })).toBeVisible();
});

test('a link’s type and lag move its successor', async ({ app, page }) => {
  await app.view('Learn').click();
  await lessonsOn(page).getByRole('button', { name: 'Lags and link types' }).click();
  await page.getByRole('radio', { name: 'FF' }).click();
  await page.getByRole('slider', { name: 'Lag' }).fill('1');
  await expect(app.explanation).toContainText('start from 5.5 − 3 = 2.5. The project ends at 5.5, not 7.5.');
});
