import { passOfSchedule, type Side } from '@app/explain/pass/open-in-view';
import { featuresOf } from '@core/project/links';
import type { Project, Starts } from '@core/project/model';
import { startOrder } from '@core/schedule/left-justify';
import { ResourceProfile } from '@core/schedule/profile';
import { readyTime } from '@core/schedule/schedule';

/**
 * Whether `passOfSchedule` gives a search's schedule back. With lags it may not: an activity that starts before its
 * predecessor must follow it in the list, and can then find its place taken.
 */
export function isRebuilt(project: Project, starts: Starts): boolean {
  const { lags, releaseTimes } = featuresOf(project);
  if (!lags && !releaseTimes) return true;
  const profile = new ResourceProfile(project);
  for (const j of startOrder(project, starts)) {
    if (profile.earliestFit(j, readyTime(project, starts, j)) !== starts[j]) return false;
    profile.reserve(j, starts[j]);
  }
  return true;
}

/** Start times as a `Side` holds them. They are not rounded, so that a third turns back into its ticks. */
export const startsInUnits = ({ ticks }: Project, starts: Starts) => starts.map((start) => start / (ticks?.time ?? 1));

/** A search's schedule as a side of Compare: as a pass if one rebuilds it, and otherwise by its start times. */
export function sideOfSchedule(project: Project, starts: Starts): Side {
  const pass = passOfSchedule(project, starts);
  return isRebuilt(project, starts) ? { pass } : { pass, starts: startsInUnits(project, starts) };
}
