// Detects a worker that the browser has killed, for example for lack of memory. That fires no event, but it releases
// the worker's Web Lock.

/** Called in the worker: holds a lock, named after the worker, for as long as it lives. */
export function holdLifeLock(): void {
  navigator.locks
    ?.request(self.name, () => {
      self.postMessage('alive');
      return new Promise(() => {});
    })
    .catch(ignoreRefusal);
}

/** Called on the page: calls `onDeath` when the worker's lock is released. */
export function watchLifeLock(worker: Worker, name: string, onDeath: () => void): void {
  worker.addEventListener('message', ({ data }) => {
    if (data === 'alive') navigator.locks.request(name, onDeath).catch(ignoreRefusal);
  });
}

/** Browsers refuse locks where storage is blocked. Error events are then the only sign of a crash. */
function ignoreRefusal(): void {}
