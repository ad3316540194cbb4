import { expect, test } from './app';

const feedback = (page) => page.getByRole('status', { name: 'Feedback' });

async function openSection(app, name) {
  await app.view('Learn').click();
  await app.press(name);
}

test('a student plays the serial scheme with one wrong answer, and the progress is kept', async ({ app, page }) => {
  await openSection(app, 'Practice');
  await app.radio('My project').click();
  const stages = [
    [['1', '2'], '2', 0],
    [['1', '4'], '4', 4],
    [['1', '6'], '1', 6],
    [['3', '6'], '3', 9],
    [['5', '6'], '5', 11],
    [['6'], '6', 12],
  ];
  const giveStart = async (start) => {
    await page.getByLabel('Start time').fill(String(start));
    await page.keyboard.press('Enter');
  };
  for (const [eligible, chosen, start] of stages) {
    for (const name of eligible) await page.getByRole('checkbox', { name, exact: true }).check();
    await app.press('Check');
    if (eligible.length > 1) {
      await app.radio(chosen).check();
      await app.press('Check');
    }
    if (chosen === '1') {
      await giveStart(0);
      await expect(feedback(page)).toContainText(
        'Resources ignored. Activity 1 cannot start at 0: it needs 2 units, but activity 2 leaves only 1 unit free',
      );
      await expect(page.locator('[data-attempt="0"]').first()).toBeVisible();
      await app.press('Hint');
      await expect(feedback(page)).toContainText('Precedence lets activity 1 start at 0');
    }
    await giveStart(start);
  }
  await expect(feedback(page)).toContainText('You had 16 of 17 answers right');

  await page.reload();
  await openSection(app, 'Practice');
  await app.press('Progress: 1 finished');
  await expect(page.getByRole('dialog')).toContainText('Resources ignored 1 time');
});

test('a wrong critical path time gets its misconception, a hint and the answer', async ({ app, page }) => {
  await openSection(app, 'Practice');
  await app.radio('My project').click();
  await app.radio('Critical path').click();
  await page.getByLabel('Earliest start of 3').fill('0');
  await app.press('Check');
  await expect(feedback(page)).toContainText('A predecessor’s start for its finish');
  await app.press('Hint');
  await app.press('Show the answer');
  await expect(page.getByLabel('Earliest start of 3')).toHaveValue('3');
});

test('homework is checked to its first wrong stage, which opens in Step', async ({ app, page }) => {
  await openSection(app, 'Check my homework');
  for (const [place, start] of [0, 0, 9, 4, 11, 12].entries()) {
    await page.getByLabel(`Start of ${place + 1}`).fill(String(start));
  }
  await app.press('Check');
  await page.reload();
  await expect(feedback(page)).toContainText(/Not feasible.*Stage 3: Resources ignored/);
  await expect(page.getByText('Score: 5 of 6')).toBeVisible();
  await app.press('Open stage 3 in Step');
  await expect(page.getByText('Stage 3 of 6')).toBeVisible();

  await app.view('Learn').click();
  await page.getByLabel('Start of 1').fill('6');
  await app.press('Check');
  await expect(feedback(page)).toContainText('All correct');

  for (const [place, start] of [7, 1, 10, 5, 12, 13].entries()) {
    await page.getByLabel(`Start of ${place + 1}`).fill(String(start));
  }
  await app.press('Check');
  await expect(feedback(page)).toContainText('You seem to count time from 1');
  await app.press('Mark it that way');
  await expect(feedback(page)).toContainText('All correct');

  await app.radio('Activity list').click();
  await page.getByLabel('Your activity list').fill('2 4 1 6 3 5');
  await app.press('Check');
  await expect(feedback(page)).toContainText('You seem to use the parallel scheme');
  await page.getByRole('button', { name: /: wrong$/ }).click();
  await expect(feedback(page)).toContainText('Stage 4: The rule read backwards');
});

test('half-done work and the own project outlast a reload, and Back stays in Learn', async ({ app, page }) => {
  await app.openText('mine.csv', 'id,duration,Crew (1)\nA,2,1\nB,3,1\n');
  await expect(page.getByText('Stage 0 of 2')).toBeVisible();
  await openSection(app, 'Practice');
  await app.radio('Lags').click();
  await page.getByLabel('Earliest finish of 1').fill('7');
  await app.press('Beat the heuristic');
  await app.radio('Level 1').click();
  await app.press('Reveal the optimum');
  await app.press('Open in Compare');
  await expect(app.projects).not.toHaveAccessibleName(/mine/);

  await page.reload();
  await expect(app.view('Compare')).toHaveAttribute('aria-current', 'page');
  await page.goBack();
  await expect(page.getByText('revealed, so no win is counted')).toBeVisible();
  await expect(app.projects).toHaveAccessibleName(/mine/);
  await page.goBack();
  await expect(app.radio('My project')).toBeChecked();
  await page.goBack();
  await expect(page.getByLabel('Earliest finish of 1')).toHaveValue('7');
});
