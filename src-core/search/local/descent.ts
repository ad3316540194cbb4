import type { LocalIterations, Trajectory } from './trajectory';

/** Repeats `step`, which returns whether it improved the solution. When it does not, restarts from a random solution. */
function* descend(trajectory: Trajectory, step: () => LocalIterations<boolean>): LocalIterations {
  while (!trajectory.search.done) {
    yield* trajectory.start();
    while (!trajectory.search.done && (yield* step()));
  }
}

/** Moves to the first better neighbour, among at most `maxNeighbours`. */
export function firstFit(trajectory: Trajectory, maxNeighbours: number): LocalIterations {
  return descend(trajectory, function* () {
    const { moves, whole } = trajectory.neighbourhood(maxNeighbours);
    for (let count = 1; count <= moves.length && !trajectory.search.done; count++) {
      const neighbour = trajectory.evaluate(moves[count - 1]);
      const improved = neighbour.cost < trajectory.cost;
      const last = count === moves.length;
      yield* trajectory.decide(improved ? 'better' : last ? 'local-optimum' : 'not-better', neighbour, () => ({
        scan: { count, whole: whole && last, neighbours: [] },
      }));
      if (improved) return true;
    }
    return false;
  });
}

/** Moves to the best of at most `maxNeighbours` neighbours, if it is better. */
export function bestFit(trajectory: Trajectory, maxNeighbours: number): LocalIterations {
  return descend(trajectory, function* () {
    const { moves, whole } = trajectory.neighbourhood(maxNeighbours);
    const { seen, choice } = yield* trajectory.scan(moves);
    if (!choice) return false;
    const improved = choice.cost < trajectory.cost;
    const finished = seen.length === moves.length;
    yield* trajectory.decide(improved ? 'better' : finished ? 'local-optimum' : 'not-better', choice, () => ({
      scan: trajectory.showScan(seen, improved ? choice : undefined, whole && finished),
    }));
    return improved;
  });
}
