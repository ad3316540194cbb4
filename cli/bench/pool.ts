import type { ReadOptions } from '@core/formats/format';
import { range } from '@core/numbers';
import type { Instance } from '../instances';
import { isSkipped, skip } from '../skipped';
import type { InstanceOrSkipped } from './instance-facts';
import { LocalRunner, type Outcome, type Runner } from './runner';
import type { Run } from './runs';
import { Thread } from './thread';

/** The most results that wait for an earlier, slower run. */
const MAX_WAITING = 5000;

export interface Finished {
  readonly run: Run;
  readonly instance: InstanceOrSkipped;
  readonly outcome: Outcome;
}

export interface Work {
  readonly instances: readonly Instance[];
  readonly options: ReadOptions;
  readonly runs: Iterable<Run>;
  /** With 0, the runs are made on this thread. */
  readonly threads: number;
}

/** `place` counts the runs in the order given. */
export type OnFinished = (finished: Finished, place: number) => void | Promise<void>;

/** Makes the runs, and hands each over as it ends. No result depends on the thread that made it. */
export async function makeRuns({ instances, options, runs, threads }: Work, onFinished: OnFinished): Promise<void> {
  let last: { index: number; bytes: Promise<Uint8Array> } | undefined;
  const open = (runner: Runner, index: number) => {
    const { file, load } = instances[index];
    if (last?.index !== index) last = { index, bytes: load() };
    return last.bytes.then(
      (bytes) => runner.open({ file, bytes, options }),
      (error) => skip(file, error),
    );
  };

  let taken = 0;
  const drainQueue = async (runner: Runner) => {
    let opened: { index: number; instance: InstanceOrSkipped } | undefined;
    for (const run of runs) {
      const place = taken++;
      if (opened?.index !== run.instance) opened = { index: run.instance, instance: await open(runner, run.instance) };
      const { instance } = opened;
      await onFinished({ run, instance, outcome: isSkipped(instance) ? instance : await runner.run(run) }, place);
    }
  };

  const runners: Runner[] = threads > 0 ? range(threads).map(() => new Thread()) : [new LocalRunner()];
  try {
    await Promise.all(runners.map(drainQueue));
  } finally {
    await Promise.all(runners.map((runner) => runner.close()));
  }
}

/** Passes the runs on in the order in which they were given, one at a time. */
export function inOrder(take: (finished: Finished) => Promise<void>): OnFinished {
  const waiting = new Map<number, { finished: Finished; release?: () => void }>();
  let next = 0;
  let taking = Promise.resolve();
  return async (finished, place) => {
    waiting.set(place, { finished });
    if (place !== next && waiting.size > MAX_WAITING) {
      return new Promise((release) => waiting.set(place, { finished, release }));
    }
    for (let head = waiting.get(next); head; head = waiting.get(next)) {
      const { finished, release } = head;
      waiting.delete(next++);
      taking = taking.then(() => take(finished)).then(release);
    }
    await taking;
  };
}
