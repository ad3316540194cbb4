import { expect, test } from './app';

const CHAPTER = [
  [3, '', 2],
  [4, '', 3],
  [2, '1', 4],
  [2, '2', 4],
  [1, '3', 3],
  [4, '4', 2],
];

const cell = (page, name) => page.getByRole('textbox', { name, exact: true });
const card = (page, id) => page.getByRole('group', { name: `Activity ${id}`, exact: true });

async function startEmpty(app, page) {
  await page.getByRole('button', { name: /^Projects/ }).click();
  await page.getByText('New project').click();
  await expect(app.button('Add activity')).toBeVisible();
}

async function expectThirteenAfterReload(app, page) {
  await page.reload();
  await app.view('Step').click();
  await app.radio('Parallel').check();
  await app.press('Last step');
  await expect(app.explanation).toContainText('makespan 13');
}

async function drag(page, from, to) {
  await from.hover();
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const ring = (page, id) => card(page, id).locator('.source');

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

test("the chapter's example is built by keyboard", async ({ app, page }) => {
  await startEmpty(app, page);
  await app.button('Add activity').press('Enter');
  for (const [row, values] of CHAPTER.entries()) {
    if (row > 0) await page.keyboard.press('Enter');
    for (const value of values) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(String(value));
    }
  }
  await expectThirteenAfterReload(app, page);
});

test("the chapter's example is drawn by mouse", async ({ app, page }) => {
  await startEmpty(app, page);
  const { x, y } = await page.locator('.canvas').boundingBox();
  const spot = (column, row) => ({ x: x + 120 + 220 * column, y: y + 60 + 110 * row });
  for (const [column, row] of [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ])
    await page.mouse.dblclick(spot(column, row).x, spot(column, row).y);
  await drag(page, ring(page, 1), await centreOf(card(page, 3)));
  await drag(page, ring(page, 2), await centreOf(card(page, 4).locator('.target')));
  await drag(page, ring(page, 3), spot(2, 0));
  await drag(page, ring(page, 4), spot(2, 1));
  for (const [row, [duration, , demand]] of CHAPTER.entries()) {
    await cell(page, `Duration of ${row + 1}`).fill(String(duration));
    await cell(page, `Resource 1 demand of ${row + 1}`).fill(String(demand));
  }
  await expectThirteenAfterReload(app, page);
});

test.describe('on the example', () => {
  test.beforeEach(async ({ app, page }) => {
    await app.view('Edit').click();
    await expect(card(page, 6)).toBeInViewport();
  });

  test('an arc that would close a cycle is refused and shown', async ({ page }) => {
    await drag(page, ring(page, 5), await centreOf(card(page, 1)));
    await expect(page.getByRole('alert')).toContainText('1 → 3 → 5 → 1');
    await expect(page.locator('.canvas-arc[data-kind=cycle]')).toHaveCount(2);
    await expect(cell(page, 'Predecessors of 1')).toHaveValue('');
    await cell(page, 'Predecessors of 2').fill('1, 6');
    await expect(page.getByRole('alert')).toContainText('2 → 4 → 6 → 2');
    await page.keyboard.press('Tab');
    await expect(cell(page, 'Predecessors of 2')).toHaveValue('1');
  });

  test('a fault is marked, survives a reload, and keeps the other views waiting', async ({ app, page }) => {
    await cell(page, 'Duration of 2').fill('soon');
    await page.reload();
    await expect(cell(page, 'Duration of 2')).toHaveValue('soon');
    await expect(cell(page, 'Duration of 2')).toHaveAttribute('aria-invalid', 'true');
    await app.view('Step').click();
    await expect(page.getByText('The duration of "2" is missing or not a number')).toBeVisible();
  });

  test('typing, dragging and deleting are each one undo step', async ({ app, page }) => {
    await cell(page, 'Name of 1').pressSequentially('Dig');
    const before = await centreOf(card(page, 1));
    await drag(page, card(page, 1), { x: before.x + 30, y: before.y - 40 });
    await card(page, 3).click({ modifiers: ['Shift'] });
    await page.keyboard.press('Delete');
    await expect(page.locator('.activity-card')).toHaveCount(4);
    await page.keyboard.press('Control+z');
    await expect(cell(page, 'Predecessors of 5')).toHaveValue('3');
    expect((await centreOf(card(page, 1))).y).toBeLessThan(before.y - 10);
    await app.press('Undo');
    await expect.poll(async () => (await centreOf(card(page, 1))).y).toBeCloseTo(before.y, 0);
    await app.press('Undo');
    await expect(cell(page, 'Name of 1')).toHaveValue('');
    await app.press('Redo');
    await expect(card(page, 1)).toContainText('Dig');
  });

  test('times and overloads follow each edit', async ({ app, page }) => {
    expect((await app.rowsOf('Activities'))[0]).toMatch(/0 \| 3 \| 4 \| 7 \| 4$/);
    await expect(page.locator('[data-overload]').first()).toBeVisible();
    await cell(page, 'Capacity of Resource 1').fill('8');
    await expect(page.locator('[data-overload]')).toHaveCount(0);
    await cell(page, 'Duration of 1').fill('9');
    await expect(page.getByText('no schedule is shorter than 12')).toBeVisible();
    await expect(card(page, 1)).toContainText('critical');
  });

  test('selected rows are connected, and a redundant arc is shown and removed', async ({ app, page }) => {
    for (const id of [1, 5]) await page.getByRole('checkbox', { name: `Select ${id}` }).check();
    await app.press('Connect');
    await app.press('Show 1 redundant arc');
    await expect(page.locator('.canvas-arc[data-kind=redundant]')).toHaveCount(1);
    await app.press('Remove redundant arcs');
    await expect(cell(page, 'Predecessors of 5')).toHaveValue('3');
  });

  test('cells paste in place, and with their header as a project', async ({ page }) => {
    await cell(page, 'Name of 6').focus();
    await paste(page, 'Paint\t5\t4\t1\r\nClean\t2\tPaint\t1\r\n');
    await expect(cell(page, 'Predecessors of 7')).toHaveValue('6');
    await paste(page, 'Task\tDays\tDepends on\tCrew (2)\nDig\t2\t\t1\nPour\t3\tDig\t2\n');
    await expect(cell(page, 'Capacity of Crew')).toHaveValue('2');
    await expect(page.locator('.activity-card')).toHaveCount(2);
  });
});
