import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { countAtMost } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import { SCHEMES, type Scheme } from '../../sgs/stage';
import { ActivityLists } from '../representations/activity-list';
import { RegretLists } from '../sampling/regret-lists';
import type { Search } from '../search';
import type { Species } from './species';

export interface ListAndScheme {
  readonly list: Int32Array;
  scheme: Scheme;
}

/** Activity lists with one more gene, which picks the decoder. A child has its mother's. */
export function selfAdaptingSpecies(search: Search): Species<ListAndScheme> {
  const { project, random } = search;
  const lists = new ActivityLists(search);
  const parallel = new ParallelDecoder(project);
  const { latestFinish, latestStart } = criticalPath(project);
  const startRules = [latestFinish, latestStart].map((values) => new RegretLists(project, random, values));

  return {
    found() {
      const scheme = random.pick(SCHEMES);
      const startLists = random.pick(startRules);
      const list = new Int32Array(project.activities.length);
      const genotype = { list, scheme };
      if (scheme === 'serial') return { genotype, makespan: lists.evaluate(startLists.draw(list)) };
      // The choices of a parallel pass, as a list, decode to that pass's schedule. So one pass gives both.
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

/** The places in `after` of the fewest activities whose shifts explain it: all but a longest subsequence in the old order. */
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
