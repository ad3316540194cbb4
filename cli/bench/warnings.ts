import { isSkipped } from '../skipped';
import { warn } from '../terminal';
import type { Finished } from './pool';
import { hasFailed } from './runner';
import type { Runs } from './runs';
import { budgetText } from './setup';

/** Holds warnings until they are wanted, and gives each once, however many seeds and budgets repeat it. */
export class Warnings {
  private readonly seen = new Set<string>();
  private waiting: string[] = [];

  constructor(private readonly runs: Runs) {}

  add(key: string, message: string): void {
    if (!this.seen.has(key)) this.waiting.push(message);
    this.seen.add(key);
  }

  addIfFailed({ run, instance, outcome }: Finished): void {
    if (!hasFailed(outcome)) return;
    const { perInstance, budgets } = this.runs;
    if (isSkipped(instance) || perInstance === 1) this.add(`${run.instance}`, `Skipped ${outcome.message}`);
    else {
      const { label } = run.method;
      const which = [label, `seed ${run.seed}`, ...(budgets.length > 1 ? [budgetText(run.budget)] : [])];
      this.add(`${run.instance} method ${label}`, `Failed (${which.join(', ')}): ${outcome.message}`);
    }
  }

  /** `before` is called if there is any to give. */
  flush(before?: () => void): void {
    if (this.waiting.length > 0) before?.();
    for (const message of this.waiting) warn(message);
    this.waiting = [];
  }
}
