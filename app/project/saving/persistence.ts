import { readLocal, writeLocal } from '@app/ui/local-storage';
import { create } from 'zustand';
import { isEmbedded } from '../embed';
import { usePresent } from '../present';

/** Whether the browser has agreed not to clear the site's storage by itself. Absent until it has answered. */
export const usePersistence = create<{ status?: 'granted' | 'not granted' | 'unavailable' }>(() => ({}));

async function update(method: 'persist' | 'persisted'): Promise<void> {
  try {
    usePersistence.setState({ status: (await navigator.storage[method]()) ? 'granted' : 'not granted' });
  } catch {
    // As on plain http, or in a sandboxed frame.
    usePersistence.setState({ status: 'unavailable' });
  }
}

export const checkPersistence = () => update('persisted');
export const askForPersistence = () => update('persist');

const ASKED = 'asked-to-persist';

/** Call this once there is something to lose. Firefox shows a prompt, so it asks once per tab, and not during a lecture. */
export function askOnceForPersistence(): void {
  if (isEmbedded || usePresent.getState().presenting || readLocal(ASKED, 'sessionStorage')) return;
  if (writeLocal(ASKED, true, 'sessionStorage')) askForPersistence();
}
