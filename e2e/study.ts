import { expect } from './app';

export const stateOf = (page) => page.getByRole('status', { name: 'State of the study' });

export async function chooseMethods(page, app, methods) {
  const removers = page.getByRole('button', { name: /^Remove / });
  await expect(removers.first()).toBeVisible();
  while ((await removers.count()) > 0) await removers.first().click();
  for (const method of methods) {
    await page.getByLabel('Name of a method').fill(method);
    await app.press('Add');
  }
}
