import { readFileSync } from 'node:fs';
import { expect } from './app';

export const fixture = (name) =>
  readFileSync(new URL(`../app/project/fixtures/${name}`, import.meta.url), 'utf8').trim();

/** A project file of two activities, unless others are given. */
export function projectFile(name, activities = ['A', 'B'].map((id) => ({ id, duration: 2, demands: [1] }))) {
  const resources = [{ name: 'Crew', capacity: 1 }];
  return JSON.stringify({ format: 'makespan-lab', version: 1, name, resources, activities });
}

/** The header's Projects menu, and the name on its button. */
export function projectsOn(page) {
  const button = page.getByRole('button', { name: /^Projects:/ });
  const menu = page.getByRole('dialog', { name: 'Projects' });
  const show = async () => (await menu.isVisible()) || button.click();
  return {
    button,
    menu,
    show,
    saved: page.getByText('Saved', { exact: true }),
    async press(name) {
      await show();
      await menu.getByRole('button', { name, exact: true }).click();
    },
    async rename(from, to) {
      await this.press(`Rename ${from}`);
      await page.getByLabel('New name').fill(to);
      await page.keyboard.press('Enter');
    },
    async expectNames(names) {
      await show();
      const rows = menu.locator('li button[aria-current]');
      await expect.poll(() => rows.evaluateAll((all) => all.map((row) => row.textContent).sort())).toEqual(names);
    },
  };
}

/** The text of the file that `button` downloads. */
export async function downloadedBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}
