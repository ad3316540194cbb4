import { type Iterations, LINK_FEATURES, type MethodKind, type Parameter, type ParameterValues } from '../method';
import { activityList } from '../representations/activity-list';
import type { GeneticRepresentationKind } from '../representations/genetic-operators';
import { priorityRule } from '../representations/priority-rule';
import { randomKey } from '../representations/random-key';
import { SCHEME_PARAMETER } from '../scheme-decoder';
import type { Search } from '../search';
import { CROSSOVERS, type Crossover } from './crossover';
import { type Encoding, type EncodingName, encodingOf } from './encoding';
import { evolve, populationFor } from './evolve';
import { selfAdaptingEncoding } from './self-adapting';

const GENETIC_REPRESENTATIONS: readonly GeneticRepresentationKind[] = [activityList, randomKey, priorityRule];

const geneticRepresentation = (id: string) => GENETIC_REPRESENTATIONS.find((kind) => kind.id === id) ?? activityList;

/**
 * The self-adapting algorithm's share of the default population. Its shift mutation keeps a smaller population diverse,
 * which leaves budget for the extra generations that large projects need.
 */
const selfAdaptingShare = (activities: number) => (activities > 90 ? 0.5 : 0.75);

const geneticParameters = (share = 1, proviso = ''): Parameter[] => [
  {
    key: 'population',
    label: 'Population',
    about: `Members of each generation. By default it grows with the budget: ${populationFor(1000, share)} for 1,000 schedules, ${populationFor(5000, share)} for 5,000.${proviso}`,
    min: 2,
    max: 2000,
    step: 1,
  },
  {
    key: 'crossover',
    label: 'Crossover',
    about: 'Where a child changes from one parent to the other: at one cut, at two, or by a coin toss at each place.',
    options: CROSSOVERS,
    default: 'two-point',
  },
  {
    key: 'mutation',
    label: 'Mutation rate',
    about: 'The probability that mutation tries a change at each place of a child.',
    min: 0,
    max: 1,
    step: 0.01,
    default: 0.05,
  },
];

const SELF_ADAPTING = 'self-adapting';

export function openEncoding(search: Search, { representation, scheme }: EncodingName): Encoding<unknown> {
  if (representation === SELF_ADAPTING) return selfAdaptingEncoding(search);
  return encodingOf(geneticRepresentation(representation).open(search, scheme));
}

function runGenetic(search: Search, representation: string, values: ParameterValues, share = 1): Iterations {
  const encodingName: EncodingName = { representation, scheme: values.scheme === 'parallel' ? 'parallel' : 'serial' };
  return evolve(search, openEncoding(search, encodingName), {
    population: Number(values.population ?? populationFor(search.plannedSchedules, share)),
    crossover: values.crossover as Crossover,
    mutation: Number(values.mutation),
    encodingName,
  });
}

export const genetic: MethodKind = {
  prefix: 'ga',
  title: 'Genetic algorithm',
  family: 'genetic',
  supports: LINK_FEATURES,
  about:
    'Random pairs of a population have two children each, by crossover and mutation, and the best of parents and children survive. On activity lists this is Hartmann’s algorithm of 1998; on keys and rules it is in its style.',
  slots: { representations: GENETIC_REPRESENTATIONS.map(({ id }) => id) },
  parameters: ({ representation }) => [
    ...geneticParameters(),
    ...(geneticRepresentation(representation).takesScheme ? [SCHEME_PARAMETER] : []),
  ],
  run: (search, { representation }, values) => runGenetic(search, representation, values),
};

export const selfAdapting: MethodKind = {
  prefix: 'ga:self-adapting',
  title: 'Self-adapting genetic algorithm',
  family: 'genetic',
  supports: LINK_FEATURES,
  about:
    'In the style of Hartmann (2002): each activity list carries one more gene, which picks the serial or the parallel scheme as its decoder. The decoder that suits the project spreads through the population.',
  parameters: () => geneticParameters(selfAdaptingShare(0), ' Above 90 activities it is a third smaller.'),
  run: (search, _, values) =>
    runGenetic(search, SELF_ADAPTING, values, selfAdaptingShare(search.project.activities.length)),
};
