import { test as base, expect } from '@playwright/test';

export { hasInstances, instancePath } from '../src-core/testing/instances';
export { expect };

/** Locators for the app's parts, by their accessible names. */
export function appOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    button,
    projects: button(/^Projects:/),
    radio: (name) => page.getByRole('radio', { name, exact: true }),
    view: (name) => page.getByRole('link', { name, exact: true }),
    rule: page.getByRole('combobox', { name: 'Priority rule' }),
    stepSize: page.getByRole('combobox', { name: 'Step size' }),
    explanation: page.getByRole('status', { name: 'Explanation' }),
    async press(name, times = 1) {
      for (let count = 0; count < times; count++) await button(name).click();
    },
    open: (file) => page.getByLabel('Open project file').setInputFiles(file),
    openText(name, text) {
      return this.open({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
    },
    /** The text of each row, with its cells separated by "|". */
    rowsOf: (table) =>
      page
        .getByRole('table', { name: table, exact: true })
        .locator('tbody tr')
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join(' | '))),
  };
}

/** Opens the app, and fails any test during which the console shows an error or another host is asked for anything. */
export const test = base.extend({
  app: [
    async ({ page, baseURL }, use) => {
      const errors = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== new URL(baseURL).hostname) errors.push(request.url());
      });
      await page.goto('./');
      await expect(page.getByText('Stage 0 of 6')).toBeVisible();
      await use({ ...appOn(page), errors });
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});
