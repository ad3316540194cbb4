import { paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { GeneticReport, Mating } from '@core/search/genetic/generation-log';
import { formatNumber, plural } from '@core/text';

/** The places before which the child changes from one parent to the other. */
export function cutsOf({ fromFather }: Mating): number[] {
  return [...fromFather.keys()].filter((place) => place > 0 && fromFather[place] !== fromFather[place - 1]);
}

function inheritance(mating: Mating, uniform: boolean): Sentence {
  const { fromFather, mutated, child, crossed } = mating;
  const [first, last] = [fromFather.indexOf(true) + 1, fromFather.lastIndexOf(true) + 1];
  const stretch = first === last ? `place ${first}` : `places ${first} to ${last}`;
  const places = uniform || first === 0 ? plural(fromFather.filter(Boolean).length, 'place') : stretch;
  const isList = child.genes[0].text === '';
  const taken = isList
    ? `fills ${places} with the father’s first unused activities and the rest with the mother’s`
    : `takes ${places} from the father and the rest from the mother`;
  const changes = [
    mutated.length > 0 && plural(mutated.length, 'gene'),
    child.scheme !== crossed.scheme && 'the decoder',
  ].filter(Boolean);
  return say`Its best child ${taken}; mutation changed ${changes.join(' and ') || 'nothing'}.`;
}

export function explainGeneration({ generations, mating, crossover, proven }: GeneticReport): Sentence {
  const latest = generations.at(-1);
  if (!latest) return say`The first population is being drawn.`;
  const { number, size, makespans, newcomers } = latest;
  const [best, worst] = [makespans[0], makespans[makespans.length - 1]].map(formatNumber);
  const spread = best === worst ? say`a makespan of ${strong(best)}` : say`makespans of ${strong(best)} to ${worst}`;
  const end = proven ? say`${best} meets the lower bound, so the search ends.` : [];
  if (!mating) return paragraph(say`The first population, of ${size}, is drawn at random and has ${spread}.`, end);
  const survivors = say`${newcomers} of the ${size} survivors ${newcomers === 1 ? 'is a child' : 'are children'}`;
  return paragraph(
    say`In generation ${formatNumber(number)}, ${survivors}, and the population has ${spread}.`,
    inheritance(mating, crossover === 'uniform'),
    end,
  );
}
