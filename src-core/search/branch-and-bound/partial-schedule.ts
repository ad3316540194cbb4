import { criticalPath } from '../../project/critical-path';
import { type Project, UNSCHEDULED } from '../../project/model';

/** The partial schedule at the current node. The search changes it in place, and undoes the changes to backtrack. */
export class PartialSchedule {
  readonly durations: Float64Array;
  /** The least time from an activity's finish to the project's end. */
  readonly tails: Float64Array;
  readonly starts: Float64Array;
  readonly complete: Uint8Array;
  /** One bit for each activity that is running or complete. */
  readonly startedBits: Int32Array;
  /** In the order they were completed. */
  readonly completed: number[] = [];
  private readonly openPredecessors: Int32Array;

  constructor(readonly project: Project) {
    const { activities } = project;
    const { length, latestFinish } = criticalPath(project);
    this.durations = Float64Array.from(activities, ({ duration }) => duration);
    this.tails = Float64Array.from(latestFinish, (finish) => length - finish);
    this.starts = new Float64Array(activities.length).fill(UNSCHEDULED);
    this.complete = new Uint8Array(activities.length);
    this.startedBits = new Int32Array(Math.ceil(activities.length / 32));
    this.openPredecessors = Int32Array.from(activities, ({ predecessors }) => predecessors.length);
  }

  setStart(activity: number, start: number): void {
    this.starts[activity] = start;
    if (start === UNSCHEDULED) this.startedBits[activity >>> 5] &= ~(1 << activity);
    else this.startedBits[activity >>> 5] |= 1 << activity;
  }

  /** The periods that `activity` still needs at `time`. */
  remaining(activity: number, time: number): number {
    const start = this.starts[activity];
    return start === UNSCHEDULED ? this.durations[activity] : Math.max(0, start + this.durations[activity] - time);
  }

  /**
   * Completes those of `ready` that have no work left at `time`, and then treats their newly ready successors alike.
   * Returns the rest, which are the next node's candidates.
   */
  completeFinished(ready: readonly number[], time: number): number[] {
    const queue = [...ready];
    const candidates: number[] = [];
    for (const activity of queue) {
      if (this.remaining(activity, time) > 0) {
        candidates.push(activity);
        continue;
      }
      if (this.durations[activity] === 0) this.setStart(activity, time);
      this.complete[activity] = 1;
      this.completed.push(activity);
      for (const next of this.project.activities[activity].successors) {
        if (--this.openPredecessors[next] === 0) queue.push(next);
      }
    }
    return candidates;
  }

  /** Takes back all but the first `count` completions. */
  undoCompletions(count: number): void {
    while (this.completed.length > count) {
      const activity = this.completed.pop() as number;
      this.complete[activity] = 0;
      if (this.durations[activity] === 0) this.setStart(activity, UNSCHEDULED);
      for (const next of this.project.activities[activity].successors) this.openPredecessors[next]++;
    }
  }
}
