import { Named, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { sumOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { findRule } from '@core/rules/registry';
import { finishOf } from '@core/schedule/schedule';
import type { Decision, ParallelStage } from '@core/sgs/stage';
import { plural } from '@core/text';
import { explainChoice } from './explain-choice';
import { atTime, freeUnits, unitsOf } from './explain-serial';
import type { Frame } from './frame';

/** Picks the verb form that suits a set of activities. */
const verb = (activities: readonly number[], one: string, many: string) => (activities.length === 1 ? one : many);

const withoutFullStop = (sentence: Sentence) => sentence.with(-1, String(sentence.at(-1)).slice(0, -1));

export function explainParallel(frame: Frame, stage: ParallelStage, decision: Decision): Sentence {
  const { project, pass } = frame.run;
  const { time, eligible, active, blocked, placement, crowdedOut } = stage;
  const finished = stage.complete.filter((j) => finishOf(project, frame.starts, j) === time);
  const returned = project.resources.length === 1 ? sumOf(finished, (j) => project.activities[j].holds[0]) : 0;
  const handedBack = returned > 0 ? ` and ${verb(finished, 'hands', 'hand')} back ${plural(returned, 'unit')}` : '';
  const clock =
    stage.stage === 1
      ? say`The clock starts at ${atTime(0)}.`
      : say`The clock moves to ${atTime(time)}, when ${named(finished, 3)} ${verb(finished, 'finishes', 'finish')}${handedBack}.`;
  const nothingFits =
    blocked.length > 0
      ? say`${strong('Nothing can start')}. ${explainBlocked(project, stage)}`
      : say`${strong('Nothing can start')}: every unscheduled activity waits for a predecessor.`;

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
        : say`Nothing is complete`;
    return say`${done}, and ${running}.${free && ` Free now: ${free}.`}`;
  }
  if (!placement) return byLine ? nothingFits : paragraph(clock, nothingFits);
  if (frame.line === 'eligible') {
    const why = verb(
      eligible,
      'its predecessors are complete and it fits',
      'their predecessors are complete and each fits',
    );
    return paragraph(
      byLine ? [] : clock,
      say`${Named(eligible, 6)} ${verb(eligible, 'is', 'are')} ${strong('eligible')}${byLine ? `: ${why} now` : ''}.`,
      blocked.length > 0 ? explainBlocked(project, stage) : [],
    );
  }

  const why = explainChoice(pass, decision, placement.choice);
  if (frame.line === 'choose') return why;
  const end = placement.finish > time ? `finishes at ${placement.finish}` : 'is complete at once';
  const runs = say`${strong(`starts at ${time}`)} and ${end}`;
  const rest = eligible.filter((j) => j !== placement.choice.activity && !crowdedOut.includes(j));
  let next: Sentence = [];
  if (crowdedOut.length > 0) next = say`; ${named(crowdedOut, 3)} no longer ${verb(crowdedOut, 'fits', 'fit')}`;
  else if (rest.length > 0) next = say`; ${named(rest, 3)} still ${verb(rest, 'fits', 'fit')}`;
  const withClock = stage.opensStage && frame.granularity === 'stage' && stage.stage > 1;
  const starts = say`${Named(placement.choice.activity)} ${runs}${next}.`;
  if (byLine) return starts;
  // Where the reason names no other activity, one sentence says both.
  const { reason } = placement.choice;
  const isShort = reason === 'only' || reason === 'list' || (reason === 'rule' && !findRule(pass.rule).meaning);
  const told = isShort ? say`${withoutFullStop(why)}, so it ${runs}${next}.` : paragraph(why, starts);
  return paragraph(withClock ? clock : [], told);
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
  return say`${Named(blocked[0])} is ready, but needs ${needs} and ${freeUnits(free[resource])} while ${named(holders, 3)} ${verb(holders, 'runs', 'run')}.`;
}
