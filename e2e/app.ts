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

/**
 * Fails any test during which a page, a frame or a worker throws or shows an error in the console. A test that provokes
 * errors adds their patterns to `expectedErrors`.
 */
export const watchedTest = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  expectedErrors: ({}, use) => use([]),
  errors: [
    async ({ browser, context, expectedErrors }, use) => {
      const errors = [];
      const onMessage = (message) => message.type() === 'error' && errors.push(message.text());
      // A context reports for all its pages and their workers. Service workers belong to no page.
      const watch = (watched) =>
        watched
          .on('console', onMessage)
          .on('weberror', (error) => errors.push(error.error().message))
          .on('serviceworker', (worker) => worker.on('console', onMessage));
      watch(context);
      // `browser.newPage` makes its context through this too.
      const { newContext } = browser;
      browser.newContext = async (options) => watch(await newContext.call(browser, options));
      await use(errors);
      browser.newContext = newContext;
      expect(errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** Also opens the app, and fails if it asks another host for anything. */
export const test = watchedTest.extend({
  app: [
    async ({ page, baseURL, errors }, use) => {
      page.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== new URL(baseURL).hostname) errors.push(request.url());
      });
      await page.goto('./');
      await expect(page.getByText('Stage 0 of 6')).toBeVisible();
      await use({ ...appOn(page), errors });
    },
    { auto: true },
  ],
});
