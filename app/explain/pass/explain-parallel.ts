import { Named, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { minOf, sumOf } from '@core/numbers';
import { type Project, type Starts, UNSCHEDULED } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { findRule } from '@core/rules/registry';
import { finishOf, readyTime } from '@core/schedule/schedule';
import type { Decision, ParallelStage } from '@core/sgs/stage';
import { explainChoice } from './explain-choice';
import { explainReady, hasLagsOrReleases, isReadyByLagOrRelease } from './explain-ready';
import { atTime, freeUnits, unitCount, unitsOf } from './explain-serial';
import type { Frame } from './frame';

/** Picks the verb form that suits a set of activities. */
const verb = (activities: readonly number[], one: string, many: string) => (activities.length === 1 ? one : many);

const withoutFullStop = (sentence: Sentence) => sentence.with(-1, String(sentence.at(-1)).slice(0, -1));

export function explainParallel(frame: Frame, stage: ParallelStage, decision: Decision): Sentence {
  const { project, pass } = frame.run;
  const { time, eligible, active, blocked, placement, crowdedOut } = stage;
  const finished = stage.complete.filter((j) => finishOf(project, frame.starts, j) === time);
  const returned = project.resources.length === 1 ? sumOf(finished, (j) => project.activities[j].holds[0]) : 0;
  const handedBack = returned > 0 ? ` and ${verb(finished, 'hands', 'hand')} back ${unitCount(project, returned)}` : '';
  const hasLags = hasLagsOrReleases(project);
  const { starts: before } = decision;
  const nowReady = [...eligible, ...blocked]
    .filter((j) => isReadyByLagOrRelease(project, before, j) && readyTime(project, before, j) === time)
    .sort((a, b) => a - b);
  const cause =
    finished.length > 0
      ? say`${named(finished, 3)} ${verb(finished, 'finishes', 'finish')}${handedBack}`
      : say`nothing finishes, but ${named(nowReady, 3)} ${verb(nowReady, 'becomes', 'become')} ready`;
  const clock =
    stage.stage === 1
      ? say`The clock starts at ${atTime(0)}.`
      : paragraph(
          say`The clock moves to ${atTime(timeInUnits(project, time))}, when ${cause}.`,
          nowReady.length > 0 ? explainReady(project, before, nowReady[0]) : [],
        );
  const nothingFits =
    blocked.length > 0
      ? say`${strong('Nothing can start')}. ${explainBlocked(project, stage)}`
      : say`${strong('Nothing can start')}: ${hasLags && !placement ? explainNoneReady(project, before) : 'every unscheduled activity waits for a predecessor.'}`;

  const byLine = frame.granularity === 'line';
  if (frame.line === 'clock') return clock;
  if (frame.line === 'sets') {
    const free = project.resources
      .map((_, k) => unitsOf(project, k, stage.free[k]))
      .slice(0, 6)
      .join(', ');
    const running =
      active.length > 0 ? say`${named(active)} ${verb(active, 'is', 'are')} still active` : say`nothing is active`;
    const done =
      finished.length > 0
        ? say`${Named(finished)} ${verb(finished, 'joins', 'join')} the complete set`
        : say`${stage.complete.length > 0 ? 'Nothing joins the complete set' : 'Nothing is complete'}`;
    return say`${done}, and ${running}.${free && ` Free now: ${free}.`}`;
  }
  if (!placement) return byLine ? nothingFits : paragraph(clock, nothingFits);
  if (frame.line === 'eligible') {
    const why = verb(
      eligible,
      `${hasLags ? 'it is ready' : 'its predecessors are complete'} and it fits`,
      `${hasLags ? 'they are ready' : 'their predecessors are complete'} and each fits`,
    );
    return paragraph(
      byLine ? [] : clock,
      say`${Named(eligible, 6)} ${verb(eligible, 'is', 'are')} ${strong('eligible')}${byLine ? `: ${why} now` : ''}.`,
      blocked.length > 0 ? explainBlocked(project, stage) : [],
    );
  }

  const why = explainChoice(pass, decision, placement.choice);
  if (frame.line === 'choose') return why;
  const end = placement.finish > time ? `finishes at ${timeInUnits(project, placement.finish)}` : 'is complete at once';
  const runs = say`${strong(`starts at ${timeInUnits(project, time)}`)} and ${end}`;
  const rest = eligible.filter((j) => j !== placement.choice.activity && !crowdedOut.includes(j));
  let next: Sentence = [];
  if (crowdedOut.length > 0) next = say`; ${named(crowdedOut, 3)} no longer ${verb(crowdedOut, 'fits', 'fit')}`;
  else if (rest.length > 0) next = say`; ${named(rest, 3)} still ${verb(rest, 'fits', 'fit')}`;
  const withClock = stage.opensStage && frame.granularity === 'stage' && stage.stage > 1;
  const starts = say`${Named(placement.choice.activity)} ${runs}${next}.`;
  const readied = hasLags ? explainReadied(project, frame.starts, placement.choice.activity) : [];
  if (byLine) return paragraph(starts, readied);
  // Where the reason names no other activity, one sentence says both.
  const { reason } = placement.choice;
  const isShort = reason === 'only' || reason === 'list' || (reason === 'rule' && !findRule(pass.rule).meaning);
  const told = isShort ? say`${withoutFullStop(why)}, so it ${runs}${next}.` : paragraph(why, starts);
  return paragraph(withClock ? clock : [], told, readied);
}

const haveStarted = (starts: Starts, activities: readonly number[]) =>
  activities.every((i) => starts[i] !== UNSCHEDULED);

/** Names the activity that is the next to become ready. */
function explainNoneReady(project: Project, starts: Starts): Sentence {
  const known = [...starts.keys()].filter(
    (j) => starts[j] === UNSCHEDULED && haveStarted(starts, project.activities[j].predecessors),
  );
  const soonest = minOf(known, (j) => readyTime(project, starts, j));
  const next = known.find((j) => readyTime(project, starts, j) === soonest) ?? known[0];
  return say`no activity is ready. ${explainReady(project, starts, next)}`;
}

/** Names the successors that need not wait once `activity` has started. */
function explainReadied(project: Project, starts: Starts, activity: number): Sentence {
  const ready = project.activities[activity].successors.filter(
    (j) => haveStarted(starts, project.activities[j].predecessors) && readyTime(project, starts, j) <= starts[activity],
  );
  if (ready.length === 0) return [];
  return say`Now ${named(ready, 3)} ${verb(ready, 'is', 'are')} ready too, as ${verb(ready, 'its', 'their')} links ask for no wait.`;
}

/** The first resource that keeps a ready activity from starting. */
export function lackedResource(project: Project, { free }: ParallelStage, activity: number): number {
  return project.activities[activity].holds.findIndex((units, k) => units > free[k]);
}

function explainBlocked(project: Project, stage: ParallelStage): Sentence {
  const { blocked, free, active } = stage;
  if (blocked.length > 1) return say`${Named(blocked, 4)} are ready, but too few units are free.`;
  const resource = lackedResource(project, stage, blocked[0]);
  const needs = unitsOf(project, resource, project.activities[blocked[0]].holds[resource]);
  const holders = active.filter((j) => project.activities[j].holds[resource] > 0);
  return say`${Named(blocked[0])} is ready, but needs ${needs} and ${freeUnits(project, free[resource])} while ${named(holders, 3)} ${verb(holders, 'runs', 'run')}.`;
}
