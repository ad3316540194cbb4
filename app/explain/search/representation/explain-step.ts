import { chips, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { capitalise, formatNumber } from '@core/text';
import type { DecodedGenotype, GenotypeStep } from './genotype-step';

const figure = (value: number) => strong(formatNumber(value));

function explainEffect({ change, plan: { makespan } }: DecodedGenotype): Sentence {
  if (!change) return say`The decoded schedule has a makespan of ${figure(makespan)}.`;
  const { moved, oldMakespan } = change;
  if (moved.length === 0) return say`The schedule stays the same: different genotypes can decode alike.`;
  const who = say`${chips(moved, 4)} ${moved.length > 1 ? 'move' : 'moves'}`;
  if (makespan === oldMakespan) return say`${who}, and the makespan stays ${figure(makespan)}.`;
  const way = makespan < oldMakespan ? 'falls' : 'rises';
  return say`${who}, and the makespan ${way} from ${formatNumber(oldMakespan)} to ${figure(makespan)}.`;
}

function explainRepair({ repair }: DecodedGenotype): Sentence {
  if (!repair) return [];
  const verdict = repair.overloaded
    ? say`Overloads raise the genotype’s cost to ${formatNumber(repair.cost)}`
    : say`Nothing is overloaded`;
  return say`${verdict}; the repaired schedule has makespan ${figure(repair.plan.makespan)}.`;
}

export function explainStep(step: GenotypeStep, decoded: DecodedGenotype): Sentence {
  const { move } = decoded;
  if (step.kind === 'operator' && !move) return say`This operator found no move that keeps the genotype valid.`;
  const drawn = move ? say`${capitalise(move)}.` : say`A random genotype.`;
  return paragraph(step.kind === 'edit' ? step.description : drawn, explainEffect(decoded), explainRepair(decoded));
}
