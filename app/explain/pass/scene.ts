import type { ActivityState } from '@app/charts/activity-mark';
import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import type { SchedulePlan } from '@app/charts/schedule/plan';
import type { Placing, ScheduleScene } from '@app/charts/schedule/scene';
import { peakOf, usageBetween, usageOf } from '@app/charts/schedule/usage';
import { memoize } from '@core/memo';
import { maxOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import { UNSCHEDULED } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import type { Scheme, Stage } from '@core/sgs/stage';
import { tickStep } from 'd3';
import { lastAxisOf, sceneFromEnd, sidePlansOf } from './direction/scene';
import { lackedResource } from './explain-parallel';
import { hasLagsOrReleases } from './explain-ready';
import type { Frame } from './frame';
import { planOf, type Run } from './use-run';

export const LEGENDS: Record<Scheme, Partial<Record<ActivityState, string>>> = {
  serial: { scheduled: 'scheduled', eligible: 'eligible', chosen: 'chosen', waiting: 'waiting for a predecessor' },
  parallel: {
    complete: 'complete',
    active: 'active',
    eligible: 'eligible',
    chosen: 'chosen',
    blocked: 'does not fit now',
    waiting: 'waiting for a predecessor',
  },
};

const LEGENDS_FROM_END = {
  serial: { ...LEGENDS.serial, waiting: 'waiting for a successor' },
  parallel: { ...LEGENDS.parallel, waiting: 'waiting for a successor' },
};

const PARALLEL_LEGEND_WITH_LAGS = { ...LEGENDS.parallel, waiting: 'not ready yet' };

export function legendAt({ run: { project, pass }, stage }: Frame) {
  if (pass.scheme === 'parallel' && hasLagsOrReleases(project)) return PARALLEL_LEGEND_WITH_LAGS;
  return ((stage?.fromEnd ?? pass.direction === 'backward') ? LEGENDS_FROM_END : LEGENDS)[pass.scheme];
}

/** What the step places or tries to: the chosen activity, or in a stage where nothing fits, the first that does not. */
function placingOf({ stage, line, choice, attempts, reached }: Frame): Placing | undefined {
  if (stage?.scheme === 'parallel' && !stage.placement && stage.blocked.length > 0 && reached('eligible')) {
    return { activity: stage.blocked[0], tried: stage.time, failed: [] };
  }
  const failed = attempts.map(({ start }) => start);
  return choice && { activity: choice.activity, tried: line === 'attempt' ? failed.pop() : undefined, failed };
}

/** The resource that is short. Where none is, the one that the activity takes the largest share of. */
function decidingResource({ run: { project }, stage, attempts, choice, isLast }: Frame): number | undefined {
  const { resources, activities } = project;
  if (resources.length === 0 || (isLast && resources.length > 1)) return undefined;
  const short = attempts.at(-1) ?? (choice && stage?.scheme === 'serial' ? stage.attempts[0] : undefined);
  if (short) return short.resource;
  if (stage?.scheme === 'parallel' && stage.blocked.length > 0 && !choice)
    return lackedResource(project, stage, stage.blocked[0]);
  const { holds } = activities[choice?.activity ?? stage?.eligible[0] ?? 0];
  const shares = resources.map(({ capacity }, k) => holds[k] / (capacity || 1));
  return shares.indexOf(Math.max(...shares));
}

/** Per resource, the highest that the tries of one row reach. `placed` tells the activities of earlier rows. */
function triedPeaks(plan: SchedulePlan, stage: Stage, placed: (activity: number) => boolean): number[] {
  const { activities, resources } = plan.project;
  const serial = stage.scheme === 'serial';
  const activity = serial ? stage.placement.choice.activity : stage.placement ? undefined : stage.blocked.at(0);
  const [from, to] = serial ? [stage.ready, stage.placement.start] : [stage.time, stage.time + 1];
  return resources.map((_, k) => {
    const units = activity === undefined ? 0 : activities[activity].holds[k];
    return units > 0 && from < to ? units + peakOf(usageBetween(usageOf(plan, k, placed), from, to)) : 0;
  });
}

const planInTimeOf = (run: Run, { fromEnd }: Stage) =>
  run.pass.direction ? sidePlansOf(run)[fromEnd ? 'rear' : 'front'] : planOf(run);

/** A small project keeps one scale for the whole run. */
const peaksOfRun = memoize((run: Run) => {
  const placed = new Set<number>();
  const rows = run.stages.map((stage) => {
    const peaks = triedPeaks(planInTimeOf(run, stage), stage, (j) => placed.has(j));
    if (stage.placement) placed.add(stage.placement.choice.activity);
    return peaks;
  });
  return run.project.resources.map((_, k) => maxOf(rows, (peaks) => peaks[k], 0));
});

function peaksOf({ run, stage, decision }: Frame): number[] {
  if (!stage || !decision) return [];
  if (run.project.activities.length <= CLASSROOM_SIZE) return peaksOfRun(run);
  return triedPeaks(planInTimeOf(run, stage), stage, (j) => decision.starts[j] !== UNSCHEDULED);
}

/** Those that hand their units back in this step, because the clock has just reached their finish. */
function releasedIn({ run, stage, line, granularity, starts }: Frame): number[] {
  if (stage?.scheme !== 'parallel' || !stage.opensStage) return [];
  if (granularity !== 'stage' && line !== 'sets' && line !== 'eligible') return [];
  return stage.complete.filter((j) => finishOf(run.project, starts, j) === stage.time);
}

export const sceneOf = memoize((frame: Frame): ScheduleScene => {
  const { run, stage, starts, states, isLast } = frame;
  const scene: ScheduleScene = {
    plan: planOf(run),
    shown: (activity) => starts[activity] !== UNSCHEDULED,
    states,
    placing: placingOf(frame),
    released: releasedIn(frame),
    resource: decidingResource(frame),
    peaks: peaksOf(frame),
    hasTryLane: !isLast,
    markers:
      stage?.scheme === 'parallel'
        ? [{ kind: 'clock', time: stage.time, label: `t = ${timeInUnits(run.project, stage.time)}` }]
        : [],
  };
  return run.pass.direction && !isLast ? sceneFromEnd(frame, scene) : scene;
});

/** The end of the time axis. It follows from what is on the chart, so that it does not give the makespan away. */
export function horizonOf(frame: Frame): number {
  const { project, pass } = frame.run;
  const { rear } = sceneOf(frame).plan;
  if (rear) return rear.end;
  const { activity = 0, tried } = sceneOf(frame).placing ?? {};
  const { length } = criticalPath(project);
  const triedEnd = tried === undefined ? 0 : tried + project.activities[activity].duration;
  const reach = Math.max(length, makespanOf(project, frame.starts), triedEnd);
  // It grows by about a fifth at a time, so that it seldom moves.
  const perUnit = project.ticks?.time ?? 1;
  const round = tickStep(0, Math.max(1, length, reach / 2) / perUnit, frame.isLast ? 12 : 5);
  const step = Math.max(1, Math.round(round * perUnit));
  const horizon = step * (Math.floor(reach / step) + 1);
  // The scale holds still, so that the move to 0 or the join is all that is seen to move.
  return pass.direction && reach < lastAxisOf(frame.run).end ? lastAxisOf(frame.run).end : horizon;
}

/** The moment of the schedule that this step is about. */
export function timeInFocus(frame: Frame): number | undefined {
  const time = stageTimeInFocus(frame);
  if (!frame.stage?.fromEnd) return frame.isLast && frame.run.pass.direction ? 0 : time;
  return horizonOf(frame) - (time ?? (frame.stage.scheme === 'serial' ? frame.stage.ready : 0));
}

function stageTimeInFocus({ stage, line, attempts, reached }: Frame): number | undefined {
  if (stage?.scheme !== 'serial') return stage?.time;
  if (line === 'attempt') return attempts.at(-1)?.start;
  if (line === 'ready') return stage.ready;
  return reached('fit') ? stage.placement.start : undefined;
}
