import { chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { capitalise } from '@core/text';
import type { DecodedGenotype, GenotypeStep } from './genotype-step';

const figure = (project: Project, value: number) => strong(formatTime(project, value));

function explainEffect({ change, plan: { project, makespan } }: DecodedGenotype): Sentence {
  if (!change) return say`The decoded schedule has a makespan of ${figure(project, makespan)}.`;
  const { moved, oldMakespan } = change;
  if (moved.length === 0) return say`The schedule stays the same: different genotypes can decode alike.`;
  const who = say`${chips(moved, 4)} ${moved.length > 1 ? 'move' : 'moves'}`;
  if (makespan === oldMakespan) return say`${who}, and the makespan stays ${figure(project, makespan)}.`;
  const way = makespan < oldMakespan ? 'falls' : 'rises';
  return say`${who}, and the makespan ${way} from ${formatTime(project, oldMakespan)} to ${figure(project, makespan)}.`;
}

function explainRepair({ plan: { project }, repair }: DecodedGenotype): Sentence {
  if (!repair) return [];
  const verdict = repair.overloaded
    ? say`Overloads raise the genotype’s cost to ${formatTime(project, repair.cost)}`
    : say`Nothing is overloaded`;
  return say`${verdict}; the repaired schedule has makespan ${figure(project, repair.plan.makespan)}.`;
}

export function explainStep(step: GenotypeStep, decoded: DecodedGenotype): Sentence {
  const { move } = decoded;
  if (step.kind === 'operator' && !move) return say`This operator found no move that keeps the genotype valid.`;
  const drawn = move ? say`${capitalise(move)}.` : say`A random genotype.`;
  return paragraph(step.kind === 'edit' ? step.description : drawn, explainEffect(decoded), explainRepair(decoded));
}
