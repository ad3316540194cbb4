import type { FlatProject } from '../../kernel/flat-project';
import type { ParallelDecoder } from '../../kernel/parallel-decoder';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';

/**
 * With this many eligible activities or more, they are sorted by duration so that the search for the worst case can end
 * early.
 */
const SORTED_FROM = 32;

/** The rule WCS on the fast parallel decoder. The readable rule is in rules/dynamic-rules.ts. */
export class WorstCaseSlack {
  private readonly project: FlatProject;
  private readonly latestStart: Float64Array;
  /**
   * The times at which capacity changes: now, then each active activity's finish. `free` holds the capacity left from
   * each.
   */
  private readonly times: Float64Array;
  private readonly free: Int32Array;
  private readonly rivals: Int32Array;
  private readonly heaviest: Int32Array;

  constructor(
    project: Project,
    private readonly decoder: ParallelDecoder,
  ) {
    this.project = decoder.project;
    const { count, resourceCount } = this.project;
    this.latestStart = Float64Array.from(criticalPath(project).latestStart);
    this.times = new Float64Array(count + 2);
    this.free = new Int32Array((count + 1) * resourceCount);
    this.rivals = new Int32Array(count);
    this.heaviest = new Int32Array(resourceCount);
  }

  /** Writes the value of each eligible activity, in the decoder's order. */
  fill(values: Float64Array): void {
    const { times, rivals, heaviest } = this;
    const { eligible, eligibleCount, time } = this.decoder;
    const { durations, holds, resourceCount } = this.project;
    this.findReleases();
    for (let place = 0; place < eligibleCount; place++) rivals[place] = eligible[place];
    const sorted = eligibleCount >= SORTED_FROM;
    if (sorted) this.sortRivals(eligibleCount);

    for (let place = 0; place < eligibleCount; place++) {
      const j = eligible[place];
      const safe = sorted ? this.firstJointFit(j, heaviest, 0, 0, Infinity) : Infinity;
      let worst = time;
      let step = 0;
      for (let turn = 0; turn < eligibleCount && worst < safe; turn++) {
        const i = rivals[turn];
        const finish = time + durations[i];
        if (finish <= worst && sorted) break;
        if (finish <= worst || i === j) continue;
        // Free capacity only grows over time, so steps before the worst start so far need no test.
        worst = Math.max(worst, this.firstJointFit(j, holds, i * resourceCount, step, finish));
        while (times[step + 1] <= worst) step++;
      }
      values[place] = this.latestStart[j] - worst;
    }
  }

  private findReleases(): void {
    const { times, free, decoder } = this;
    const { holds, resourceCount } = this.project;
    const { active, finishes, activeCount } = decoder;
    times[0] = decoder.time;
    for (let k = 0; k < resourceCount; k++) free[k] = decoder.free[k];
    for (let step = 1; step <= activeCount; step++) {
      const demand = active[activeCount - step] * resourceCount;
      times[step] = finishes[activeCount - step];
      for (let k = 0; k < resourceCount; k++) {
        free[step * resourceCount + k] = free[(step - 1) * resourceCount + k] + holds[demand + k];
      }
    }
    times[activeCount + 1] = Infinity;
  }

  /** Puts the longest first, and notes the heaviest demand on each resource. */
  private sortRivals(count: number): void {
    const { heaviest } = this;
    const { durations, holds, resourceCount } = this.project;
    heaviest.fill(0);
    for (const i of this.rivals.subarray(0, count).sort((a, b) => durations[b] - durations[a])) {
      for (let k = 0; k < resourceCount; k++) heaviest[k] = Math.max(heaviest[k], holds[i * resourceCount + k]);
    }
  }

  /** The first time, from `firstStep` on, at which j fits beside the demands at `offset`. At most `limit`. */
  private firstJointFit(j: number, demands: Int32Array, offset: number, firstStep: number, limit: number): number {
    const { times, free } = this;
    const { holds, resourceCount } = this.project;
    for (let step = firstStep; times[step] < limit; step++) {
      let lack = 0;
      for (let k = 0; k < resourceCount; k++) {
        lack |= free[step * resourceCount + k] - holds[j * resourceCount + k] - demands[offset + k];
      }
      if (lack >= 0) return times[step];
    }
    return limit;
  }
}
