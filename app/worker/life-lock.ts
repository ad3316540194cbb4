// A worker that the browser kills, for memory say, fires no event. The lock that it held does come free.

/** Called in the worker, whose name is its lock's. */
export function holdLifeLock(): void {
  navigator.locks
    ?.request(self.name, () => {
      self.postMessage('alive');
      return new Promise(() => {});
    })
    .catch(ignoreRefusal);
}

/** Called on the page. */
export function watchLifeLock(worker: Worker, name: string, onDeath: () => void): void {
  worker.addEventListener('message', ({ data }) => {
    if (data === 'alive') navigator.locks.request(name, onDeath).catch(ignoreRefusal);
  });
}

/** Browsers refuse locks where storage is blocked. Error events are then the only sign of a crash. */
function ignoreRefusal(): void {}
