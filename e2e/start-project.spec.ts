import { expect, test } from './app';

async function choose(page, app, item) {
  await app.projects.click();
  await page.getByText(item, { exact: true }).click();
}

test('an example opens with the method that shows its point', async ({ page, app }) => {
  await choose(page, app, 'Examples…');
  await expect(app.button('No non-delay schedule is optimal')).toHaveAccessibleDescription(/makespan 9/);
  await app.press('No non-delay schedule is optimal');
  await expect(app.radio('Parallel')).toBeChecked();
  await expect(page.getByText(/Stage 0 of/)).toBeVisible();
  await app.press('Last step');
  await expect(app.explanation).toContainText('makespan 12');
});

test('the generator explains an impossible request, and makes a possible one', async ({ page, app }) => {
  await choose(page, app, 'Generate…');
  const size = page.getByRole('spinbutton', { name: 'Activities' });
  await size.fill('4');
  await expect(page.getByText('the network complexity can be 1 at most')).toBeVisible();
  await size.fill('20');
  await size.press('Enter');
  await expect(page.getByText('Stage 0 of 20')).toBeVisible();
});
