import { featuresOf } from '../project/links';
import type { Project } from '../project/model';
import { leftJustify } from '../schedule/left-justify';

/** Reads a schedule of the reversed project, which knows no release times, as a schedule of the project. */
export class Mirror {
  /** Whether a forward pass in the order of a schedule's starts can give a longer schedule. */
  readonly forwardMayLose: boolean;
  private readonly released: Int32Array;
  /** For each of `released`, its earliest finish by its release time. */
  private readonly reach: Int32Array;

  constructor(private readonly project: Project) {
    const { activities } = project;
    this.forwardMayLose = featuresOf(project).negativeDistances;
    this.released = Int32Array.from(activities.keys()).filter((j) => activities[j].release);
    this.reach = this.released.map((j) => (activities[j].release ?? 0) + activities[j].duration);
  }

  /** The makespan once the schedule is moved as far left as 0 and the release times allow. `length` is its own. */
  makespan(backward: ArrayLike<number>, length: number): number {
    const { released, reach } = this;
    let makespan = length;
    for (let place = 0; place < released.length; place++)
      makespan = Math.max(makespan, backward[released[place]] + reach[place]);
    return makespan;
  }

  /** The starts in forward time, for a schedule that ends at `end`. */
  starts(backward: ArrayLike<number>, end: number): number[] {
    return this.project.activities.map(({ duration }, j) => end - backward[j] - duration);
  }

  /** An active schedule that is sure to end by `makespan`. It takes far longer than a pass. */
  leftJustified(backward: ArrayLike<number>, makespan: number): number[] {
    return leftJustify(this.project, this.starts(backward, makespan));
  }
}
