import { chip, chips, joinWithAnd, paragraph, type Sentence, say, strong, symbol } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { finishOf } from '@core/schedule/schedule';
import type { Attempt, SerialStage } from '@core/sgs/stage';
import { listWords, plural } from '@core/text';
import { explainChoice } from './explain-choice';
import type { Frame } from './frame';

export const atTime = (time: number) => symbol(`t = ${time}`);

/** "2 units", with the resource's name where there are several. */
export function unitsOf({ resources }: Project, resource: number, units: number): string {
  return resources.length > 1 ? `${units} of ${resources[resource].name}` : plural(units, 'unit');
}

export const freeUnits = (free: number) =>
  free === 0 ? 'none is free' : `only ${free} ${free === 1 ? 'is' : 'are'} free`;

const leaves = ({ holders, free }: Attempt) =>
  say`${chips(holders, 3)} ${holders.length > 1 ? 'leave' : 'leaves'} ${free ? `only ${free}` : 'none'} free`;

export function explainSerial(frame: Frame, stage: SerialStage): Sentence {
  const { project, pass } = frame.run;
  const {
    eligible,
    ready,
    placement: { choice, start, finish },
  } = stage;
  const chosen = chip(choice.activity);
  const { duration, holds, predecessors } = project.activities[choice.activity];
  const lastPredecessors = predecessors.filter((i) => finishOf(project, frame.starts, i) === ready);
  const after = say`when ${chips(lastPredecessors, 3)} ${lastPredecessors.length > 1 ? 'finish' : 'finishes'}`;
  const startsAt = strong(`starts at ${start}`);

  const why = explainChoice(pass, eligible, choice);
  const lands = say`${chosen} ${startsAt} and finishes at ${finish}`;
  const skipped =
    stage.unrecordedAttempts > 0 ? say`${plural(stage.unrecordedAttempts, 'more try fails', 'more tries fail')}.` : [];

  if (frame.granularity !== 'line' && frame.line !== 'attempt') {
    if (start > ready && frame.granularity === 'try')
      return paragraph(skipped, say`From ${atTime(start)} there is room throughout, so ${lands}.`);
    if (start > ready) return paragraph(why, say`${summariseAttempts(project, stage)}, so ${lands}.`);
    const when = predecessors.length > 0 ? say` from ${atTime(ready)}, ${after}` : say` at once`;
    return paragraph(
      why,
      duration === 0
        ? say`A milestone needs no room, so ${chosen} ${startsAt}.`
        : say`There is room${when}, so ${lands}.`,
    );
  }
  switch (frame.line) {
    case 'eligible':
      return eligible.length > 1
        ? say`Stage ${stage.stage}: ${chips(eligible, 8)} are ${strong('eligible')}, because all their predecessors are scheduled.`
        : say`Stage ${stage.stage}: ${chips(eligible)} is the one unscheduled activity whose predecessors are all scheduled.`;
    case 'choose':
      return why;
    case 'ready':
      return predecessors.length > 0
        ? say`By precedence, ${chosen} is ${strong(`ready at ${ready}`)}, ${after}.`
        : say`${chosen} has no predecessor, so it is ${strong('ready at 0')}.`;
    case 'attempt': {
      const attempt = frame.attempts[frame.attempts.length - 1];
      const needs = say`${chosen} needs ${unitsOf(project, attempt.resource, holds[attempt.resource])}`;
      const problem =
        attempt.time > attempt.start
          ? say`runs into ${atTime(attempt.time)}, where ${leaves(attempt)}`
          : leaves(attempt);
      const tries = say`Try ${atTime(attempt.start)}`;
      const rest = say`: ${needs} until ${attempt.start + duration}, but ${problem}.`;
      if (frame.granularity === 'line') return say`${tries}${rest}`;
      if (frame.attempts.length > 1) return say`${tries}, the next finish${rest}`;
      return paragraph(why, say`${tries}${predecessors.length > 0 ? say`, ${after}` : []}${rest}`);
    }
    case 'fit': {
      const room = duration === 0 ? 'a milestone needs no room' : 'there is room throughout';
      return paragraph(skipped, say`Try ${atTime(start)}: ${room}, so ${chosen} ${startsAt}.`);
    }
    default:
      return say`${chosen} finishes at ${start} + ${duration} = ${strong(finish)} and joins the scheduled set.`;
  }
}

function summariseAttempts(
  project: Project,
  { attempts, unrecordedAttempts, ready, placement }: SerialStage,
): Sentence {
  const { duration, holds } = project.activities[placement.choice.activity];
  const chosen = chip(placement.choice.activity);
  const resources = [...new Set(attempts.map(({ resource }) => resource))];
  const shortages = attempts.filter((attempt, turn) => attempt.time !== attempts[turn - 1]?.time);
  if (resources.length === 1 && shortages.length <= 2 && unrecordedAttempts === 0) {
    const needs = unitsOf(project, resources[0], holds[resources[0]]);
    return say`${chosen} needs ${needs} for ${plural(duration, 'period')}, but ${joinWithAnd(shortages.map((attempt) => say`${leaves(attempt)} at ${atTime(attempt.time)}`))}`;
  }
  const names = listWords(
    resources.map((resource) => project.resources[resource].name),
    3,
  );
  const holders = [...new Set(attempts.flatMap((attempt) => attempt.holders))];
  return say`${chosen} is ready at ${ready}, but ${attempts.length + unrecordedAttempts} tries fail for lack of ${project.resources.length > 1 ? names : 'room'}, with ${chips(holders, 3)} in the way`;
}
