import { range, sumOf } from '../../numbers';
import { reachability } from '../../project/reachability';
import { realResources, type SurrogateResource } from '../relaxation/preemptive-bound';
import type { PartialSchedule } from './partial-schedule';

/**
 * Activities that share a resource, or a clique with capacity 1. `weights` are their demands. Sorted by decreasing
 * tail.
 */
interface Bottleneck {
  readonly members: Int32Array;
  readonly weights: Float64Array;
  readonly capacity: number;
}

const MAX_CLIQUES = 12;
/** The most pairs of activities to test while looking for cliques. */
const MAX_PAIR_TESTS = 2_000_000;

export type BoundKind = 'critical path' | 'workload' | 'one at a time';

/** Lower bounds on the makespan of any continuation of a partial schedule. */
export class NodeBounds {
  /** The bound that gave the last value. */
  kind: BoundKind = 'critical path';
  private readonly bottlenecks: Bottleneck[];

  constructor(
    private readonly state: PartialSchedule,
    surrogate?: SurrogateResource,
  ) {
    const { activities } = state.project;
    const bottleneck = (members: number[], weight: (j: number) => number, capacity: number): Bottleneck => {
      members.sort((a, b) => state.tails[b] - state.tails[a]);
      return { members: Int32Array.from(members), weights: Float64Array.from(members, weight), capacity };
    };
    const workloads = (list: readonly SurrogateResource[]) =>
      list.flatMap(({ capacity, demands }) => {
        const users = range(activities.length).filter((j) => demands[j] > 0);
        const exact = Number.isSafeInteger(sumOf(users, (j) => activities[j].duration * demands[j]));
        return exact ? [bottleneck(users, (j) => demands[j], capacity)] : [];
      });
    this.bottlenecks = [
      ...workloads(surrogate ? [surrogate] : []),
      ...findCliques(state).map((clique) => bottleneck(clique, () => 1, 1)),
      ...workloads(realResources(state.project)),
    ];
  }

  /** The lower bound at a node. It returns early once the bound reaches `enough`. */
  at(time: number, candidates: readonly number[], enough: number): number {
    const { state } = this;
    const { tails, complete } = state;
    let bound = time;
    this.kind = 'critical path';
    for (const j of candidates) bound = Math.max(bound, time + state.remaining(j, time) + tails[j]);
    for (const { members, weights, capacity } of this.bottlenecks) {
      if (bound >= enough) break;
      // The members so far all have at least j's tail, so the time for their work plus that tail is a bound.
      let work = 0;
      for (let place = 0; place < members.length; place++) {
        const j = members[place];
        if (complete[j]) continue;
        work += weights[place] * state.remaining(j, time);
        if (work <= (bound - time - tails[j]) * capacity) continue;
        bound = time + Math.ceil(work / capacity) + tails[j];
        this.kind = capacity === 1 ? 'one at a time' : 'workload';
      }
    }
    return bound;
  }
}

/** Finds cliques: sets of activities of which no two can overlap. Each is grown greedily, and the longest are kept. */
function findCliques({ project, durations }: PartialSchedule): number[][] {
  const { activities, resources } = project;
  const { precedes } = reachability(project);
  const clash = (a: number, b: number) =>
    resources.some(({ capacity }, k) => activities[a].holds[k] + activities[b].holds[k] > capacity);
  const apart = (a: number, b: number) => precedes(a, b) || precedes(b, a) || clash(a, b);
  const bulk = activities.map(({ holds }) => sumOf(holds.keys(), (k) => holds[k] / (resources[k].capacity || 1)));
  const timed = range(activities.length).filter((j) => durations[j] > 0);
  const orders = [(j: number) => durations[j], (j: number) => bulk[j], (j: number) => durations[j] * bulk[j]].map(
    (key) => timed.toSorted((a, b) => key(b) - key(a)),
  );

  const found = new Map<string, number[]>();
  let pairTests = 0;
  for (const seed of orders[2]) {
    for (const order of orders) {
      const clique = [seed];
      for (const j of order) {
        if (pairTests > MAX_PAIR_TESTS) break;
        pairTests += clique.length;
        if (j !== seed && clique.every((member) => apart(member, j))) clique.push(j);
      }
      // A clique that is only a chain of arcs adds nothing to the critical path bound.
      const isChain =
        clique.length < 200 && clique.every((a) => clique.every((b) => a === b || precedes(a, b) || precedes(b, a)));
      if (!isChain) found.set(clique.sort((a, b) => a - b).join(), clique);
    }
  }
  const length = (clique: number[]) => sumOf(clique, (j) => durations[j]);
  return [...found.values()].sort((a, b) => length(b) - length(a)).slice(0, MAX_CLIQUES);
}
