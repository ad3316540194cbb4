import type { Execution } from './execution';
import { AFTER_START, type Network, type Times, TOLERANCE } from './network';

/** Why an activity is critical: it ends the project or a critical one waited for its link, or only for its resources. */
export const THROUGH_LINKS = 1;
export const THROUGH_RESOURCES = 2;
const START_MATTERS = 4;
const FINISH_MATTERS = 8;

/** What an activity waited for, where that is not the index of a resource. */
export const LINK = -1;
export const TURN_IN_LIST = -2;

/**
 * Finds the activities that determine a makespan, by following every wait back from the project's end. Unlike
 * `criticalChain`, it takes real times, knows the waits that a serial policy adds, and marks all chains that tie.
 */
export class CriticalActivities {
  private readonly marks: Uint8Array;
  /** For a critical activity, one activity that it waited for, or -1; and LINK, TURN_IN_LIST or the resource. */
  readonly causes: Int32Array;
  readonly reasons: Int32Array;

  constructor(private readonly network: Network) {
    const count = network.timed.length;
    this.marks = new Uint8Array(count);
    this.causes = new Int32Array(count);
    this.reasons = new Int32Array(count);
  }

  /** THROUGH_LINKS, THROUGH_RESOURCES, or 0 if the activity is not critical. */
  kindOf(j: number): number {
    return this.marks[j] & THROUGH_LINKS || this.marks[j] & THROUGH_RESOURCES;
  }

  /** Without an `execution`, the times are those of the network alone. */
  find(durations: Float64Array, times: Times, makespan: number, execution?: Execution): void {
    const { marks, network } = this;
    const order = execution ? execution.startOrder : network.topologicalOrder;
    marks.fill(0);
    for (let place = order.length - 1; place >= 0; place--) {
      const j = order[place];
      if (times.finishes[j] >= makespan - TOLERANCE) marks[j] |= THROUGH_LINKS | FINISH_MATTERS;
      if (marks[j] === 0) continue;
      this.causes[j] = -1;
      if (marks[j] & FINISH_MATTERS) this.followFinish(j, durations, times);
      if (marks[j] & START_MATTERS && !this.followLinks(j, times) && execution) this.followWait(place, execution);
    }
  }

  private followFinish(j: number, durations: Float64Array, times: Times): void {
    const { network } = this;
    const finish = times.finishes[j] - TOLERANCE;
    if (times.starts[j] + durations[j] >= finish) {
      this.marks[j] |= START_MATTERS;
      return;
    }
    for (let link = network.first[j]; link < network.first[j + 1]; link++) {
      if (network.finishAllowedBy(link, durations[j], times) >= finish) this.markLink(j, link);
    }
  }

  /** Whether the activity started as soon as it was ready. */
  private followLinks(j: number, times: Times): boolean {
    const { network } = this;
    const start = times.starts[j] - TOLERANCE;
    let prompt = network.releases[j] >= start;
    for (let link = network.first[j]; link < network.first[j + 1]; link++) {
      if (network.startAllowedBy(link, times) < start) continue;
      this.markLink(j, link);
      prompt = true;
    }
    return prompt;
  }

  private followWait(place: number, execution: Execution): void {
    const { startOrder, startMoments, finishOrder, finishedBefore, freeBefore, resources } = execution;
    const j = startOrder[place];
    const moment = startMoments[j];
    for (let next = finishedBefore[moment]; next < finishedBefore[moment + 1]; next++) {
      const resource = resources.contested(j, finishOrder[next], freeBefore, moment * resources.words);
      if (resource >= 0) this.mark(j, finishOrder[next], resource, THROUGH_RESOURCES | FINISH_MATTERS);
    }
    if (execution.policy.scheme === 'serial' && place > 0 && startMoments[startOrder[place - 1]] === moment) {
      this.mark(j, startOrder[place - 1], TURN_IN_LIST, START_MATTERS);
    }
  }

  private markLink(j: number, link: number): void {
    const end = this.network.kinds[link] === AFTER_START ? START_MATTERS : FINISH_MATTERS;
    this.mark(j, this.network.predecessors[link], LINK, THROUGH_LINKS | end);
  }

  private mark(j: number, cause: number, reason: number, marks: number): void {
    this.marks[cause] |= marks;
    if (this.causes[j] >= 0) return;
    this.causes[j] = cause;
    this.reasons[j] = reason;
  }
}
