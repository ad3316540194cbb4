import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fail, run } from './run.mjs';

/** In order of preference. The headless shell is first because it opens a page in half the time. */
const PROGRAMS = [
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
  'chrome.exe',
];

/**
 * The path of Chrome or Chromium: from the CHROME_PATH setting, PATH, the usual places, or Playwright's own copy.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const setting = process.env.CHROME_PATH;
  if (!setting) return [...onPath(PROGRAMS), ...usualPlaces()].find(isProgram) ?? playwrightBrowser();
  const found = [setting, ...onPath([setting])].find(isProgram);
  if (!found) throw new Error(`CHROME_PATH is "${setting}", but there is no program of that name.`);
  return found;
}

/** Installs Chromium if the machine has no browser for the tests. */
export function ensureBrowser() {
  try {
    if (findBrowser()) return;
  } catch (error) {
    fail(/** @type {Error} */ (error).message);
  }
  console.error('Found neither Chrome nor Chromium. Installing Chromium.');
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (canUseApt && run('apt-get', ['update'])) {
    ['chromium-headless-shell', 'chromium'].some((name) =>
      run('apt-get', ['install', '--yes', '--no-install-recommends', name, 'fonts-liberation'], {
        DEBIAN_FRONTEND: 'noninteractive',
      }),
    );
  }
  if (!findBrowser()) {
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
    run(process.execPath, [playwright, 'install', ...(canUseApt ? ['--with-deps'] : []), 'chromium']);
  }
  if (!findBrowser()) fail('Could not install Chromium. Install Chrome or Chromium, or set CHROME_PATH to one.');
}

/** @param {string[]} names */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

function usualPlaces() {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium'].map((name) => join(folder, `${name}.app`, 'Contents', 'MacOS', name)),
    );
  }
  if (process.platform === 'win32') {
    return ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
      .flatMap((name) => process.env[name] ?? [])
      .flatMap((folder) => ['Google/Chrome', 'Chromium'].map((name) => join(folder, name, 'Application/chrome.exe')));
  }
  return ['/opt/google/chrome/chrome'];
}

/** @returns {string | undefined} */
function playwrightBrowser() {
  try {
    const path = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
    return isProgram(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile() && !isSnapStub(path);
  } catch {
    return false;
  }
}

/**
 * Whether this is Ubuntu's `chromium-browser` script, which only starts the Chromium snap, and that snap is missing.
 * @param {string} path
 */
function isSnapStub(path) {
  const isScript = path.endsWith('chromium-browser') && statSync(path).size < 10_000;
  return isScript && readFileSync(path, 'utf8').includes('/snap/bin/chromium') && !existsSync('/snap/bin/chromium');
}
