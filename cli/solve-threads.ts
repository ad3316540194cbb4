import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { range } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Solution, SolveOptions } from '@core/search/solve';
import { joinSolutions, threadSeed } from '@core/search/threads';
import { createSharedBounds } from './shared-bounds';

const WORKER_FILE = 'solve-worker.js';

export interface ThreadInput {
  readonly project: Project;
  readonly method: string;
  readonly options: SolveOptions;
  readonly bounds: SharedArrayBuffer;
}

export async function solveOnThreads(
  project: Project,
  method: string,
  options: SolveOptions,
  threads: number,
): Promise<Solution> {
  const bounds = createSharedBounds(project.activities.length);
  const workers = range(threads).map((thread) => {
    const workerData: ThreadInput = {
      project,
      method,
      options: { ...options, seed: threadSeed(options.seed, thread), thread: { index: thread, count: threads } },
      bounds,
    };
    return new Worker(new URL(WORKER_FILE, import.meta.url), { workerData });
  });
  try {
    return joinSolutions(await Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0])));
  } finally {
    // If one thread fails, the others must not keep the program alive until their time is up.
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
