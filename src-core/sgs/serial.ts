import type { Project, Starts } from '../project/model';
import { ResourceProfile } from '../schedule/profile';
import { emptySchedule, holdersAt, readyTime } from '../schedule/schedule';
import { Frontier } from './frontier';
import type { Attempt, Chooser, SerialStage } from './stage';

/** The serial schedule generation scheme: one activity per stage, as early as it fits. */
export function* serialScheme(project: Project, choose: Chooser): Generator<SerialStage> {
  const starts = emptySchedule(project);
  const profile = new ResourceProfile(project);
  const frontier = new Frontier(project);

  // for each stage g = 1 … n
  for (let stage = 1; stage <= project.activities.length; stage++) {
    // find the eligible set D_g
    const eligible = frontier.activities;

    // choose j from D_g
    const choice = choose({ project, index: stage - 1, eligible, starts, time: null, active: [] });
    const { activity } = choice;

    // earliest start by precedence
    const ready = readyTime(project, starts, activity);

    // first time from there with enough capacity
    const start = profile.earliestFit(activity, ready);
    const failures = failedAttempts(project, starts, profile, activity, ready, start);

    // fix the finish F_j and add j to S_g
    const finish = start + project.activities[activity].duration;
    starts[activity] = start;
    profile.reserve(activity, start);
    frontier.take(activity);
    frontier.markDone(activity);

    yield { scheme: 'serial', stage, eligible, placement: { choice, start, finish }, ready, ...failures };
  }
}

/** Caps the failed starts kept per run, to bound memory. Up to 316 activities, all are kept. */
const MAX_RECORDED_ATTEMPTS = 100_000;

/** The times tried before `start`: the ready time and each later finish time. */
function failedAttempts(
  project: Project,
  starts: Starts,
  profile: ResourceProfile,
  activity: number,
  ready: number,
  start: number,
): Pick<SerialStage, 'attempts' | 'unrecordedAttempts'> {
  const maxAttempts = Math.floor(MAX_RECORDED_ATTEMPTS / project.activities.length);
  const attempts: Attempt[] = [];
  let time = ready;
  for (; time < start && attempts.length < maxAttempts; time = profile.nextChange(time)) {
    const shortage = profile.shortage(activity, time);
    if (!shortage) throw new Error(`Activity ${activity} fits at ${time}, before its earliest fit.`);
    attempts.push({ start: time, ...shortage, holders: holdersAt(project, starts, shortage.resource, shortage.time) });
  }
  return { attempts, unrecordedAttempts: profile.stepAt(start) - profile.stepAt(time) };
}
