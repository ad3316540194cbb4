import type { LocalIterations, Trajectory } from './trajectory';

export interface TabuSettings {
  /** The most neighbours to look at in one iteration. */
  readonly neighbours: number;
  /** For how many iterations a move may not be undone. */
  readonly tenure: number;
  /** After this many iterations without a new best, the search restarts. */
  readonly patience: number;
}

const MAX_SHOWN_ENTRIES = 6;

/** Goes to the best neighbour that is not tabu, even a worse one. A tabu move is allowed if it beats the best so far. */
export function* tabuSearch(trajectory: Trajectory, { neighbours, tenure, patience }: TabuSettings): LocalIterations {
  const { search } = trajectory;
  let list: { key: number; move: string; until: number }[] = [];
  let [iteration, stalled, restarts] = [0, 0, 0];
  const showList = (added?: number) => ({
    tabu: {
      tenure,
      added: added === undefined ? undefined : trajectory.describeTabu(added),
      size: list.length,
      entries: list
        .slice(-MAX_SHOWN_ENTRIES)
        .reverse()
        .map(({ key, move, until }) => ({ move, forbids: trajectory.describeTabu(key), left: until - iteration + 1 })),
    },
  });

  yield* trajectory.start(showList);
  while (!search.done) {
    iteration++;
    list = list.filter(({ until }) => until >= iteration);
    const { moves, whole } = trajectory.neighbourhood(neighbours);
    if (moves.length === 0 || stalled >= patience) {
      [list, stalled] = [[], 0];
      // Restarts alternate between the best solution and a new random one.
      yield* moves.length > 0 && restarts++ % 2 === 0 ? trajectory.returnToBest(showList) : trajectory.start(showList);
      continue;
    }
    const { seen, choice } = yield* trajectory.scan(moves, (move) => {
      const key = trajectory.tabuKey(move);
      return list.some((entry) => entry.key === key);
    });
    if (seen.length === 0) return;
    const details = () => ({
      ...showList(choice && trajectory.tabuKey(choice.move)),
      scan: trajectory.showScan(seen, choice, whole && seen.length === moves.length),
    });
    stalled = choice && choice.cost < trajectory.bestCost ? 0 : stalled + 1;
    if (!choice) {
      const cheapest = seen.reduce((best, neighbour) => (neighbour.cost < best.cost ? neighbour : best));
      yield* trajectory.decide('all-tabu', cheapest, details);
      continue;
    }
    const entry = {
      key: trajectory.tabuKey(choice.move),
      move: trajectory.describe(choice.move),
      until: iteration + tenure,
    };
    yield* trajectory.decide(choice.tabu ? 'aspiration' : 'best-allowed', choice, details);
    if (!search.done) list = [...list.filter(({ key }) => key !== entry.key), entry];
  }
}
