import { CORES, inWorker } from '@app/worker/client';
import { clamp, range } from '@core/numbers';
import type { Trial } from '@core/study/study';
import { type FailedTrial, hasFailed, taskAt, tasksPerInstance } from '@core/study/tasks';
import type { IndexedResult, StudyRecord } from './storage';

/**
 * Short trials are sent to a worker in batches of about this duration. Longer batches would lose more work when the
 * study is paused.
 */
const BATCH_MILLISECONDS = 40;
const MAX_BATCH_SIZE = 64;

/** The tasks of a study, and which of them are done. */
export class StudyRun {
  readonly trials: Trial[] = [];
  readonly failures: FailedTrial[] = [];
  readonly total: number;
  private readonly isDone: Uint8Array;

  constructor(private readonly study: Pick<StudyRecord, 'members' | 'plan'>) {
    this.total = study.members.length * tasksPerInstance(study.plan);
    this.isDone = new Uint8Array(this.total);
  }

  get done(): number {
    return this.trials.length + this.failures.length;
  }

  add(outcomes: readonly IndexedResult[]): void {
    for (const [index, outcome] of outcomes) {
      // Two tabs may have stored the same trial.
      if (this.isDone[index] !== 0) continue;
      this.isDone[index] = 1;
      if (hasFailed(outcome)) this.failures.push(outcome);
      else this.trials.push(outcome);
    }
  }

  /** Runs the open tasks in their order, on every core. */
  async work(signal: AbortSignal, onOutcomes: (outcomes: IndexedResult[]) => void): Promise<void> {
    const { members, plan } = this.study;
    const perInstance = tasksPerInstance(plan);
    let next = 0;
    const claim = (maxCount: number) => {
      while (this.isDone[next]) next++;
      const end = Math.min(this.total, next + maxCount, (Math.floor(next / perInstance) + 1) * perInstance);
      const indexes = range(end - next).map((offset) => next + offset);
      next = end;
      return indexes.filter((index) => !this.isDone[index]);
    };
    const workOnOneCore = async () => {
      let size = 1;
      for (let indexes = claim(size); indexes.length > 0; indexes = claim(size)) {
        const tasks = indexes.map((index) => taskAt(plan, index));
        const began = performance.now();
        const outcomes = await inWorker(signal, (api) => api.runTasks(members[tasks[0].instance].source, tasks));
        signal.throwIfAborted();
        const fitting = Math.floor((BATCH_MILLISECONDS * tasks.length) / (performance.now() - began + 1));
        size = clamp(fitting, 1, Math.min(2 * size, MAX_BATCH_SIZE));
        const indexed = outcomes.map((outcome, place): IndexedResult => [indexes[place], outcome]);
        this.add(indexed);
        onOutcomes(indexed);
      }
    };
    await Promise.all(range(CORES).map(workOnOneCore));
  }
}
