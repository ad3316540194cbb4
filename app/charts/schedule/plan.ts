import { range } from '@core/numbers';
import { type Project, type Starts, UNSCHEDULED } from '@core/project/model';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import { type Block, packBlocks } from './blocks';

/** Where everything of a schedule will stand. Made once for the whole run, so nothing jumps from step to step. */
export interface SchedulePlan {
  readonly project: Project;
  readonly starts: Starts;
  readonly makespan: number;
  /** For a Gantt chart too tall for a row each: activities that do not overlap share a lane. */
  readonly lanes: readonly number[];
  readonly laneCount: number;
  /** Per resource. */
  readonly blocks: readonly (readonly Block[])[];
}

/** `order` is the one in which the activities appear; by default that of their starts. */
export function planSchedule(project: Project, starts: Starts, order?: readonly number[]): SchedulePlan {
  const byStart = range(starts.length)
    .filter((j) => starts[j] !== UNSCHEDULED)
    .sort((a, b) => starts[a] - starts[b]);
  const lanes = starts.map(() => 0);
  const laneEnds: number[] = [];
  for (const j of byStart) {
    // A milestone's diamond needs the room on both sides of it.
    const margin = project.activities[j].duration === 0 ? 0.5 : 0;
    const free = laneEnds.findIndex((end) => end <= starts[j] - margin);
    lanes[j] = free < 0 ? laneEnds.length : free;
    laneEnds[lanes[j]] = finishOf(project, starts, j) + margin;
  }
  const blocks = project.resources.map(({ capacity }, k) => {
    const holds = (order ?? byStart)
      .filter((j) => project.activities[j].holds[k] > 0)
      .map((j) => ({
        activity: j,
        from: starts[j],
        to: finishOf(project, starts, j),
        units: project.activities[j].holds[k],
      }));
    return packBlocks(holds, capacity);
  });
  return {
    project,
    starts,
    makespan: makespanOf(project, starts),
    lanes,
    laneCount: Math.max(1, laneEnds.length),
    blocks,
  };
}
