import { readLocal, writeLocal } from '@app/ui/local-storage';
import { notify } from '@app/ui/notices';

const KEY = 'usual-port';

/** Where the user's other projects are, if `makespan-lab serve` came to this port because its usual one was taken. */
export function usualPortNote(): string | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const sent = navigation?.serverTiming?.find(({ name }) => name === KEY)?.description;
  // Later visits may come from the offline copy, without the server's header.
  if (sent) writeLocal(KEY, sent);
  const port = sent ?? readLocal(KEY);
  if (typeof port !== 'string') return undefined;
  return `The usual port, ${port}, was taken, and a browser keeps projects apart for each port. Those you saved before are still at http://${location.hostname}:${port}/.`;
}

/** Says once per tab why saved projects seem to be missing. */
export function explainPort(): void {
  const note = usualPortNote();
  if (!note || readLocal(KEY, 'sessionStorage')) return;
  writeLocal(KEY, true, 'sessionStorage');
  notify({
    tone: 'warning',
    title: 'Your earlier projects are at another address',
    text: `${note} If another program answers there, stop it and start Makespan Lab again. “Download all my projects”, under Projects, takes them from one address to the other.`,
  });
}
