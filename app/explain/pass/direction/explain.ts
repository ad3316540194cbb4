import { chip, Named, named, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { linkLabel, linksInto } from '@core/project/links';
import type { Project } from '@core/project/model';
import { amountInUnits, formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import { formatValue } from '@core/rules/rule';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import { partsOf } from '@core/sgs/parts';
import type { Choice, Decision, ParallelStage, SerialStage, Stage } from '@core/sgs/stage';
import { plural } from '@core/text';
import { explainChoice } from '../explain-choice';
import { lackedResource } from '../explain-parallel';
import type { Frame } from '../frame';
import { stageTime, wordsOf } from './words';

export function introduceDirection({ scheme, direction }: Pass): string {
  if (direction === 'bidirectional')
    return 'A front part grows from 0, and a rear part back from the unknown end T. Each stage goes to the side with the better priority value.';
  return scheme === 'serial'
    ? 'Working back from the unknown end T, each activity finishes as late as its successors and the resources allow.'
    : 'A clock runs back from the unknown end T, from start to start, and whatever fits finishes there.';
}

/** How the last step makes a schedule from 0 of what was placed. */
export function explainEnding({ run: { project, pass, stages }, starts }: Frame): Sentence {
  const { rear, ending } = partsOf(project, stages);
  const makespan = makespanOf(project, starts);
  if (!ending) return say`The front took every activity, so there is nothing to join`;
  if (pass.direction === 'bidirectional')
    return say`The rear part joins the front in the order of its starts, each activity as early as it fits`;
  const lead = makespanOf(project, rear);
  if (lead === makespan)
    return say`The first start is ${stageTime(project, lead, true)}, so the whole schedule moves to 0`;
  const held = starts.findIndex((start, j) => start === project.activities[j].release);
  return say`The whole schedule moves left until ${named(held)} starts at its release time, ${formatTime(project, starts[held])}`;
}

const verb = (activities: readonly number[], singular: string, plural: string) =>
  activities.length === 1 ? singular : plural;

function unitsOf(project: Project, resource: number, units: number): string {
  const { resources } = project;
  return (
    plural(amountInUnits(project, units), 'unit') + (resources.length > 1 ? ` of ${resources[resource].name}` : '')
  );
}

const onlyFree = (project: Project, free: number) => (free ? `only ${formatAmount(project, free)}` : 'none');

/** `sentence` after an opening phrase. */
const opened = (opening: string, [first, ...rest]: Sentence): Sentence =>
  opening && typeof first === 'string'
    ? [`${opening}, ${first.charAt(0).toLowerCase()}${first.slice(1)}`, ...rest]
    : [first, ...rest];

const sideOf = ({ rival, fromEnd }: Stage) => (rival ? `At the ${wordsOf(fromEnd).side}` : '');

/** Why this activity, and in a bidirectional pass, why this side. */
function explainSide(pass: Pass, stage: Stage, decision: Decision, choice: Choice): Sentence {
  const { rival, fromEnd, eligible } = stage;
  const isByValue = choice.reason !== 'only' && choice.reason !== 'override';
  const basis =
    fromEnd && isByValue ? (rival ? 'At the rear, on the reversed project' : 'On the reversed project') : sideOf(stage);
  const why = opened(basis, explainChoice(pass, decision, choice).filter(Boolean));
  if (!rival || choice.reason === 'override') return why;
  const value = choice.values[eligible.indexOf(choice.activity)];
  const [own, other] = [value, rival.value].map((each) => formatValue(findRule(pass.rule), decision.project, each));
  const there = say`${chip(rival.activity)} at the ${wordsOf(!fromEnd).side}`;
  if (Number.isNaN(value)) return paragraph(why, say`A side without a choice goes first.`);
  if (rival.activity === choice.activity) {
    const outcome = value === rival.value ? 'the same, so the front goes' : `${other}, against ${own} here`;
    return paragraph(why, say`At the ${wordsOf(!fromEnd).side} its value is ${outcome}.`);
  }
  if (value === rival.value) return paragraph(why, say`Its ${own} ties with ${there}, so the front goes.`);
  return paragraph(why, say`Its ${own} beats the ${other} of ${there}.`);
}

/** What sets the chosen activity's ready time, as a clause. */
function explainReady({ run }: Frame, { fromEnd, ready }: SerialStage, decision: Decision, activity: number): Sentence {
  const { project, starts } = decision;
  const { fars } = wordsOf(fromEnd);
  const binding = linksInto(project, activity).find(
    ({ predecessor, distance }) => starts[predecessor] + distance === ready,
  );
  if (!binding) return ready > 0 ? say`, its release time` : [];
  const { predecessor: neighbour, type, lag } = binding;
  // The reversed project reads each link from its other end.
  const stated = fromEnd ? type.replace(/SS|FF/, (same) => (same === 'SS' ? 'FF' : 'SS')) : type;
  const label = linkLabel(stated, timeInUnits(run.project, lag));
  if (!label) return say`, when ${named(neighbour)} ${fars}`;
  return say`, set by its ${label} link ${fromEnd ? 'to' : 'from'} ${named(neighbour)}`;
}

function explainSerial(frame: Frame, stage: SerialStage, decision: Decision): Sentence {
  const { project, pass } = frame.run;
  const { fromEnd, eligible, ready, placement, attempts, unrecordedAttempts } = stage;
  const { near, nears, fars, neighbour } = wordsOf(fromEnd);
  const at = (time: number) => stageTime(project, time, fromEnd);
  const { activity } = placement.choice;
  const { duration, holds } = project.activities[activity];
  const why = explainSide(pass, stage, decision, placement.choice);
  const reason = explainReady(frame, stage, decision, activity);
  const placed = strong(`${nears} at ${at(placement.start)}`);
  const lands = say`${chip(activity)} ${placed} and ${fars} at ${at(placement.finish)}`;
  const limit = fromEnd ? 'latest' : 'earliest';
  const failures = attempts.length + unrecordedAttempts;

  if (frame.line === 'attempt') {
    const { start, time, resource, free, holders } = frame.attempts[frame.attempts.length - 1];
    const isFirst = frame.attempts.length === 1;
    const where = time > start ? ` ${fromEnd ? 'just before' : 'at'} ${at(time)}` : '';
    const tries = say`Try a ${near} at ${at(start)}${isFirst ? reason : []}: ${chip(activity)} needs ${unitsOf(project, resource, holds[resource])}, but ${named(holders, 3)} ${verb(holders, 'leaves', 'leave')} ${onlyFree(project, free)} free${where}.`;
    return paragraph(isFirst && frame.granularity !== 'line' ? why : [], tries);
  }
  const skipped =
    unrecordedAttempts > 0 ? say`${plural(unrecordedAttempts, 'more try fails', 'more tries fail')}.` : [];
  if (frame.granularity !== 'line') {
    if (failures === 0)
      return paragraph(
        why,
        say`${Named(activity)} ${placed}${reason}${reason.length > 0 ? ',' : ''} and ${fars} at ${at(placement.finish)}.`,
      );
    if (frame.granularity === 'try') return paragraph(skipped, say`Now there is room throughout, so ${lands}.`);
    return paragraph(
      why,
      say`Its links allow a ${near} at ${at(ready)}, but ${plural(failures, 'try fails', 'tries fail')} for lack of room, so ${lands}.`,
    );
  }
  switch (frame.line) {
    case 'eligible':
      return opened(
        sideOf(stage),
        say`${Named(eligible, 8)} ${verb(eligible, 'is', 'are')} ${strong('eligible')}: no ${neighbour} is still to be placed.`.filter(
          Boolean,
        ),
      );
    case 'choose':
      return why;
    case 'ready':
      return say`By precedence, the ${strong(`${limit} ${near}`)} of ${named(activity)} is ${strong(at(ready))}${reason}.`;
    case 'fit':
      return paragraph(
        skipped,
        say`Try a ${near} at ${at(placement.start)}: ${duration === 0 ? 'a milestone needs no room' : 'there is room throughout'}.`,
      );
    default:
      return say`${Named(activity)} takes ${plural(timeInUnits(project, duration), 'period')}, so it ${strong(`${fars} at ${at(placement.finish)}`)} and joins the scheduled set.`;
  }
}

function explainParallel(frame: Frame, stage: ParallelStage, decision: Decision): Sentence {
  const { project, pass } = frame.run;
  const { fromEnd, rival, time, eligible, active, blocked, free, placement, crowdedOut } = stage;
  const { side, near, far, nears, fars, neighbour } = wordsOf(fromEnd);
  const at = (moment: number) => stageTime(project, moment, fromEnd);
  const passed = stage.complete.filter((j) => finishOf(project, frame.starts, j) === time);
  const cause =
    passed.length > 0
      ? say`when ${named(passed, 3)} ${verb(passed, fars, far)}`
      : say`when a lag${fromEnd ? '' : ' or a release time'} allows the next ${near}`;
  const theClock = `The ${rival ? `${side} ` : ''}clock`;
  const clock =
    time === 0
      ? say`${theClock} starts at ${at(0)}.`
      : say`${theClock} moves ${fromEnd ? 'back ' : ''}to ${at(time)}, ${cause}.`;
  let lack: Sentence = [];
  if (blocked.length > 1) lack = say`${Named(blocked, 4)} could ${near} here, but too few units are free.`;
  else if (blocked.length === 1) {
    const resource = lackedResource(project, stage, blocked[0]);
    const needs = unitsOf(project, resource, project.activities[blocked[0]].holds[resource]);
    lack = say`${Named(blocked)} needs ${needs}, with ${onlyFree(project, free[resource])} free.`;
  }

  const byLine = frame.granularity === 'line';
  if (frame.line === 'clock') return clock;
  if (frame.line === 'sets') {
    const units = free.slice(0, 6).map((left, k) => unitsOf(project, k, left));
    const running =
      active.length > 0 ? say`${Named(active)} ${verb(active, 'is', 'are')} active` : say`Nothing is active`;
    return say`${running} ${fromEnd ? 'just before' : 'at'} ${at(time)}.${units.length > 0 ? ` Free: ${units.join(', ')}.` : ''}`;
  }
  if (!placement) {
    const nothing = strong(`Nothing can ${near} here.`);
    return paragraph(
      byLine ? [] : clock,
      [nothing],
      lack.length > 0 ? lack : say`Every unscheduled activity waits for a ${neighbour}.`,
    );
  }
  if (frame.line === 'eligible')
    return paragraph(
      byLine ? [] : clock,
      say`${Named(eligible, 6)} ${verb(eligible, 'is', 'are')} ${strong('eligible')}.`,
      lack,
    );
  const why = explainSide(pass, stage, decision, placement.choice);
  if (frame.line === 'choose') return why;
  const next = crowdedOut.length > 0 ? say`; ${named(crowdedOut, 3)} no longer ${verb(crowdedOut, 'fits', 'fit')}` : [];
  const lands = say`${Named(placement.choice.activity)} ${strong(`${nears} at ${at(time)}`)} and ${fars} at ${at(placement.finish)}${next}.`;
  if (byLine) return lands;
  return paragraph(stage.opensStage && frame.granularity === 'stage' && time > 0 ? clock : [], why, lands);
}

/** A step of a backward or bidirectional pass. */
export const explainDirected = (frame: Frame, stage: Stage, decision: Decision): Sentence =>
  stage.scheme === 'serial' ? explainSerial(frame, stage, decision) : explainParallel(frame, stage, decision);
