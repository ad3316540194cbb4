import { workbookOf } from '../src-core/testing/workbook';
import { expect, test } from './app';

const previewOn = (page) => {
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  return { dialog, result: dialog.getByRole('status', { name: 'Result' }) };
};

async function expectMakespan(app, page, activities, makespan) {
  await expect(page.getByText(`Stage 0 of ${activities}`)).toBeVisible();
  await app.press('Last step');
  await expect(app.explanation).toContainText(`makespan ${makespan}`);
}

test('a clean table opens at once', async ({ app, page }) => {
  await app.openText('plan.csv', 'Task;Days;Crew (2)\nDig;3;2\nPour;2;1');
  await expectMakespan(app, page, 2, 5);
});

test('the preview asks about numbers without a capacity, and shows faults as they arise', async ({ app, page }) => {
  const { dialog, result } = previewOn(page);
  await app.openText('plan.csv', 'id,duration,Workers,Cost\nA,1,2,900\nB,2,1,50');
  await expect(dialog.getByLabel('Capacity of Workers')).toBeFocused();
  await expect(app.button('Import')).toBeDisabled();
  await page.keyboard.type('1');
  await expect(result).toContainText('line 2: "A" needs 2 of "Workers"');
  await dialog.getByLabel('Cost holds').selectOption('Ignore');
  await dialog.getByLabel('Capacity of Workers').fill('2');
  await page.keyboard.press('Enter');
  await expectMakespan(app, page, 2, 3);
});

test('a column that was told by its content is given another meaning', async ({ app, page }) => {
  const { dialog, result } = previewOn(page);
  await app.openText('plan.csv', 'Co,Ile,Po\nA,3,\nB,2,A');
  await expect(page.getByRole('region', { name: 'Import notes' })).toContainText('"Po" as predecessors');
  await app.press('Change the reading…');
  await expect(result).toContainText('2 activities, 1 arc and 0 resources');
  await dialog.getByLabel('Po holds').selectOption('Ignore');
  await expect(result).toContainText('0 arcs and 0 resources. The critical path, drawn bold, has length 3.');
  await app.press('Import');
  await expectMakespan(app, page, 2, 3);
});

test('a sheet is chosen from a workbook, and cancelling changes nothing', async ({ app, page }) => {
  const { dialog } = previewOn(page);
  const sheet = (duration) => [
    ['id', 'duration'],
    ['A', duration],
  ];
  const bytes = workbookOf({ Old: sheet(3), New: sheet(7) });
  await app.openText('plan.xlsx', bytes);
  await app.press('Cancel');
  await expect(page.getByText('Stage 0 of 6')).toBeVisible();
  await app.openText('plan.xlsx', bytes);
  await dialog.getByLabel('Sheet').selectOption('Sheet: New');
  await app.press('Import');
  await expectMakespan(app, page, 1, 7);
});

test('a table with a cycle leaves the project alone, and can be mended in the editor', async ({ app, page }) => {
  await app.openText('loop.csv', 'id,duration,predecessors\ndraft,1,review\nreview,2,draft');
  await expect(page.getByRole('alert')).toContainText(/loop\.csv: line \d: The arcs form a cycle/);
  await expect(page.getByText('Stage 0 of 6')).toBeVisible();
  await app.press('Open in the editor');
  await expect(app.view('Edit')).toHaveAttribute('aria-current', 'page');
  await expect(page.getByRole('main')).toContainText('The arcs form a cycle');
});

const PLAN = `<project name="Shed" view-date="2024-01-01"><tasks>
  <task id="1" name="Shell" start="2024-01-01" duration="5">
    <task id="2" name="Dig" start="2024-01-01" duration="2"/>
    <task id="3" name="Saw &lt;b&gt;" start="2024-01-01" duration="3"/>
    <depend id="4" type="2" difference="1"/>
  </task>
  <task id="4" name="Roof" start="2024-01-09" duration="2"/>
</tasks><resources><resource id="1" name="Crew"/></resources><allocations>
  <allocation task-id="2" resource-id="1" load="100"/><allocation task-id="3" resource-id="1" load="100"/>
</allocations></project>`;

test('a dropped plan is stepped without a question, can be read anew, and keeps its notes', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], 'shed.gan'));
    return data;
  }, PLAN);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page.getByRole('region', { name: 'Import notes' })).toContainText('Shell');
  // One crew digs and saws in turn; the roof follows the summary after a day.
  await expectMakespan(app, page, 3, 8);

  await app.press('Change the reading…');
  const { dialog, result } = previewOn(page);
  await expect(dialog.getByRole('row', { name: /summary/ })).toContainText('Shell');
  await expect(dialog.getByRole('cell', { name: 'Saw <b>' })).toBeVisible();
  await expect(dialog.getByRole('img', { name: 'Network of Shed' })).toBeVisible();
  await expect(result).toContainText('has length 6');
  await dialog.getByLabel('Capacity of Crew').fill('2');
  await page.keyboard.press('Enter');
  await expectMakespan(app, page, 3, 6);

  await page.reload();
  await app.projects.click();
  await app.press('Import notes…');
  await expect(page.getByRole('dialog', { name: 'Import notes' })).toContainText('"Crew" was set to 2');
});
