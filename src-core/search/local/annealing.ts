import type { Annealing } from './report';
import type { LocalIterations, Trajectory } from './trajectory';

export interface Cooling {
  readonly chains: number;
  readonly startTemperature: number;
  /** The share of the start temperature that is left at the end of a chain. */
  readonly endShare: number;
}

/** Each chain cools geometrically over an equal share of the budget. Later chains start from the best solution. */
export function* anneal(trajectory: Trajectory, { chains, startTemperature, endShare }: Cooling): LocalIterations {
  const { search } = trajectory;
  let chain = 1;
  let progress = 0;
  const state = (temperature: number, acceptance?: Annealing['acceptance']) => () => ({
    annealing: { temperature, startTemperature, endShare, progress, chain, chains, acceptance },
  });
  yield* trajectory.start(state(startTemperature));
  while (!search.done) {
    progress = search.progress;
    const position = progress * chains;
    const due = Math.min(chains, Math.floor(position) + 1);
    const temperature = startTemperature * endShare ** (position - due + 1);
    if (due > chain) {
      chain = due;
      yield* trajectory.returnToBest(state(temperature));
      continue;
    }
    const move = trajectory.randomMove();
    if (!move) {
      yield* trajectory.start(state(temperature));
      continue;
    }
    const neighbour = trajectory.evaluate(move);
    const loss = neighbour.cost - trajectory.cost;
    if (loss <= 0) {
      yield* trajectory.decide(loss < 0 ? 'better' : 'equal', neighbour, state(temperature));
      continue;
    }
    const acceptance = { probability: Math.exp(-loss / temperature), draw: search.random.fraction() };
    yield* trajectory.decide(
      acceptance.draw < acceptance.probability ? 'worse-accepted' : 'worse-rejected',
      neighbour,
      state(temperature, acceptance),
    );
  }
}
