import { maxOf, minOf, range } from '../numbers';
import { isPlainLink, linksInto } from '../project/links';
import { type Project, type Starts, UNSCHEDULED } from '../project/model';
import { ResourceProfile } from '../schedule/profile';
import { finishOf, holdersAt, readyTime } from '../schedule/schedule';
import type { Mistake } from './mistake';
import { type Answer, placementOf, rightAnswer, type Situation } from './questions';

/** Undefined for the right answer. */
export function markAnswer(situation: Situation, answer: Answer): Mistake | undefined {
  const { kind } = situation.question;
  if ((kind === 'eligible') === (typeof answer === 'number')) throw new Error(`That is no answer to "${kind}".`);
  if (typeof answer !== 'number') return markEligible(situation, answer);
  if (kind === 'choice') return markChoice(situation, answer);
  return kind === 'start' ? markStart(situation, answer) : markClock(situation, answer);
}

export const scheduledIn = (starts: Starts) => range(starts.length).filter((j) => starts[j] !== UNSCHEDULED);
export const unscheduledIn = (starts: Starts) => range(starts.length).filter((j) => starts[j] === UNSCHEDULED);

/** The link that sets the ready time of an activity whose predecessors are all scheduled, if one does. */
export function bindingLink(project: Project, starts: Starts, activity: number) {
  const ready = readyTime(project, starts, activity);
  return linksInto(project, activity).find(({ predecessor, distance }) => starts[predecessor] + distance === ready);
}

/** The unscheduled activities whose links and release time let them start at `time`, and no sooner. */
export const becomingReady = (project: Project, starts: Starts, time: number) =>
  unscheduledIn(starts).filter((j) => !obstacleTo(project, starts, j, null) && readyTime(project, starts, j) === time);

const NOT_READY: readonly Mistake['kind'][] = ['before-ready', 'link-ignored', 'before-release'];

/**
 * Why `activity` cannot be added to the partial schedule `starts` at time `start`. With null, only precedence counts.
 */
export function obstacleTo(
  project: Project,
  starts: Starts,
  activity: number,
  start: number | null,
): Mistake | undefined {
  if (starts[activity] !== UNSCHEDULED) return { kind: 'already-scheduled', activity };
  const { predecessors, release = 0 } = project.activities[activity];
  const open = predecessors.find((i) => starts[i] === UNSCHEDULED);
  if (open !== undefined) return { kind: 'predecessor-unscheduled', activity, predecessor: open };
  if (start === null) return undefined;

  const ready = readyTime(project, starts, activity);
  const link = bindingLink(project, starts, activity);
  if (start < ready && link)
    return {
      kind: isPlainLink(link) ? 'before-ready' : 'link-ignored',
      activity,
      start,
      predecessor: link.predecessor,
    };
  if (start < release) return { kind: 'before-release', activity, start };

  const shortage = ResourceProfile.of(project, starts).shortage(activity, start);
  if (!shortage) return undefined;
  const attempt = { start, ...shortage, holders: holdersAt(project, starts, shortage.resource, shortage.time) };
  return { kind: shortage.time > start ? 'capacity-at-start-only' : 'resources-ignored', activity, attempt };
}

function markEligible(situation: Situation, answer: readonly number[]): Mistake | undefined {
  const { project, starts, time, eligible } = situation;
  const given = new Set(answer);
  const extra = answer.find((j) => !eligible.includes(j));
  const missing = eligible.find((j) => !given.has(j));
  const isGiven = (set: readonly number[]) => set.length === given.size && set.every((j) => given.has(j));
  const frontier = unscheduledIn(starts).filter((j) => !obstacleTo(project, starts, j, null));

  if (extra !== undefined) {
    const obstacleToExtra = (j: number) => obstacleTo(project, starts, j, time);
    // Blame the other scheme only if an activity is not ready yet. A lack of capacity has a simpler explanation.
    const example = answer.map(obstacleToExtra).find((obstacle) => obstacle && NOT_READY.includes(obstacle.kind));
    if (time !== null && example && isGiven(frontier)) return { kind: 'other-scheme', time, example };
    return obstacleToExtra(extra);
  }
  if (missing === undefined) return undefined;
  const example: Mistake = { kind: 'overlooked', activity: missing };
  if (time !== null || given.size === 0) return example;

  const profile = ResourceProfile.of(project, starts);
  const lastStart = maxOf(starts, (start) => start, 0);
  const clock = profile.times.find(
    (t) =>
      t >= lastStart && isGiven(frontier.filter((j) => readyTime(project, starts, j) <= t && !profile.shortage(j, t))),
  );
  return clock === undefined ? example : { kind: 'other-scheme', time: clock, example };
}

export function markChoice(situation: Situation, activity: number): Mistake | undefined {
  const { project, starts, time, eligible } = situation;
  const { choice } = placementOf(situation);
  if (activity === choice.activity) return undefined;
  if (!eligible.includes(activity)) return obstacleTo(project, starts, activity, time);
  if (choice.tied.includes(activity)) return { kind: 'tie', activity };
  // The value is not the best, so if it is the minimum or the maximum, the rule was applied backwards.
  const ends = [minOf, maxOf].map((end) => end(choice.values, (value) => value));
  return { kind: ends.includes(choice.values[eligible.indexOf(activity)]) ? 'rule-backwards' : 'not-best', activity };
}

export function markStart(situation: Situation, start: number): Mistake | undefined {
  const { project, starts, time } = situation;
  const { choice, start: right } = placementOf(situation);
  const { activity } = choice;
  if (start === right) return undefined;
  if (time !== null) return { kind: 'not-at-clock', activity, start };
  const obstacle = obstacleTo(project, starts, activity, start);
  if (obstacle) return obstacle;
  const passesOthers = scheduledIn(starts).some(
    (j) => (starts[j] > right && starts[j] <= start) || finishOf(project, starts, j) === start,
  );
  return { kind: passesOthers ? 'gap-missed' : 'needless-wait', activity, start };
}

function markClock(situation: Situation, time: number): Mistake | undefined {
  const { project, starts } = situation;
  const right = Number(rightAnswer(situation));
  if (time === right) return undefined;
  if (time <= (situation.time ?? 0)) return { kind: 'clock-not-moved', time };
  const finishingAt = (moment: number) => scheduledIn(starts).find((j) => finishOf(project, starts, j) === moment);
  if (time > right && finishingAt(right) === undefined)
    return { kind: 'ready-time-missed', time, activity: becomingReady(project, starts, right)[0] };
  const activity = finishingAt(time);
  return activity === undefined ? { kind: 'no-finish', time } : { kind: 'wrong-finish', time, activity };
}
