import { countAtMost } from '../numbers';
import { type Project, type Starts, UNSCHEDULED } from '../project/model';

export interface Shortage {
  readonly time: number;
  readonly resource: number;
  readonly free: number;
}

/** Free capacity over time, as a step function. Its size does not depend on the durations. */
export class ResourceProfile {
  /** 0 and every start and finish so far, ascending. */
  readonly times: number[] = [0];
  /** `free[i][k]` units of resource k are left from `times[i]` until the next time. */
  readonly free: number[][];

  constructor(private readonly project: Project) {
    this.free = [project.resources.map(({ capacity }) => capacity)];
  }

  static of(project: Project, starts: Starts): ResourceProfile {
    const profile = new ResourceProfile(project);
    starts.forEach((start, activity) => {
      if (start !== UNSCHEDULED) profile.reserve(activity, start);
    });
    return profile;
  }

  copy(): ResourceProfile {
    const copy = new ResourceProfile(this.project);
    this.times.forEach((time, step) => {
      copy.times[step] = time;
      copy.free[step] = [...this.free[step]];
    });
    return copy;
  }

  reserve(activity: number, start: number): void {
    this.change(activity, start, -1);
  }

  release(activity: number, start: number): void {
    this.change(activity, start, 1);
  }

  /** The first moment at which `activity`, run from `start` for `length` periods, would lack a resource. */
  shortage(activity: number, start: number, length = this.project.activities[activity].duration): Shortage | undefined {
    for (let step = this.stepAt(start); step < this.times.length && this.times[step] < start + length; step++) {
      const resource = this.lackingResource(activity, step);
      if (resource >= 0) return { time: Math.max(start, this.times[step]), resource, free: this.free[step][resource] };
    }
    return undefined;
  }

  /** The first start at or after `from` that has no shortage. */
  earliestFit(activity: number, from: number, length = this.project.activities[activity].duration): number {
    let start = from;
    for (let step = this.stepAt(from); step < this.times.length && this.times[step] < start + length; step++) {
      if (this.lackingResource(activity, step) >= 0) start = this.times[step + 1];
    }
    return start;
  }

  stepAt(time: number): number {
    return countAtMost(this.times, time) - 1;
  }

  private lackingResource(activity: number, step: number): number {
    const { holds } = this.project.activities[activity];
    const free = this.free[step];
    for (let k = 0; k < holds.length; k++) if (holds[k] > 0 && holds[k] > free[k]) return k;
    return -1;
  }

  private change(activity: number, start: number, sign: 1 | -1): void {
    const { duration, holds } = this.project.activities[activity];
    const first = this.splitAt(start);
    const end = this.splitAt(start + duration);
    for (let step = first; step < end; step++) {
      for (let k = 0; k < holds.length; k++) this.free[step][k] += sign * holds[k];
    }
  }

  private splitAt(time: number): number {
    const step = this.stepAt(time);
    if (this.times[step] === time) return step;
    this.times.splice(step + 1, 0, time);
    this.free.splice(step + 1, 0, [...this.free[step]]);
    return step + 1;
  }
}
