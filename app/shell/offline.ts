import { usePresent } from '@app/project/present';
import { notify } from '@app/ui/notices';

/** Keeps the whole app for use offline. A new version waits until the user asks for it, in this tab. */
export async function keepOffline(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker?.register('./sw.js');
  if (!registration) return;
  const offerIfWaiting = () => {
    if (registration.waiting && serviceWorker.controller) offer(registration);
  };
  const watchInstalling = () => registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerIfWaiting();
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
