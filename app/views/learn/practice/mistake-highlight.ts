import type { Mistake } from '@core/practice/mistake';
import { placementOf, type Situation } from '@core/practice/questions';
import { formatTime } from '@core/project/ticks';
import { finishOf, readyTime } from '@core/schedule/schedule';
import type { Attempt } from '@core/sgs/stage';

/** How a mistake shows on the charts. */
export interface MistakeHighlight {
  /** The activity that the answer was wrong about. */
  readonly activity?: number;
  /** The activities that block it. */
  readonly culprits?: readonly number[];
  /** Where the answer would put the activity. */
  readonly start?: number;
  /** Set instead of `start` if that start would overload a resource. */
  readonly attempt?: Attempt;
  readonly band?: { readonly from: number; readonly to: number; readonly label: string; readonly good?: boolean };
}

export function highlightOf(situation: Situation, mistake: Mistake): MistakeHighlight {
  const { project, starts, time } = situation;
  const now = time ?? 0;
  switch (mistake.kind) {
    case 'other-scheme':
      return highlightOf(situation, mistake.example);
    case 'predecessor-unscheduled':
      return { activity: mistake.activity, culprits: [mistake.predecessor] };
    case 'before-ready': {
      const { activity, start, predecessor } = mistake;
      const label = `${project.activities[predecessor].id} not finished`;
      const band = { from: start, to: finishOf(project, starts, predecessor), label };
      return { activity, start, culprits: [predecessor], band };
    }
    case 'link-ignored': {
      const { activity, start, predecessor } = mistake;
      const band = {
        from: start,
        to: readyTime(project, starts, activity),
        label: `held by ${project.activities[predecessor].id}`,
      };
      return { activity, start, culprits: [predecessor], band };
    }
    case 'before-release': {
      const { activity, start } = mistake;
      return {
        activity,
        start,
        band: { from: start, to: project.activities[activity].release ?? 0, label: 'not released' },
      };
    }
    case 'ready-time-missed':
      return { activity: mistake.activity, band: { from: now, to: mistake.time, label: 'skips a ready time' } };
    case 'resources-ignored':
    case 'capacity-at-start-only':
      return { activity: mistake.activity, attempt: mistake.attempt, culprits: mistake.attempt.holders };
    case 'gap-missed':
    case 'needless-wait': {
      const { activity, start } = mistake;
      const band = { from: readyTime(project, starts, activity), to: start, label: 'it can start sooner', good: true };
      return { activity, start, band };
    }
    case 'not-at-clock': {
      const { activity, start } = mistake;
      const label = start > now ? 'waits' : 'already past';
      return { activity, start, band: { from: Math.min(now, start), to: Math.max(now, start), label } };
    }
    case 'wrong-finish':
      return { activity: mistake.activity, band: { from: now, to: mistake.time, label: 'skips a finish' } };
    case 'no-finish':
      return { band: { from: now, to: mistake.time, label: `no finish at ${formatTime(project, mistake.time)}` } };
    case 'clock-not-moved':
      return { band: { from: mistake.time, to: now, label: 'already done' } };
    case 'tie':
      return { activity: mistake.activity, culprits: placementOf(situation).choice.tied };
    default:
      return { activity: mistake.activity };
  }
}
