/** The single file's build puts `start-inline-worker.ts` in this module's place. */
export const startWorker = (name: string) =>
  new Worker(new URL('../core.worker.ts', import.meta.url), { type: 'module', name });
