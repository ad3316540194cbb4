import { planSchedule, type SchedulePlan } from '@app/charts/schedule/plan';
import type { Placing, ScheduleScene, TimeMarker } from '@app/charts/schedule/scene';
import { memoize } from '@core/memo';
import { criticalPath } from '@core/project/critical-path';
import { type Project, UNSCHEDULED } from '@core/project/model';
import { reversed } from '@core/project/reversed';
import { choicesOf } from '@core/rules/pass';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import { partsOf } from '@core/sgs/parts';
import { tickStep } from 'd3';
import type { Frame } from '../frame';
import type { Run } from '../use-run';
import { stageTime } from './words';

/** Each side of the whole run, in its own time. */
export const sidePlansOf = memoize(({ project, stages }: Run) => {
  const { front, rear } = partsOf(project, stages);
  return { front: planSchedule(project, front), rear: planSchedule(project, rear) };
});

/** Whole units, a little more than `reach`. It grows by about a fifth at a time, so that it seldom moves. */
function roomFor({ ticks }: Project, least: number, reach: number): number {
  const unit = ticks?.time ?? 1;
  const step = unit * Math.max(1, tickStep(0, Math.max(1, least, reach / 2) / unit, 5));
  return step * (Math.floor(Math.max(least, reach) / step) + 1);
}

/** The axis for parts that reach this far from their ends. It tells nothing of what is still to be placed. */
function axisFor({ project, pass }: Run, front: number, rear: number) {
  const { length } = criticalPath(reversed(project));
  if (pass.direction === 'backward') return { from: 0, end: roomFor(project, length, rear) };
  const from = roomFor(project, length / 2, front);
  return { from, end: from + roomFor(project, length / 2, rear) };
}

/** The axis once both parts are complete. */
export function lastAxisOf(run: Run) {
  const { front, rear } = sidePlansOf(run);
  return axisFor(run, front.makespan, rear.makespan);
}

/** The starts on `axis`. Those that it has no room for yet are left out. */
function startsOn(run: Run, { from, end }: { from: number; end: number }): number[] {
  const { front, rear } = sidePlansOf(run);
  return front.starts.map((start, j) => {
    if (start !== UNSCHEDULED) return finishOf(run.project, front.starts, j) < from ? start : UNSCHEDULED;
    const mirrored = end - finishOf(run.project, rear.starts, j);
    return rear.starts[j] !== UNSCHEDULED && mirrored > from ? mirrored : UNSCHEDULED;
  });
}

/** The lanes are those of the last axis throughout, so that no bar changes its lane. */
const plansOf = memoize((run: Run) => ({
  last: planSchedule(run.project, startsOn(run, lastAxisOf(run)), choicesOf(run.stages)),
  byAxis: new Map<string, SchedulePlan>(),
}));

function planOn(run: Run, rear: { from: number; end: number }): SchedulePlan {
  const { last, byAxis } = plansOf(run);
  const key = `${rear.from} ${rear.end}`;
  let plan = byAxis.get(key);
  if (!plan) {
    const starts = startsOn(run, rear);
    plan = { ...last, starts, rear, order: last.order.filter((j) => starts[j] !== UNSCHEDULED) };
    byAxis.set(key, plan);
  }
  return plan;
}

/** Puts `scene`, which is in the time of the stage's own side, on an axis whose right-hand end is the project's. */
export function sceneFromEnd({ run, stage, starts, otherSide }: Frame, scene: ScheduleScene): ScheduleScene {
  const { project, pass } = run;
  const { placing } = scene;
  const fromEnd = stage?.fromEnd ?? pass.direction === 'backward';
  const duration = placing ? project.activities[placing.activity].duration : 0;
  const clock = stage?.scheme === 'parallel' ? stage.time : undefined;
  const tried = placing?.tried === undefined ? 0 : placing.tried + duration;
  const own = Math.max(makespanOf(project, starts), tried, clock ?? 0);
  const other = otherSide ? makespanOf(project, otherSide) : 0;
  const axis = fromEnd ? axisFor(run, other, own) : axisFor(run, own, other);

  const mirror = (start: number) => axis.end - start - duration;
  const mirrored = ({ activity, tried, failed }: Placing): Placing => ({
    activity,
    tried: tried === undefined ? undefined : mirror(tried),
    failed: failed.map(mirror),
    fromEnd,
  });
  const markers: TimeMarker[] = [{ kind: 'makespan', time: axis.end, label: 'end T' }];
  if (axis.from > 0) markers.push({ kind: 'cut', time: axis.from, label: 'unknown gap' });
  if (clock !== undefined) {
    const label = `${fromEnd ? '' : 't = '}${stageTime(project, clock, fromEnd)}`;
    markers.push({ kind: 'clock', time: fromEnd ? axis.end - clock : clock, label });
  }
  return {
    ...scene,
    plan: planOn(run, axis),
    shown: (j) => starts[j] !== UNSCHEDULED || (otherSide?.[j] ?? UNSCHEDULED) !== UNSCHEDULED,
    placing: placing && fromEnd ? mirrored(placing) : placing,
    markers,
  };
}
