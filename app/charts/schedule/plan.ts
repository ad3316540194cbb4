import { range } from '@core/numbers';
import { type Project, type Starts, UNSCHEDULED } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { timeLabel } from '@core/rules/stage-table';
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
  /** While a schedule is built from its end: from `from` on, the axis counts back from the unknown end T, at `end`. */
  readonly rear?: { readonly from: number; readonly end: number };
}

/** A time as the plan's axis names it: "4", or "T−4". */
export function axisTime({ project, rear }: SchedulePlan, time: number): string {
  const fromEnd = rear && time >= rear.from;
  return timeLabel(timeInUnits(project, fromEnd ? rear.end - time : time), fromEnd);
}

/** `order` is the one in which the activities appear. By default the longest come first, which stacks best. */
export function planSchedule(project: Project, starts: Starts, order?: readonly number[]): SchedulePlan {
  const { activities } = project;
  const byStart = range(starts.length)
    .filter((j) => starts[j] !== UNSCHEDULED)
    .sort((a, b) => starts[a] - starts[b]);
  return {
    project,
    starts,
    makespan: makespanOf(project, starts),
    order: order ?? byStart.toSorted((a, b) => activities[b].duration - activities[a].duration),
    ...packLanes(project, byStart, starts, starts),
  };
}

/** `plan` with lanes that keep each bar's way to its place in `other` free, so that a move can be drawn. */
export function withRoomToMove(plan: SchedulePlan, other: Starts): SchedulePlan {
  const earlier = plan.starts.map((start, j) => Math.min(start, other[j]));
  const later = plan.starts.map((start, j) => Math.max(start, other[j]));
  const byStart = plan.order.toSorted((a, b) => earlier[a] - earlier[b] || a - b);
  return { ...plan, ...packLanes(plan.project, byStart, earlier, later) };
}

/** Each activity takes up its lane from its `earlier` start to the finish that its `later` start gives. */
function packLanes(project: Project, byStart: readonly number[], earlier: Starts, later: Starts) {
  const lanes = earlier.map(() => 0);
  const laneEnds: number[] = [];
  for (const j of byStart) {
    // A milestone's diamond needs the room on both sides of it.
    const margin = project.activities[j].duration === 0 ? 0.5 * (project.ticks?.time ?? 1) : 0;
    const free = laneEnds.findIndex((end) => end <= earlier[j] - margin);
    lanes[j] = free < 0 ? laneEnds.length : free;
    laneEnds[lanes[j]] = finishOf(project, later, j) + margin;
  }
  return { lanes, laneCount: Math.max(1, laneEnds.length) };
}
