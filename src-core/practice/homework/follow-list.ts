import { type Project, UNSCHEDULED } from '../../project/model';
import type { Pass } from '../../rules/pass';
import { readyTime } from '../../schedule/schedule';
import { advance, type Move, nextTurn, noProgress, type Turn } from './turn';

/** Schedules the activities in the student's order. An activity that is overlooked for several steps is one mistake. */
export function followList(project: Project, pass: Pass, list: readonly number[]): Move[] {
  let progress = noProgress(project);
  let overlooked: number[] = [];
  return list.map((activity) => {
    let turn = nextTurn(project, pass, progress) as Turn;
    if (!turn.best.includes(activity) && !overlooked.includes(activity)) {
      const without = nextTurn(project, pass, progress, overlooked);
      if (without?.best.includes(activity)) turn = without;
    }
    const isEligible = turn.eligible.includes(activity);
    const excused = turn.best.includes(activity) || (isEligible && overlooked.includes(activity));
    const fault = excused ? undefined : isEligible ? 'choice' : 'eligible';
    overlooked = [...overlooked, ...(fault ? turn.best : [])].filter((j) => j !== activity);

    // A predecessor that the list has not reached yet holds nothing back.
    const known = progress.starts.map((start) => (start === UNSCHEDULED ? -Infinity : start));
    const clock = turn.time ?? 0;
    const start = progress.profile.earliestFit(activity, Math.max(clock, readyTime(project, known, activity)));
    progress = advance(progress, turn, activity, start, clock);
    return { turn, activity, start, clock, fault };
  });
}
