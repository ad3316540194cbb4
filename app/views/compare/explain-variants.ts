import { chip, joinWithAnd, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import { type Difference, differencesOf, isRelaxation } from '@core/project/variant';
import { plural, shorten } from '@core/text';
import { type ComparedRun, isSameMethod } from './compared-run';
import { linksLabel } from './variants';

const MAX_NAMED = 3;

function clause(project: Project, difference: Difference): Sentence {
  if (difference.kind === 'arc') {
    return say`${chip(difference.to)} ${strong(difference.present ? 'must wait' : 'need not wait')} for ${chip(difference.from)}`;
  }
  if (difference.kind === 'link') {
    const [own, other] = [difference.own, difference.other].map((links) => linksLabel(project, links));
    const [from, to] = [chip(difference.from), chip(difference.to)];
    if (!own) return say`${to} has ${strong('no link')} from ${from} instead of ${other}`;
    return say`the link from ${from} to ${to} is ${strong(own)}${other ? ` instead of ${other}` : ', and is new'}`;
  }
  const instead = ` instead of ${(difference.kind === 'duration' ? formatTime : formatAmount)(project, difference.other)}`;
  if (difference.kind === 'duration')
    return say`${chip(difference.activity)} takes ${strong(plural(timeInUnits(project, difference.own), 'period'))}${instead}`;
  const name = shorten(project.resources[difference.resource].name, 40);
  return say`the capacity of ${name} is ${strong(formatAmount(project, difference.own))}${instead}`;
}

/** Names how the two sides' projects differ, from the side that was changed. Empty if they do not. */
export function explainVariants(left: ComparedRun, right: ComparedRun): Sentence {
  const [word, own, other] = right.side.changes?.length ? ['right', right, left] : ['left', left, right];
  const { project } = own.plan;
  const differences = differencesOf(project, other.plan.project);
  if (differences.length === 0) return [];
  const named = differences.length > MAX_NAMED ? differences.slice(0, MAX_NAMED - 1) : differences;
  const rest = differences.length > named.length ? [say`${differences.length - named.length} more things differ`] : [];
  return say`On the ${word}, ${joinWithAnd([...named.map((difference) => clause(project, difference)), ...rest])}.`;
}

/** Points out that one method does worse on the project with the looser constraints. Empty if it does not. */
export function explainAnomaly(left: ComparedRun, right: ComparedRun): Sentence {
  if (left.plan.makespan === right.plan.makespan || !isSameMethod(left.side, right.side)) return [];
  const [longer, shorter] = left.plan.makespan > right.plan.makespan ? [left, right] : [right, left];
  const differences = differencesOf(longer.plan.project, shorter.plan.project);
  return differences.length > 0 && differences.every(isRelaxation)
    ? say`The easier project gets the longer schedule.`
    : [];
}
