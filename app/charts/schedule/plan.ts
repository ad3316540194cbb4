import { range } from '@core/numbers';
import { type Project, type Starts, UNSCHEDULED } from '@core/project/model';
import { finishOf, makespanOf } from '@core/schedule/schedule';

/** Where everything of a schedule will stand. Made once for the whole run, so nothing jumps from step to step. */
export interface SchedulePlan {
  readonly project: Project;
  readonly starts: Starts;
  readonly makespan: number;
  /** The scheduled activities, in the order in which they join the profiles. */
  readonly order: readonly number[];
  /** For a Gantt chart too tall for a row each: activities that do not overlap share a lane. */
  readonly lanes: readonly number[];
  readonly laneCount: number;
}

/** `order` is the one in which the activities appear. By default the longest come first, which stacks best. */
export function planSchedule(project: Project, starts: Starts, order?: readonly number[]): SchedulePlan {
  const { activities } = project;
  const byStart = range(starts.length)
    .filter((j) => starts[j] !== UNSCHEDULED)
    .sort((a, b) => starts[a] - starts[b]);
  const lanes = starts.map(() => 0);
  const laneEnds: number[] = [];
  for (const j of byStart) {
    // A milestone's diamond needs the room on both sides of it.
    const margin = activities[j].duration === 0 ? 0.5 : 0;
    const free = laneEnds.findIndex((end) => end <= starts[j] - margin);
    lanes[j] = free < 0 ? laneEnds.length : free;
    laneEnds[lanes[j]] = finishOf(project, starts, j) + margin;
  }
  return {
    project,
    starts,
    makespan: makespanOf(project, starts),
    order: order ?? byStart.toSorted((a, b) => activities[b].duration - activities[a].duration),
    lanes,
    laneCount: Math.max(1, laneEnds.length),
  };
}
