import { expect, test } from './app';

const bar = (page, id) => page.getByRole('slider', { name: `Start of ${id}`, exact: true });
const verdict = (page) => page.getByRole('status', { name: 'Verdict' });

test.beforeEach(async ({ app }) => {
  await app.view('Learn').click();
  await app.press('Beat the heuristic');
});

test('the chapter’s example is solved by keys, a drag and a typed start', async ({ app, page }) => {
  await expect(verdict(page)).toContainText('Not feasible yet');
  await expect(page.locator('[data-overload]').first()).toBeVisible();
  await expect(app.button('Open in Compare')).toBeDisabled();

  await bar(page, 1).focus();
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('"3" starts at 3, before its predecessor "1" finishes at 9.')).toBeVisible();
  await expect(page.locator('[data-broken]')).toHaveCount(1);

  // Activity 3 takes two periods, and goes seven to the right.
  const { x, y, width, height } = await bar(page, 3).boundingBox();
  await page.mouse.move(x + 5, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 5 + 3.5 * width, y + height / 2, { steps: 4 });
  await expect(page.getByText('before its predecessor "3" finishes at 12.')).toBeVisible();
  await page.mouse.up();
  await app.press('Undo');
  await expect(bar(page, 3)).toHaveAttribute('aria-valuenow', '3');
  await page.getByRole('spinbutton', { name: 'Start time' }).fill('10');

  await bar(page, 5).press('Home');
  await expect(verdict(page)).toContainText('Makespan 13 is optimal');
  await app.press('Later');
  await expect(verdict(page)).toContainText('Makespan 14 beats the rule by 2.');
  await app.press('Earlier');
  await expect(page.getByText('1 win', { exact: true })).toBeVisible();
  await app.press('Open in Compare');
  await expect(app.view('Compare')).toHaveAttribute('aria-current', 'page');
  await expect(page.getByText('Your schedule').filter({ visible: true }).first()).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test('a finger drags a bar', async ({ page, context }) => {
    const { x, y, width } = await bar(page, 1).boundingBox();
    const screen = await context.newCDPSession(page);
    const touch = (type, ...shifts) =>
      screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: shifts.map((by) => ({ x: x + 20 + by, y: y + 10 })),
      });
    await touch('touchStart', 0);
    await touch('touchMove', width);
    await touch('touchMove', 2 * width);
    await touch('touchEnd');
    await expect(bar(page, 1)).toHaveAttribute('aria-valuenow', '6');
  });
});

test('an exercise can be beaten, but its revealed optimum is no win', async ({ app, page }) => {
  await app.radio('Level 2').click();
  await expect(bar(page, 7)).toBeVisible();
  await app.press('Reveal the optimum');
  await expect(verdict(page)).toContainText('is optimal, and beats the rule by');
  await expect(page.getByText('0 wins')).toBeVisible();
  await app.press('Reset');
  await expect(verdict(page)).toContainText('Not feasible yet');
});
