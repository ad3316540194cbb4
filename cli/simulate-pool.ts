import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { readProject } from '@core/formats/read';
import { inFile } from '@core/input-error';
import { range } from '@core/numbers';
import { BATCH_SIZE, type Batch, type BatchRange, batchRanges, runBatch } from '@core/risk/batches';
import { type SimulationReport, simulationReport } from '@core/risk/report';
import type { RiskSettings } from '@core/risk/settings';
import { Simulation } from '@core/risk/simulation';
import { Tally } from '@core/risk/tally';
import type { Instance } from './instances';
import { readOptionsOf, type TableOptions } from './options';
import { type Skipped, skip } from './skipped';

const WORKER_FILE = 'simulate-worker.js';

export interface SimulateOptions extends RiskSettings, TableOptions {
  readonly method: string;
  readonly replications: number;
  readonly deadline?: number;
  readonly jobs: number;
  readonly json?: boolean;
}

export type FileReport = { readonly file: string } & SimulationReport;

export interface BatchMessage {
  /** Left out if it is that of the worker's last batch. */
  readonly instance?: Pick<Simulation, 'project' | 'settings'>;
  readonly range: BatchRange;
}

type RunBatch = (simulation: Simulation, range: BatchRange) => Batch | Promise<Batch>;

/**
 * Threads take batches, so that one instance is spread too. The results are in the order of `instances`, and do not
 * depend on the threads. `onProgress` is told the replications done, counting those of skipped files.
 */
export async function simulateInstances(
  instances: readonly Instance[],
  options: SimulateOptions,
  onProgress: (done: number) => void,
): Promise<(FileReport | Skipped)[]> {
  const { replications, deadline, jobs } = options;
  const results: (FileReport | Skipped)[] = [];
  let done = 0;

  async function* tasks() {
    for (const [index, instance] of instances.entries()) {
      const { file } = instance;
      const opened = await open(instance, options).catch((error) => skip(file, error));
      if ('message' in opened) {
        results[index] = opened;
        done += replications;
        continue;
      }
      const { simulation, notes } = opened;
      const tally = new Tally();
      for (const batchRange of batchRanges(0, replications)) {
        yield async (run: RunBatch) => {
          tally.add(await run(simulation, batchRange));
          done += batchRange.count;
          onProgress(done);
          if (tally.count < replications) return;
          const report = simulationReport(simulation, tally.summary(), deadline);
          results[index] = { file, ...report, notes: [...notes, ...report.notes] };
        };
      }
    }
  }

  const queue = tasks();
  const drainQueue = async (run: RunBatch) => {
    for await (const task of queue) await task(run);
  };
  const threads = Math.min(jobs, instances.length * Math.ceil(replications / BATCH_SIZE));
  const workers = range(threads > 1 ? threads : 0).map(() => new Worker(new URL(WORKER_FILE, import.meta.url)));
  try {
    await Promise.all((workers.length > 0 ? workers.map(runnerOn) : [runBatch]).map(drainQueue));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return results;
}

async function open({ file, load }: Instance, options: SimulateOptions) {
  const notes: string[] = [];
  const onNote = (note: string) => notes.push(note);
  const project = await readProject(await load(), file, { ...readOptionsOf(options), onNote });
  return { simulation: inFile(file, () => new Simulation(project, options)), notes };
}

function runnerOn(worker: Worker): RunBatch {
  let last: Simulation | undefined;
  return async (simulation, batchRange) => {
    const { project, settings } = simulation;
    const instance = simulation === last ? undefined : { project, settings };
    last = simulation;
    worker.postMessage({ instance, range: batchRange } satisfies BatchMessage);
    const [batch] = await once(worker, 'message');
    return batch;
  };
}
