import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { countAtMost } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import { SCHEMES, type Scheme } from '../../sgs/stage';
import { ActivityLists } from '../representations/activity-list';
import { RegretLists } from '../sampling/regret-lists';
import type { Search } from '../search';
import type { Encoding } from './encoding';

export interface ListAndScheme {
  readonly list: Int32Array;
  scheme: Scheme;
}

/** Activity lists with one more gene, which picks the decoder. A child inherits that gene from its mother. */
export function selfAdaptingEncoding(search: Search): Encoding<ListAndScheme> {
  const { project, random } = search;
  const lists = new ActivityLists(search);
  const parallel = new ParallelDecoder(project);
  const { latestFinish, latestStart } = criticalPath(project);
  const startRules = [latestFinish, latestStart].map((values) => new RegretLists(project, random, values));

  return {
    createIndividual() {
      const scheme = random.pick(SCHEMES);
      const startLists = random.pick(startRules);
      const list = new Int32Array(project.activities.length);
      const genotype = { list, scheme };
      if (scheme === 'serial') return { genotype, makespan: lists.evaluate(startLists.draw(list)) };
      // Listed in order, the choices of a parallel pass decode to the same schedule, so one pass gives list and
      // makespan.
      const makespan = parallel.decode((state) => {
        const place = startLists.pick(state);
        list[state.decisions] = state.eligible[place];
        return place;
      });
      return { genotype, makespan: search.record(parallel.starts, makespan) };
    },
    clone: ({ list, scheme }) => ({ list: list.slice(), scheme }),
    evaluate: ({ list, scheme }) =>
      scheme === 'serial' ? lists.evaluate(list) : search.record(parallel.starts, parallel.decodeList(list)),
    genes: ({ list }) => lists.genes(list),
    cross(mother, father, fromFather, child) {
      lists.cross(mother.list, father.list, fromFather, child.list);
      child.scheme = mother.scheme;
    },
    mutate(genotype, rate) {
      // The parallel scheme seldom notices a swap of neighbours, so activities shift further.
      lists.mutateByShifts(genotype.list, rate);
      if (random.fraction() < rate) genotype.scheme = genotype.scheme === 'serial' ? 'parallel' : 'serial';
    },
    mutatedPlaces: (before, after) => shiftedPlaces(before.list, after.list),
    schemeOf: ({ scheme }) => scheme,
  };
}

/**
 * Finds the fewest shifted activities that turn `before` into `after`: those outside a longest common subsequence.
 * Returns their places in `after`.
 */
export function shiftedPlaces(before: Int32Array, after: Int32Array): number[] {
  const oldPlaces = new Int32Array(before.length);
  for (const [place, activity] of before.entries()) oldPlaces[activity] = place;
  const leastEnds: number[] = [];
  const lengths = Array.from(after, (activity) => {
    const length = countAtMost(leastEnds, oldPlaces[activity]);
    leastEnds[length] = oldPlaces[activity];
    return length + 1;
  });
  const shifted: number[] = [];
  for (let place = after.length - 1, wanted = leastEnds.length; place >= 0; place--) {
    if (lengths[place] === wanted) wanted--;
    else shifted.push(place);
  }
  return shifted.reverse();
}
