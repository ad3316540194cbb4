import { range, sumOf } from '@core/numbers';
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
  /** Per resource. If not, its blocks all lie on the axis, and only their outline can be shown. */
  readonly stacked: readonly boolean[];
}

/** Blocks times how many run at once. Past this, stacking is slow, and makes slivers that no zoom makes readable. */
const MAX_OVERLAPS = 20_000;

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
  const makespan = makespanOf(project, starts);
  const holds = project.resources.map((_, k) =>
    (order ?? byStart)
      .filter((j) => project.activities[j].holds[k] > 0)
      .map((j) => ({
        activity: j,
        from: starts[j],
        to: finishOf(project, starts, j),
        units: project.activities[j].holds[k],
      })),
  );
  // Counted as for the whole project, so that a run which is still arriving is not stacked in vain.
  const toCome = starts.length / Math.max(1, byStart.length);
  const stacked = holds.map(
    (list) => toCome * list.length * sumOf(list, ({ from, to }) => to - from) <= MAX_OVERLAPS * makespan,
  );
  const blocks = holds.map((list, k) =>
    stacked[k] ? packBlocks(list, project.resources[k].capacity) : list.map((hold) => ({ ...hold, bottom: 0 })),
  );
  return { project, starts, makespan, lanes, laneCount: Math.max(1, laneEnds.length), blocks, stacked };
}
