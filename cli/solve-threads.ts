import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { range } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Solution, SolveOptions } from '@core/search/solve';
import { joinSolutions, threadSeed } from '@core/search/threads';

const WORKER_FILE = 'solve-worker.js';

export interface ThreadInput {
  readonly project: Project;
  readonly method: string;
  readonly options: SolveOptions;
  /** Shared by all threads. The first to prove its schedule optimal sets it to 1. */
  readonly stop: Int32Array;
}

export async function solveOnThreads(
  project: Project,
  method: string,
  options: SolveOptions,
  threads: number,
): Promise<Solution> {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const run = async (thread: number): Promise<Solution> => {
    const workerData: ThreadInput = {
      project,
      method,
      options: { ...options, seed: threadSeed(options.seed, thread) },
      stop,
    };
    const [solution] = await once(new Worker(new URL(WORKER_FILE, import.meta.url), { workerData }), 'message');
    return solution;
  };
  return joinSolutions(await Promise.all(range(threads).map(run)));
}
