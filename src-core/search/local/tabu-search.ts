import type { Steps, Walk } from './walk';

export interface TabuSettings {
  /** The most neighbours to look at in one iteration. */
  readonly neighbours: number;
  /** For how many iterations a move may not be undone. */
  readonly tenure: number;
  /** After this many iterations without a new best, the walk begins again. */
  readonly patience: number;
}

const MAX_SHOWN_ENTRIES = 6;

/** Goes to the best neighbour that is not tabu, even a worse one. A tabu move is allowed if it beats the best so far. */
export function* tabuSearch(walk: Walk, { neighbours, tenure, patience }: TabuSettings): Steps {
  const { search } = walk;
  let list: { key: number; move: string; until: number }[] = [];
  let [iteration, stalled, beginnings] = [0, 0, 0];
  const showList = () => ({
    tabu: {
      tenure,
      size: list.length,
      entries: list
        .slice(-MAX_SHOWN_ENTRIES)
        .reverse()
        .map(({ move, until }) => ({ move, left: until - iteration + 1 })),
    },
  });

  yield* walk.start(showList);
  while (!search.done) {
    iteration++;
    list = list.filter(({ until }) => until >= iteration);
    const { moves, whole } = walk.neighbourhood(neighbours);
    if (moves.length === 0 || stalled >= patience) {
      [list, stalled] = [[], 0];
      // By turns it searches on around the best solution, and looks elsewhere.
      yield* moves.length > 0 && beginnings++ % 2 === 0 ? walk.returnToBest(showList) : walk.start(showList);
      continue;
    }
    const { seen, choice } = yield* walk.scan(moves, (move) => {
      const key = walk.tabuKey(move);
      return list.some((entry) => entry.key === key);
    });
    if (seen.length === 0) return;
    const details = () => ({ ...showList(), scan: walk.showScan(seen, choice, whole && seen.length === moves.length) });
    stalled = choice && choice.cost < walk.bestCost ? 0 : stalled + 1;
    if (!choice) {
      const cheapest = seen.reduce((best, neighbour) => (neighbour.cost < best.cost ? neighbour : best));
      yield* walk.decide('all-tabu', cheapest, details);
      continue;
    }
    const entry = { key: walk.tabuKey(choice.move), move: walk.describe(choice.move), until: iteration + tenure };
    yield* walk.decide(choice.tabu ? 'aspiration' : 'best-allowed', choice, details);
    if (!search.done) list = [...list.filter(({ key }) => key !== entry.key), entry];
  }
}
