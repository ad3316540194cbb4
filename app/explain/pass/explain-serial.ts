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

  if (frame.whole) {
    const why = explainChoice(pass, eligible, choice);
    if (start > ready)
      return paragraph(why, say`${summariseAttempts(project, stage)}, so it ${startsAt} and finishes at ${finish}.`);
    const when = predecessors.length > 0 ? say`, ${after},` : [];
    const opening = duration === 0 ? 'It takes no time and holds nothing' : 'It fits at once';
    return paragraph(why, say`${opening}, so it ${startsAt}${when} and finishes at ${finish}.`);
  }
  switch (frame.line) {
    case 'eligible':
      return eligible.length > 1
        ? say`Stage ${stage.stage}: ${chips(eligible, 8)} are ${strong('eligible')}, because all their predecessors are scheduled.`
        : say`Stage ${stage.stage}: ${chips(eligible)} is the one unscheduled activity whose predecessors are all scheduled.`;
    case 'choose':
      return explainChoice(pass, eligible, choice);
    case 'ready':
      return predecessors.length > 0
        ? say`By precedence, ${chosen} is ${strong(`ready at ${ready}`)}, ${after}.`
        : say`${chosen} has no predecessor, so it is ${strong('ready at 0')}.`;
    case 'attempt': {
      const { start, time, resource, free, holders } = frame.attempts[frame.attempts.length - 1];
      return say`Try ${atTime(start)}: ${chosen} needs ${unitsOf(project, resource, holds[resource])} until ${start + duration}, but ${freeUnits(free)} ${time > start ? say`at ${atTime(time)}` : 'then'}. ${chips(holders)} ${holders.length > 1 ? 'are' : 'is'} in the way.`;
    }
    case 'fit': {
      const skipped = stage.unrecordedAttempts > 0 ? say`${plural(stage.unrecordedAttempts, 'more time')} fail.` : [];
      const room =
        duration === 0
          ? 'it takes no time and holds nothing'
          : `there is room for ${duration > 1 ? `all ${duration} periods` : 'its one period'}`;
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
  const resources = [...new Set(attempts.map(({ resource }) => resource))];
  const shortages = attempts.filter((attempt, turn) => attempt.time !== attempts[turn - 1]?.time);
  if (resources.length === 1 && shortages.length <= 2 && unrecordedAttempts === 0) {
    const leaves = ({ holders, free, time }: Attempt) =>
      say`${chips(holders, 3)} ${holders.length > 1 ? 'leave' : 'leaves'} ${free ? `${free} free` : 'none'} at ${atTime(time)}`;
    const needs = unitsOf(project, resources[0], holds[resources[0]]);
    return say`It needs ${needs} for ${plural(duration, 'period')}, but ${joinWithAnd(shortages.map(leaves))}`;
  }
  const names = listWords(
    resources.map((resource) => project.resources[resource].name),
    3,
  );
  const holders = [...new Set(attempts.flatMap((attempt) => attempt.holders))];
  return say`It is ready at ${ready}, but ${attempts.length + unrecordedAttempts} start times lack ${names}, held by ${chips(holders, 3)}`;
}
