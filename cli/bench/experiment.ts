import { formatNumber, plural } from '@core/text';
import type { Instance } from '../instances';
import { readOptionsOf } from '../options';
import { createProgress } from '../progress';
import { isSkipped, separateSkipped, skip } from '../skipped';
import { warn } from '../terminal';
import { type InstanceOrSkipped, readInstance } from './instance-facts';
import type { BenchOptions } from './options';
import type { Output } from './output';
import { inOrder, makeRuns, type OnFinished } from './pool';
import { openResults } from './results-file/resume';
import { StoredRuns } from './results-file/stored-runs';
import { hasFailed } from './runner';
import type { Runs } from './runs';
import type { Shard } from './setup';

export interface Job {
  readonly runs: Runs;
  readonly instances: readonly Instance[];
  readonly shard: Shard;
  readonly options: BenchOptions;
  readonly output: Output;
}

async function runWithProgress(job: Job, isWanted: (run: number) => boolean, onFinished: OnFinished): Promise<void> {
  const { runs, instances, options, output } = job;
  const count = runs.countWhere(isWanted);
  const jobs = Math.min(options.jobs, count);
  // A module never runs on the main thread, which has to outlive it.
  const hasModule = runs.setup.methods.some(({ checksum }) => checksum !== undefined);
  const work = {
    instances,
    options: readOptionsOf(options),
    runs: runs.where(isWanted),
    threads: jobs > 1 || hasModule ? jobs : 0,
  };
  const isSingle = runs.perInstance === 1;
  const progress = createProgress(count, isSingle ? 'files' : 'runs');
  const printsToScreen = process.stdout.isTTY && (options.csv || options.json) && options.out === undefined;
  let done = 0;
  let hasRun = false;
  await makeRuns(work, async (finished, place) => {
    done++;
    // Progress starts with the first good run, so that a command with only bad files prints a single message.
    hasRun ||= !hasFailed(finished.outcome);
    output.warnings.addIfFailed(finished);
    // A long experiment tells of a broken method at once.
    if (!isSingle && (hasRun || !isSkipped(finished.instance))) output.warnings.flush(progress.clear);
    if (hasRun && !printsToScreen) progress.show(done);
    await onFinished(finished, place);
  }).finally(progress.clear);
}

export function runIntoOutput(job: Job): Promise<void> {
  const { runs, shard, output } = job;
  return runWithProgress(
    job,
    (run) => runs.isIn(shard, run),
    inOrder((finished) => output.add(finished)),
  );
}

async function readAll({ instances, options }: Job): Promise<InstanceOrSkipped[]> {
  const read: InstanceOrSkipped[] = [];
  for (const { file, load } of instances) {
    try {
      read.push((await readInstance({ file, bytes: await load(), options: readOptionsOf(options) })).facts);
    } catch (error) {
      read.push(skip(file, error));
    }
  }
  return read;
}

/** Makes the runs that the file lacks. The output is then read from the file, just as `merge` reads it. */
export async function runIntoFile(job: Job, path: string): Promise<void> {
  const { runs, shard, options, output } = job;
  const header = { setup: runs.setup, shard, bounds: options.bounds, instances: await readAll(job) };
  // Throws if no file can be read, before a results file is made.
  separateSkipped(header.instances);
  const fresh = new StoredRuns(header);
  const isLeftIn = (stored: StoredRuns) => (run: number) => runs.isIn(shard, run) && !stored.has(run);
  const results = openResults(path, header);
  try {
    const [all, left] = [fresh, results.stored].map((stored) => runs.countWhere(isLeftIn(stored)));
    if (left < all) warn(`${path}: It has ${formatNumber(all - left)} of the ${plural(all, 'run')} already.`);
    await runWithProgress(job, isLeftIn(results.stored), results.add);
  } finally {
    results.close();
  }
  fresh.scan(path, shard);
  for (const finished of fresh.read(shard)) await output.add(finished);
}
