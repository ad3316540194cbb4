import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { range } from '@core/numbers';
import { type Outcome, runTask, skip, type Task } from './bench-task';
import type { Instance } from './instances';
import type { MethodOptions } from './options';

const WORKER_FILE = 'bench-worker.js';

/** The outcomes in the order of `instances`. Each has the same seed whichever thread takes it. */
export async function runInstances(
  instances: readonly Instance[],
  options: MethodOptions,
  onOutcome: (outcome: Outcome) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const queue = instances.entries();
  const drainQueue = async (run: (task: Task) => Promise<Outcome>) => {
    for (const [index, { file, load }] of queue) {
      outcomes[index] = await load().then(
        (bytes) => run({ file, bytes, options }),
        (error) => skip(file, error),
      );
      onOutcome(outcomes[index]);
    }
  };

  const threads = Math.min(options.jobs, instances.length);
  const workers = range(threads > 1 ? threads : 0).map(() => new Worker(new URL(WORKER_FILE, import.meta.url)));
  try {
    await Promise.all((workers.length > 0 ? workers.map(runnerOn) : [runTask]).map(drainQueue));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return outcomes;
}

function runnerOn(worker: Worker): (task: Task) => Promise<Outcome> {
  return async (task) => {
    // A view would carry the whole buffer behind it, which may be an archive.
    worker.postMessage({ ...task, bytes: new Uint8Array(task.bytes) });
    const [outcome] = await once(worker, 'message');
    return outcome;
  };
}
