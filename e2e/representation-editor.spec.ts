import { expect, test } from './app';

async function openEditor({ app, page }, representation) {
  await app.view('Search').click();
  await app.radio('Representations').check();
  const select = (name) => page.getByRole('combobox', { name, exact: true });
  await select('Representation on the bench').selectOption(representation);
  const effect = page.getByRole('status', { name: 'Effect on the schedule' });
  await expect(effect).toContainText('A random genotype');
  const genes = page.getByRole('listbox').getByRole('option');
  return { select, effect, genes, chart: page.getByRole('region', { name: 'Decoded schedule' }) };
}

test('a list is reordered by drag, keys and buttons, and an infeasible order is explained', async ({ app, page }) => {
  const { effect, genes, chart } = await openEditor({ app, page }, 'activity-list');
  const gene = (id) => genes.filter({ hasText: id });
  const arrange = async (ids) => {
    for (const [place, id] of ids.entries()) await gene(id).dragTo(genes.nth(place));
    await expect(genes).toHaveText(ids);
  };
  await arrange([...'241635']);
  await expect(chart).toContainText('makespan 13');

  await gene('3').click();
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(genes).toHaveText([...'241365']);
  await expect(gene('3')).toBeFocused();
  await expect(effect).toContainText('the makespan rises from 13 to 16');

  await app.press('Move earlier');
  await expect(effect).toContainText('3 cannot stand before its predecessor 1');
  await expect(genes).toHaveText([...'241365']);

  await app.press('Undo');
  await expect(genes).toHaveText([...'241635']);
  await expect(chart).toContainText('makespan 13');
  await app.press('Adjacent interchange');
  await expect(effect).toContainText('Swap');
  await expect(genes).not.toHaveText([...'241635']);
});

test('keys decode by priority, and an operator is undone and redone', async ({ app, page }) => {
  const { effect, genes, chart } = await openEditor({ app, page }, 'random-key');
  for (const [place, key] of ['0.4', '0.6', '0.2', '0.5', '0.1', '0.3'].entries()) {
    await genes.nth(place).click();
    await page.getByRole('slider', { name: `Key of ${place + 1}` }).fill(key);
  }
  await expect(chart).toContainText('makespan 13');
  const before = await genes.allTextContents();
  await app.press('Swap two keys');
  await expect(effect).toContainText('Swap the keys of');
  const after = await genes.allTextContents();
  expect(after).not.toEqual(before);
  await app.press('Undo');
  await expect(genes).toHaveText(before);
  await app.press('Redo');
  await expect(genes).toHaveText(after);
});

test('LFT for every choice gives the single pass of either scheme', async ({ app, page }) => {
  const { select, genes, chart } = await openEditor({ app, page }, 'priority-rule');
  for (let place = 0; place < 6; place++) {
    await genes.nth(place).click();
    await select(`Rule for choice ${place + 1}`).selectOption({ label: 'LFT' });
  }
  await expect(chart).toContainText('makespan 16');
  await select('Decoder on the bench').selectOption('parallel');
  await expect(chart).toContainText('makespan 13');
});

test('shifts of zero show the overloads of the early-start schedule, and its repair', async ({ app, page }) => {
  const { effect, genes, chart } = await openEditor({ app, page }, 'shift-vector');
  for (let place = 0; place < 6; place++) {
    await genes.nth(place).click();
    await page.getByRole('spinbutton', { name: `Shift of ${place + 1}` }).fill('0');
  }
  await expect(chart).toContainText('makespan 10');
  await expect(effect).toContainText('Overloads raise the genotype’s cost to 23');
  await expect(chart.locator('[data-overload]').first()).toBeVisible();
  await app.radio('Repaired').check();
  await expect(chart.locator('[data-overload]')).toHaveCount(0);
});

test('a pair’s relation changes, unless it closes a cycle or breaks a capacity', async ({ app, page }) => {
  const { select, effect, genes } = await openEditor({ app, page }, 'schedule-scheme');
  const relate = async (one, other, label) => {
    await select('One activity of the pair').selectOption({ label: one });
    await select('Other activity of the pair').selectOption({ label: other });
    await select('Relation').selectOption({ label });
  };
  await relate('4', '1', '→ conjunction: 4 before 1');
  await expect(genes.filter({ hasText: '4 → 1' })).toBeVisible();
  await expect(effect).toContainText('Put 4 before 1');
  await relate('3', '2', '→ conjunction: 3 before 2');
  await expect(effect).toContainText('3 before 2 would close a cycle');
  await relate('3', '6', '∥ parallelity: overlap');
  await expect(effect).toContainText('together they need more of a resource than there is');
});
