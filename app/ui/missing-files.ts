// Recovers when a part of the app cannot be loaded: the connection is down, or the host has a new version and no
// service worker kept the old files.
import { mainScript } from './host';
import { readLocal, writeLocal } from './local-storage';
import { notify } from './notices';

const REPLACED = 'replaced';
const replaced = readLocal(REPLACED, 'sessionStorage');

/** Whether this page comes from `reloadIfReplaced`. A change of the URL during that reload can hide it from the browser. */
export const reloadedForUpdate = typeof replaced === 'string' && !mainScript()?.endsWith(replaced);

/** Browsers have no error type for a failed `import()`. These are the words of Chromium, Firefox, Safari and Vite. */
export const isLoadError = (error: unknown) =>
  error instanceof Error &&
  /dynamically imported module|Importing a module script|valid JavaScript MIME type|Unable to preload/i.test(
    error.message,
  );

/** The page that a reload would get, or `undefined` if there would be none. */
async function fetchPage(): Promise<string | undefined> {
  try {
    const response = await fetch(location.href, { cache: 'no-cache' });
    return response.ok ? await response.text() : undefined;
  } catch {
    return undefined;
  }
}

/** Reloads if the host has another version now. A reload keeps the project and what is on screen. */
export async function reloadIfReplaced(): Promise<void> {
  const script = globalThis.document && mainScript()?.split('/').at(-1);
  // Once for each version, in case a cache on the way hands out the old page again.
  if (!script || readLocal(REPLACED, 'sessionStorage') === script) return;
  const page = await fetchPage();
  // A login page is not a new version.
  if (!page?.includes('<title>Makespan Lab</title>') || page.includes(script)) return;
  // Several files may have failed at once, and one reload is enough.
  if (readLocal(REPLACED, 'sessionStorage') === script) return;
  writeLocal(REPLACED, script, 'sessionStorage');
  location.reload();
}

/** Only a reload makes a browser ask again for a module that failed. Without the host, it would close the app. */
export async function reloadIfReachable(): Promise<void> {
  if (await fetchPage()) location.reload();
  else notify({ tone: 'warning', text: 'The site cannot be reached. Check the connection, then try again.' });
}

export function watchMissingFiles(): void {
  addEventListener('vite:preloadError', reloadIfReplaced);
  if (!reloadedForUpdate) return;
  writeLocal(REPLACED, undefined, 'sessionStorage');
  notify({ tone: 'info', text: 'The site has a new version, so this tab was reloaded. Your project is unchanged.' });
}
