import type { Steps, Walk } from './walk';

/** Takes the first better neighbour. After a whole neighbourhood, or `most` neighbours, without one it starts anew. */
export function* firstFit(walk: Walk, most: number): Steps {
  const { search } = walk;
  while (!search.done) {
    yield* walk.start();
    for (let improved = true; improved && !search.done; ) {
      const { moves, whole } = walk.neighbourhood(most);
      improved = false;
      for (let count = 1; count <= moves.length && !improved && !search.done; count++) {
        const neighbour = walk.weigh(moves[count - 1]);
        improved = neighbour.cost < walk.cost;
        const last = count === moves.length;
        yield* walk.decide(improved ? 'better' : last ? 'local-optimum' : 'not-better', neighbour, () => ({
          scan: { count, whole: whole && last, neighbours: [] },
        }));
      }
    }
  }
}

/** Takes the best neighbour, of at most `most`, while it is better. Then it starts anew. */
export function* bestFit(walk: Walk, most: number): Steps {
  const { search } = walk;
  while (!search.done) {
    yield* walk.start();
    for (let improved = true; improved && !search.done; ) {
      const { moves, whole } = walk.neighbourhood(most);
      const { seen, choice } = yield* walk.scan(moves);
      if (!choice) break;
      improved = choice.cost < walk.cost;
      const finished = seen.length === moves.length;
      yield* walk.decide(improved ? 'better' : finished ? 'local-optimum' : 'not-better', choice, () => ({
        scan: walk.showScan(seen, improved ? choice : undefined, whole && finished),
      }));
    }
  }
}
