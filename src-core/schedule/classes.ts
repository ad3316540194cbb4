import type { Project, Starts } from '../project/model';
import { startOrder } from './left-justify';
import { ResourceProfile } from './profile';
import { readyTime } from './schedule';

/** Each class is a subset of the one before it. */
export const SCHEDULE_CLASSES = ['feasible', 'semi-active', 'active', 'non-delay'] as const;
export type ScheduleClass = (typeof SCHEDULE_CLASSES)[number];

/** The first `length` periods of an activity can run from `to`, with all other activities where they are. */
export interface LeftShift {
  readonly activity: number;
  readonly to: number;
  readonly length: number;
}

export interface Classification {
  readonly class: ScheduleClass;
  /** A left shift that shows why the schedule is not in the next narrower class. A non-delay schedule has none. */
  readonly shift?: LeftShift;
}

/** The narrowest class of a feasible schedule. */
export function classify(project: Project, starts: Starts): Classification {
  const profile = ResourceProfile.of(project, starts);
  let jump: LeftShift | undefined;
  let interruption: LeftShift | undefined;
  for (const activity of startOrder(project, starts)) {
    const start = starts[activity];
    const ready = readyTime(project, starts, activity);
    if (start === ready) continue;
    const { duration } = project.activities[activity];
    profile.release(activity, start);
    if (!profile.shortage(activity, start - 1)) {
      return { class: 'feasible', shift: { activity, to: start - 1, length: duration } };
    }
    const whole = profile.earliestFit(activity, ready);
    if (whole < start) jump ??= { activity, to: whole, length: duration };
    const part = profile.earliestFit(activity, ready, 1);
    if (part < start)
      interruption ??= { activity, to: part, length: (profile.shortage(activity, part)?.time ?? start) - part };
    profile.reserve(activity, start);
  }
  if (jump) return { class: 'semi-active', shift: jump };
  return interruption ? { class: 'active', shift: interruption } : { class: 'non-delay' };
}
