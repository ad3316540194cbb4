import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { range } from '@core/numbers';
import { type BenchResult, runTask, skip, type Task } from './bench-task';
import type { Instance } from './instances';
import type { MethodOptions } from './options';

const WORKER_FILE = 'bench-worker.js';

/** Returns the results in the order of `instances`. They do not depend on which thread runs an instance. */
export async function runInstances(
  instances: readonly Instance[],
  options: MethodOptions,
  onResult: (result: BenchResult) => void,
): Promise<BenchResult[]> {
  const results: BenchResult[] = [];
  const queue = instances.entries();
  const drainQueue = async (run: (task: Task) => Promise<BenchResult>) => {
    for (const [index, { file, load }] of queue) {
      results[index] = await load().then(
        (bytes) => run({ file, bytes, options }),
        (error) => skip(file, error),
      );
      onResult(results[index]);
    }
  };

  const threads = Math.min(options.jobs, instances.length);
  const workers = range(threads > 1 ? threads : 0).map(() => new Worker(new URL(WORKER_FILE, import.meta.url)));
  try {
    await Promise.all((workers.length > 0 ? workers.map(runnerOn) : [runTask]).map(drainQueue));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return results;
}

function runnerOn(worker: Worker): (task: Task) => Promise<BenchResult> {
  return async (task) => {
    // Copy the bytes: posting a view would clone its whole buffer, which may be an archive.
    worker.postMessage({ ...task, bytes: new Uint8Array(task.bytes) });
    const [result] = await once(worker, 'message');
    return result;
  };
}
