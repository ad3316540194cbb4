import { minOf } from '../../numbers';
import { type Project, type Starts, UNSCHEDULED } from '../../project/model';
import { ruleChooser } from '../../rules/choose';
import { DEFAULT_SEED, type Pass } from '../../rules/pass';
import { ruleFor } from '../../rules/registry';
import { ResourceProfile } from '../../schedule/profile';
import { emptySchedule, finishOf, readyTime } from '../../schedule/schedule';
import type { Choice } from '../../sgs/stage';
import { scheduledIn, unscheduledIn } from '../marking';

/** A student's partial schedule. Unlike a scheme's own, it may hold overloads, broken links and starts in the future. */
export interface Progress {
  readonly starts: Starts;
  readonly profile: ResourceProfile;
  /** The parallel scheme's clock and stage at the last start. */
  readonly clock: number;
  readonly stage: number;
}

/** What the scheme would do next. */
export interface Turn {
  readonly stage: number;
  /** Null in the serial scheme. */
  readonly time: number | null;
  /** The times that the clock stood at on its way, ending with `time`. */
  readonly stops: readonly number[];
  readonly active: readonly number[];
  readonly eligible: readonly number[];
  readonly choice: Choice;
  /** The eligible activities with the best priority value, the tie rule's choice first. */
  readonly best: readonly number[];
}

export const noProgress = (project: Project): Progress => ({
  starts: emptySchedule(project),
  profile: new ResourceProfile(project),
  clock: 0,
  stage: 1,
});

/** Where `turn` would start an eligible activity. */
export const rightStart = (project: Project, { starts, profile }: Progress, { time }: Turn, activity: number) =>
  time ?? profile.earliestFit(activity, readyTime(project, starts, activity));

/** The stage of the parallel scheme in which `time` falls, if that is no later than the turn's. */
export const stageAt = ({ stage, stops }: Turn, time: number) =>
  stage - stops.slice(1).filter((stop) => stop > time).length;

/** Adds an activity. `clock` is where that leaves the parallel scheme's clock. */
export function advance(progress: Progress, turn: Turn, activity: number, start: number, clock: number): Progress {
  const profile = progress.profile.copy();
  profile.reserve(activity, start);
  const stage = turn.time === null || clock > turn.time ? turn.stage + 1 : stageAt(turn, clock);
  return { starts: progress.starts.with(activity, start), profile, clock, stage };
}

/** The next turn of `pass`, as if the `ignored` activities were not there. Undefined if no other can be scheduled. */
export function nextTurn(
  project: Project,
  pass: Pass,
  { starts, profile, clock, stage }: Progress,
  ignored: readonly number[] = [],
): Turn | undefined {
  const frontier = unscheduledIn(starts).filter(
    (j) => !ignored.includes(j) && project.activities[j].predecessors.every((i) => starts[i] !== UNSCHEDULED),
  );
  if (frontier.length === 0) return undefined;
  const scheduled = scheduledIn(starts);
  const stops = [clock];
  let [eligible, active, time]: [number[], number[], number | null] = [frontier, [], null];
  if (pass.scheme === 'parallel') {
    const ready = frontier.map((j) => readyTime(project, starts, j));
    const events = [...ready, ...scheduled.map((j) => finishOf(project, starts, j))];
    for (let now = clock; ; stops.push(now)) {
      eligible = frontier.filter((j, place) => ready[place] <= now && !profile.shortage(j, now));
      if (eligible.length > 0) {
        time = now;
        active = scheduled.filter((j) => starts[j] <= now && now < finishOf(project, starts, j));
        break;
      }
      now = minOf(events, (event) => (event > now ? event : Infinity));
    }
  }
  const tieRule = pass.tieRule === undefined ? undefined : ruleFor(pass.scheme, pass.tieRule);
  const choose = ruleChooser(ruleFor(pass.scheme, pass.rule), tieRule, pass.seed ?? DEFAULT_SEED);
  const choice = choose({ project, index: scheduled.length, eligible, starts, time, active });
  const best = [choice.activity, ...choice.tied.filter((j) => j !== choice.activity)];
  return { stage: stage + stops.length - 1, time, stops, active, eligible, choice, best };
}

/** One step of a student's work, as the marking reconstructs it. */
export interface Move {
  readonly turn: Turn;
  readonly activity: number;
  /** The start that later steps build on. */
  readonly start: number;
  readonly clock: number;
  /** What is wrong: the priority, the start time, or that the activity is not eligible at all. */
  readonly fault?: 'choice' | 'start' | 'eligible';
}
