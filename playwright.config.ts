import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.mjs';

const port = 4783;
/** Points the tests at a copy of the app that is already being served. */
const servedAt = process.env.TEST_URL;

// The tests run against the production build, served by the real program. Run `npm run build` first.
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: servedAt ?? `http://127.0.0.1:${port}/`,
    // Only the offline tests want the whole app fetched for every page.
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: servedAt ? undefined : { command: `node build/cli/main.js serve --port ${port} --no-open`, port },
});
