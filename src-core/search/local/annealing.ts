import type { Annealing } from './insight';
import type { Steps, Walk } from './walk';

export interface Cooling {
  readonly chains: number;
  readonly startTemperature: number;
  /** The share of the start temperature that is left at the end of a chain. */
  readonly endShare: number;
}

/** Each chain has an equal share of the budget, over which it cools geometrically. Later chains reheat the best solution. */
export function* anneal(walk: Walk, { chains, startTemperature, endShare }: Cooling): Steps {
  const { search } = walk;
  let chain = 1;
  const state = (temperature: number, lottery?: Annealing['lottery']) => () => ({
    annealing: { temperature, startTemperature, chain, chains, lottery },
  });
  yield* walk.start(state(startTemperature));
  while (!search.done) {
    const position = search.progress * chains;
    const due = Math.min(chains, Math.floor(position) + 1);
    const temperature = startTemperature * endShare ** (position - due + 1);
    if (due > chain) {
      chain = due;
      yield* walk.returnToBest(state(temperature));
      continue;
    }
    const move = walk.randomMove();
    if (!move) {
      yield* walk.start(state(temperature));
      continue;
    }
    const neighbour = walk.weigh(move);
    const loss = neighbour.cost - walk.cost;
    if (loss <= 0) {
      yield* walk.decide(loss < 0 ? 'better' : 'equal', neighbour, state(temperature));
      continue;
    }
    const lottery = { probability: Math.exp(-loss / temperature), draw: search.random.fraction() };
    yield* walk.decide(
      lottery.draw < lottery.probability ? 'lucky' : 'unlucky',
      neighbour,
      state(temperature, lottery),
    );
  }
}
