import { CORES, inWorker } from '@app/worker/client';
import { clamp, range } from '@core/numbers';
import { definitionOf } from '@core/study/plan';
import type { Trial } from '@core/study/study';
import { type FailedTrial, hasFailed, taskAt, tasksPerInstance } from '@core/study/tasks';
import { OwnRunner } from './own/run-own';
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
    const isOwn = (index: number) => definitionOf(plan, taskAt(plan, index).method).code !== undefined;
    const builtIn = { unit: plan.unit, definitions: plan.definitions?.filter(({ code }) => code === undefined) };
    const run = async (indexes: readonly number[], own?: OwnRunner) => {
      if (indexes.length === 0) return;
      const tasks = indexes.map((index) => taskAt(plan, index));
      const { source } = members[tasks[0].instance];
      const outcomes = await (own?.run(signal, source, tasks) ??
        inWorker(signal, (api) => api.runTasks(source, tasks, builtIn)));
      signal.throwIfAborted();
      const indexed = outcomes.map((outcome, place): IndexedResult => [indexes[place], outcome]);
      this.add(indexed);
      onOutcomes(indexed);
    };
    const workOnOneCore = async (own: OwnRunner) => {
      let size = 1;
      for (let indexes = claim(size); indexes.length > 0; indexes = claim(size)) {
        const began = performance.now();
        await run(indexes.filter((index) => !isOwn(index)));
        await run(indexes.filter(isOwn), own);
        const fitting = Math.floor((BATCH_MILLISECONDS * indexes.length) / (performance.now() - began + 1));
        size = clamp(fitting, 1, Math.min(2 * size, MAX_BATCH_SIZE));
      }
    };
    const runners = range(CORES).map(() => new OwnRunner(plan));
    await Promise.all(runners.map((own) => workOnOneCore(own).finally(() => own.end())));
  }
}
