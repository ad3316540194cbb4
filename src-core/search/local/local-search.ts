import { clamp, sumOf } from '../../numbers';
import { LINK_FEATURES, type MethodKind, type NumberParameter, type Parameter, type ParameterValues } from '../method';
import { findRepresentation, REPRESENTATIONS } from '../representations';
import type { RepresentationKind } from '../representations/representation';
import { SCHEME_PARAMETER } from '../scheme-decoder';
import { anneal } from './annealing';
import { bestFit, firstFit } from './descent';
import { tabuSearch } from './tabu-search';
import { type LocalIterations, Trajectory } from './trajectory';

/** Bounds the memory of a neighbourhood, however large the budget. */
const MAX_NEIGHBOURS = 5000;

interface Strategy extends Pick<MethodKind, 'prefix' | 'title' | 'about'> {
  readonly parameters: readonly NumberParameter[];
  run(trajectory: Trajectory, values: Readonly<Record<string, number | undefined>>): LocalIterations;
}

function representationParameters({ operators, takesScheme }: RepresentationKind): Parameter[] {
  const operator = {
    key: 'operator',
    label: 'Operator',
    about: 'The change that turns a solution into a neighbour.',
    options: operators,
    default: Object.keys(operators)[0],
  };
  return takesScheme ? [operator, SCHEME_PARAMETER] : [operator];
}

function localSearch({ parameters, run, ...text }: Strategy): MethodKind {
  return {
    ...text,
    family: 'local-search',
    supports: LINK_FEATURES,
    slots: { representations: REPRESENTATIONS.map(({ id }) => id) },
    parameters: ({ representation }) => [
      ...representationParameters(findRepresentation(representation)),
      ...parameters,
    ],
    run(search, { representation }, { operator, scheme, ...numbers }: ParameterValues) {
      const opened = findRepresentation(representation).open(search, scheme === 'parallel' ? scheme : 'serial');
      return run(new Trajectory(search, opened, String(operator)), numbers as Record<string, number | undefined>);
    },
  };
}

const neighboursParameter = (about: string): NumberParameter => ({
  key: 'neighbours',
  label: 'Neighbours',
  about,
  min: 1,
  max: MAX_NEIGHBOURS,
  step: 1,
});

const shareOfBudget = ({ search }: Trajectory, share: number) =>
  clamp(Math.round(search.plannedSchedules * share), 20, MAX_NEIGHBOURS);

export const LOCAL_SEARCHES: readonly MethodKind[] = [
  localSearch({
    prefix: 'ffs',
    title: 'First fit search',
    about:
      'Tries the neighbours of the current solution in random order, and moves to the first that is better. Where none is, it has reached a local optimum and starts again from a new solution.',
    parameters: [
      neighboursParameter('The most neighbours to try before starting again. By default a fifth of the budget.'),
    ],
    run: (trajectory, { neighbours = shareOfBudget(trajectory, 1 / 5) }) => firstFit(trajectory, neighbours),
  }),
  localSearch({
    prefix: 'bfs',
    title: 'Best fit search',
    about:
      'Looks at all neighbours of the current solution, or a sample if they are too many, and moves to the best: steepest descent. At a local optimum it starts again from a new solution.',
    parameters: [neighboursParameter('The most neighbours to look at for one move. By default a tenth of the budget.')],
    run: (trajectory, { neighbours = shareOfBudget(trajectory, 1 / 10) }) => bestFit(trajectory, neighbours),
  }),
  localSearch({
    prefix: 'sa',
    title: 'Simulated annealing',
    about:
      'Draws one neighbour at a time. A worse one is accepted with a probability that falls with the loss and as the temperature cools, so the search can leave a local optimum. It runs several cooling chains, in the style of Bouleimen and Lecocq.',
    parameters: [
      {
        key: 'temperature',
        label: 'Temperature',
        about: 'At the start of each chain, as a multiple of the mean duration.',
        min: 0.001,
        max: 100,
        step: 0.001,
      },
      {
        key: 'cooling',
        label: 'Cooling',
        about: 'The share of the temperature that is left at the end of a chain.',
        min: 0.001,
        max: 1,
        step: 0.001,
        default: 0.2,
      },
      { key: 'chains', label: 'Chains', about: 'How often it cools.', min: 1, max: 1000, step: 1, default: 3 },
    ],
    run(trajectory, { temperature, cooling, chains }) {
      const { activities } = trajectory.search.project;
      const meanDuration = sumOf(activities, ({ duration }) => duration) / activities.length || 1;
      // A larger project needs its budget for the descent, and cannot afford to climb as often.
      const heat = temperature ?? clamp(6 / activities.length, 0.02, 0.5);
      return anneal(trajectory, {
        chains: Number(chains),
        endShare: Number(cooling),
        startTemperature: heat * meanDuration,
      });
    },
  }),
  localSearch({
    prefix: 'ts',
    title: 'Tabu search',
    about:
      'Moves to the best neighbour it looks at, even a worse one. Undoing a recent move is tabu, which keeps it from circling, unless that beats the best solution so far (aspiration). On schedule schemes it is in the style of Baar, Brucker and Knust.',
    parameters: [
      neighboursParameter('The most neighbours to look at for one move. By default it grows with the budget.'),
      {
        key: 'tenure',
        label: 'Tenure',
        about: 'For how many iterations a move may not be undone. By default it grows with the project.',
        min: 1,
        max: 1000,
        step: 1,
      },
      {
        key: 'patience',
        label: 'Patience',
        about: 'After this many iterations without a new best, it begins again.',
        min: 1,
        max: 1_000_000,
        step: 1,
        default: 40,
      },
    ],
    run(trajectory, values) {
      const { project, plannedSchedules } = trajectory.search;
      const {
        neighbours = clamp(Math.round(Math.sqrt(plannedSchedules) / 4), 4, 60),
        tenure = Math.round(Math.sqrt(project.activities.length)),
      } = values;
      return tabuSearch(trajectory, { neighbours, tenure, patience: Number(values.patience) });
    },
  }),
];
