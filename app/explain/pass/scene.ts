import type { ActivityState } from '@app/charts/activity-mark';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import { UNSCHEDULED } from '@core/project/model';
import type { Scheme } from '@core/sgs/stage';
import type { Frame } from './frame';
import { planOf } from './use-run';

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

export function sceneOf({ run, stage, starts, states, choice, attempts, whole }: Frame): ScheduleScene {
  return {
    plan: planOf(run),
    shown: (activity) => starts[activity] !== UNSCHEDULED,
    states,
    trial: choice && { activity: choice.activity, attempts, inTurn: whole },
    markers: stage?.scheme === 'parallel' ? [{ kind: 'clock', time: stage.time, label: `t = ${stage.time}` }] : [],
  };
}

/** The moment of the schedule that this step is about. */
export function timeInFocus({ stage, line, attempts, reached }: Frame): number | undefined {
  if (stage?.scheme !== 'serial') return stage?.time;
  if (line === 'attempt') return attempts.at(-1)?.start;
  if (line === 'ready') return stage.ready;
  return reached('fit') ? stage.placement.start : undefined;
}
