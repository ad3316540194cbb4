import { usePresent } from '@app/project/present';
import { mainScript } from '@app/ui/host';
import { dismiss, type Notice, notify, useNotices } from '@app/ui/notices';

const FIRST_RETRY_MILLISECONDS = 15_000;
const MAX_RETRY_MILLISECONDS = 600_000;

/** Keeps the whole app for use offline. A new version waits until the user asks for it, in this tab. */
export async function keepOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker?.register('./sw.js').catch(explainMissingWorker);
  if (!registration) return;
  const offerIfWaiting = () => {
    if (registration.waiting && serviceWorker.controller) offer(registration);
  };
  const watchInstalling = () => {
    const worker = registration.installing;
    worker?.addEventListener('statechange', offerIfWaiting);
    // The first change of state tells whether the worker could be installed.
    const checkInstalled = () => {
      if (worker?.state !== 'redundant') return;
      const text = registration.active
        ? 'A new version could not be fetched whole. This one keeps working.'
        : 'The browser could not store the app, so it will not work offline.';
      warn(text, () => (registration.active ? registration.update() : keepOffline()));
    };
    worker?.addEventListener('statechange', checkInstalled, { once: true });
  };
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerIfWaiting();
  await fillCache();
}

/** A `TypeError` means that the script could not be fetched. Other errors mean that service workers are refused. */
function explainMissingWorker(error: unknown): undefined {
  if (error instanceof TypeError && !navigator.serviceWorker.controller) {
    warn('The app will not work offline, because sw.js could not be fetched.', keepOffline);
  }
}

/** Has the service worker fetch the files that it lacks, and tells the user of those that it cannot get. */
async function fillCache(): Promise<void> {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage({ type: 'FILL_CACHE', script: mainScript() }, [port2]);
  const missing = await new Promise<string[]>((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
  if (missing.length === 0) return;
  const files = missing.length === 1 ? missing[0] : `${missing[0]} and ${missing.length - 1} more`;
  warn(`Part of the app will not work offline: ${files} could not be stored. The rest is kept.`, fillCache);
}

let retryMilliseconds = FIRST_RETRY_MILLISECONDS;
const warned = new Set<string>();

/** Says once what is wrong. Retries on request, when the connection returns, and after ever longer pauses. */
function warn(text: string, retry: () => Promise<unknown>): void {
  const run = () => {
    clearTimeout(timer);
    removeEventListener('online', run);
    // A warning that is still on screen comes back if the retry fails. One that the user dismissed does not.
    if (useNotices.getState().notices.includes(notice)) warned.delete(text);
    dismiss(notice);
    retry().catch(() => warn(text, retry));
  };
  const runOnRequest = () => {
    warned.delete(text);
    run();
  };
  const notice: Notice = { tone: 'warning', text, action: { label: 'Retry', run: runOnRequest } };
  const timer = setTimeout(run, retryMilliseconds);
  retryMilliseconds = Math.min(2 * retryMilliseconds, MAX_RETRY_MILLISECONDS);
  addEventListener('online', run);
  if (warned.has(text) || usePresent.getState().presenting) return;
  warned.add(text);
  notify(notice);
}

function offer(registration: ServiceWorkerRegistration): void {
  if (usePresent.getState().presenting) {
    const unsubscribe = usePresent.subscribe(() => {
      unsubscribe();
      offer(registration);
    });
    return;
  }
  const update = () => {
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    // Another tab may have activated the new version already.
    if (registration.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    else location.reload();
  };
  notify({
    tone: 'info',
    text: 'A new version is ready. This one keeps working until you update.',
    action: { label: 'Update', run: update },
  });
}
