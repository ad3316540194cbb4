import { paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { GeneticReport } from '@core/search/genetic/generation-log';
import { formatNumber, plural } from '@core/text';
import type { BredChild } from './breed-child';

export function explainGeneration(project: Project, { generations, proven }: GeneticReport): Sentence {
  const latest = generations.at(-1);
  if (!latest) return say`The first population is being drawn.`;
  const { number, size, makespans, newcomers } = latest;
  const [best, worst] = [makespans[0], makespans[makespans.length - 1]].map((time) => formatTime(project, time));
  const spread = best === worst ? say`only makespan ${strong(best)}` : say`makespans of ${strong(best)} to ${worst}`;
  return paragraph(
    number === 0
      ? say`The first population has ${plural(size, 'random member')}, with ${spread}.`
      : say`Generation ${formatNumber(number)} has ${spread}; ${newcomers} of its ${size} members ${newcomers === 1 ? 'is' : 'are'} new.`,
    proven ? say`${best} meets the lower bound, so the search ends.` : [],
  );
}

export function explainChild(project: Project, { mating, fromRun, unjustified }: BredChild): Sentence {
  const { fromFather, mutated, child, crossed } = mating;
  const [first, last] = [fromFather.indexOf(true) + 1, fromFather.lastIndexOf(true) + 1];
  const count = fromFather.filter(Boolean).length;
  const stretch = first === last ? `place ${first}` : `places ${first} to ${last}`;
  const places = count === last - first + 1 && count > 0 ? stretch : plural(count, 'place');
  const taken =
    child.genes[0].text === ''
      ? `fills ${places} with the father’s first unused ${count === 1 ? 'activity' : 'activities'}, the rest with the mother’s`
      : `takes ${places} from the father, the rest from the mother`;
  const changes = [
    mutated.length > 0 && plural(mutated.length, 'gene'),
    child.scheme !== crossed.scheme && 'the decoder',
  ].filter(Boolean);
  const makespan = strong(formatTime(project, child.makespan));
  const decoding =
    unjustified === undefined
      ? say`gives makespan ${makespan}`
      : say`gives makespan ${formatTime(project, unjustified)}, and justification ${makespan}`;
  return fromRun
    ? say`This child, which no other of its generation beats, ${taken}. Mutation changes ${changes.join(' and ') || 'nothing'}; decoding ${decoding}.`
    : say`This trial child ${taken}. Decoding ${decoding}. The run is not affected.`;
}
