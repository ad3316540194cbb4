import { joinWithAnd, Named, named, paragraph, type Sentence, say, strong, symbol } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { amountInUnits, formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import type { Attempt, Decision, SerialStage } from '@core/sgs/stage';
import { listWords, plural } from '@core/text';
import { explainChoice } from './explain-choice';
import { explainOtherLimits, explainReady, isReadyByLagOrRelease, lastToFinish } from './explain-ready';
import type { Frame } from './frame';

/** `time` is in the file's unit. */
export const atTime = (time: number) => symbol(`t = ${time}`);

export const periods = (project: Project, time: number) =>
  `${formatTime(project, time)} ${timeInUnits(project, time) === 1 ? 'period' : 'periods'}`;

export const unitCount = (project: Project, units: number) =>
  `${formatAmount(project, units)} ${amountInUnits(project, units) === 1 ? 'unit' : 'units'}`;

/** "2 units", with the resource's name where there are several. */
export function unitsOf(project: Project, resource: number, units: number): string {
  return unitCount(project, units) + (project.resources.length > 1 ? ` of ${project.resources[resource].name}` : '');
}

export function freeUnits(project: Project, free: number): string {
  const units = amountInUnits(project, free);
  return units === 0 ? 'none is free' : `only ${units} ${units <= 1 ? 'is' : 'are'} free`;
}

/** "activity 2 leaves only 1 unit free". */
const leaves = (project: Project, { holders, free }: Attempt) =>
  say`${named(holders, 3)} ${holders.length > 1 ? 'leave' : 'leaves'} ${free ? `only ${unitCount(project, free)}` : 'none'} free`;

export function explainSerial(frame: Frame, stage: SerialStage, decision: Decision): Sentence {
  const { project, pass } = frame.run;
  const {
    eligible,
    ready,
    placement: { choice, start, finish },
  } = stage;
  const chosen = named(choice.activity);
  const { duration, holds, predecessors } = project.activities[choice.activity];
  const inUnits = (time: number) => timeInUnits(project, time);
  const lastPredecessors = lastToFinish(project, frame.starts, choice.activity);
  const byLag = isReadyByLagOrRelease(project, frame.starts, choice.activity);
  const readiness = byLag ? explainReady(project, frame.starts, choice.activity) : [];
  const after = say`when ${named(lastPredecessors, 3)} ${lastPredecessors.length > 1 ? 'finish' : 'finishes'}`;
  const whenReady = lastPredecessors.length > 0 ? say`, ${after}` : [];
  const startsAt = strong(`starts at ${inUnits(start)}`);

  const why = explainChoice(pass, decision, choice);
  const lands = say`${chosen} ${startsAt} and finishes at ${inUnits(finish)}`;
  const skipped =
    stage.unrecordedAttempts > 0 ? say`${plural(stage.unrecordedAttempts, 'more try fails', 'more tries fail')}.` : [];

  if (frame.granularity !== 'line' && frame.line !== 'attempt') {
    if (start > ready && frame.granularity === 'try')
      return paragraph(
        skipped,
        say`From ${atTime(timeInUnits(project, start))} there is room throughout, so ${lands}.`,
      );
    if (start > ready) return paragraph(why, readiness, say`${summariseAttempts(project, stage)}, so ${lands}.`);
    if (duration === 0)
      return paragraph(why, readiness, say`A milestone needs no room, so ${chosen} ${startsAt}${whenReady}.`);
    return paragraph(
      why,
      readiness,
      say`There is room ${byLag ? 'then' : predecessors.length > 0 ? after : 'at once'}, so ${lands}.`,
    );
  }
  switch (frame.line) {
    case 'eligible':
      return eligible.length > 1
        ? say`${Named(eligible, 8)} are ${strong('eligible')}: none waits for an unscheduled predecessor.`
        : say`Only ${chosen} is ${strong('eligible')}: ${stage.stage < project.activities.length ? 'every other unscheduled activity waits for a predecessor' : 'all the others are scheduled'}.`;
    case 'choose':
      return choice.reason === 'only' ? say`With nothing else to choose from, ${chosen} is taken.` : why;
    case 'ready': {
      const others = explainOtherLimits(project, frame.starts, choice.activity);
      if (byLag) return paragraph(readiness, others);
      return predecessors.length > 0
        ? paragraph(say`By precedence, ${chosen} is ${strong(`ready at ${inUnits(ready)}`)}, ${after}.`, others)
        : say`${Named(choice.activity)} has no predecessor, so it is ${strong('ready at 0')}.`;
    }
    case 'attempt': {
      const attempt = frame.attempts[frame.attempts.length - 1];
      const units = unitsOf(project, attempt.resource, holds[attempt.resource]);
      const later = attempt.time > attempt.start ? say` at ${atTime(timeInUnits(project, attempt.time))}` : [];
      const tries = say`Try ${atTime(timeInUnits(project, attempt.start))}`;
      const rest = say`: ${chosen} needs ${units} for ${periods(project, duration)}, but ${leaves(project, attempt)}${later}.`;
      if (frame.attempts.length > 1) return say`${tries}, the next finish${rest}`;
      return frame.granularity === 'line'
        ? say`${tries}${rest}`
        : paragraph(why, readiness, say`${tries}${whenReady}${rest}`);
    }
    case 'fit': {
      const room = duration === 0 ? 'a milestone needs no room' : 'there is room throughout';
      return paragraph(skipped, say`Try ${atTime(timeInUnits(project, start))}: ${room}, so ${chosen} ${startsAt}.`);
    }
    default:
      return say`${Named(choice.activity)} finishes at ${inUnits(start)} + ${inUnits(duration)} = ${strong(inUnits(finish))} and joins the scheduled set.`;
  }
}

function summariseAttempts(
  project: Project,
  { attempts, unrecordedAttempts, ready, placement }: SerialStage,
): Sentence {
  const { duration, holds } = project.activities[placement.choice.activity];
  const chosen = Named(placement.choice.activity);
  const resources = [...new Set(attempts.map(({ resource }) => resource))];
  const shortages = attempts.filter((attempt, turn) => attempt.time !== attempts[turn - 1]?.time);
  if (resources.length === 1 && shortages.length <= 2 && unrecordedAttempts === 0) {
    const needs = unitsOf(project, resources[0], holds[resources[0]]);
    return say`${chosen} needs ${needs} for ${periods(project, duration)}, but ${joinWithAnd(shortages.map((attempt) => say`${leaves(project, attempt)} at ${atTime(timeInUnits(project, attempt.time))}`))}`;
  }
  const names = listWords(
    resources.map((resource) => project.resources[resource].name),
    3,
  );
  const holders = [...new Set(attempts.flatMap((attempt) => attempt.holders))].sort((a, b) => a - b);
  const failures = plural(attempts.length + unrecordedAttempts, 'try fails', 'tries fail');
  const lack = project.resources.length > 1 && resources.length > 0 ? names : 'room';
  const inTheWay = holders.length > 0 ? say`, with ${named(holders, 3)} in the way` : [];
  return say`${chosen} is ready at ${atTime(timeInUnits(project, ready))}, but ${failures} for lack of ${lack}${inTheWay}`;
}
