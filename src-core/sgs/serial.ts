import { countAtMost, insertSorted } from '../numbers';
import type { Project, Starts } from '../project/model';
import { ResourceProfile } from '../schedule/profile';
import { emptySchedule, holdersAt, readyTime } from '../schedule/schedule';
import { Frontier } from './frontier';
import type { Attempt, Chooser, SerialStage } from './stage';
import { runSteps, type Steps } from './steps';

/** The serial schedule generation scheme: one activity per stage, as early as it fits. */
export const serialScheme = (project: Project, choose: Chooser) => runSteps(serialSteps(project), choose);

export function* serialSteps(project: Project, frontier = new Frontier(project)): Steps<SerialStage> {
  const starts = emptySchedule(project);
  const profile = new ResourceProfile(project);
  /** Every finish so far, ascending, and each once. */
  const finishes: number[] = [];

  // for each stage g = 1 … n
  for (let stage = 1; stage <= project.activities.length; ) {
    // find the eligible set D_g
    const eligible = frontier.activities;

    // choose j from D_g
    const choice = yield { project, index: stage - 1, eligible, starts, time: null, active: [] };
    if (!choice) continue;
    const { activity } = choice;

    // earliest start by precedence
    const ready = readyTime(project, starts, activity);

    // first time from there with enough capacity
    const start = profile.earliestFit(activity, ready);
    const failures = failedAttempts(project, starts, profile, activity, triesBefore(finishes, ready, start));

    // fix the finish F_j and add j to S_g
    const finish = start + project.activities[activity].duration;
    starts[activity] = start;
    profile.reserve(activity, start);
    if (finishes[countAtMost(finishes, finish) - 1] !== finish) insertSorted(finishes, finish);
    frontier.take(activity);
    frontier.markDone(activity);

    yield { scheme: 'serial', stage: stage++, eligible, placement: { choice, start, finish }, ready, ...failures };
  }
}

/** Caps the failed starts kept per run, to bound memory. Up to 316 activities, all are kept. */
const MAX_RECORDED_ATTEMPTS = 100_000;

/** The times tried before `start`: the ready time and each later finish time. */
function triesBefore(finishes: readonly number[], ready: number, start: number): number[] {
  return start === ready
    ? []
    : [ready, ...finishes.slice(countAtMost(finishes, ready), countAtMost(finishes, start - 1))];
}

function failedAttempts(
  project: Project,
  starts: Starts,
  profile: ResourceProfile,
  activity: number,
  tries: readonly number[],
): Pick<SerialStage, 'attempts' | 'unrecordedAttempts'> {
  const attempts = tries
    .slice(0, Math.floor(MAX_RECORDED_ATTEMPTS / project.activities.length))
    .map((start): Attempt => {
      const shortage = profile.shortage(activity, start);
      if (!shortage) throw new Error(`Activity ${activity} fits at ${start}, before its earliest fit.`);
      return { start, ...shortage, holders: holdersAt(project, starts, shortage.resource, shortage.time) };
    });
  return { attempts, unrecordedAttempts: tries.length - attempts.length };
}
