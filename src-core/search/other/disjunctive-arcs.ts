import { ABANDONED } from '../../kernel/decoder';
import { serialDecoder } from '../../kernel/serial-decoder';
import { isCriticalArc } from '../../project/critical-path';
import { featuresOf } from '../../project/links';
import type { Starts } from '../../project/model';
import { leftJustify, startOrder } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import { type IterationReport, type Iterations, LINK_FEATURES, type MethodKind } from '../method';
import type { Search } from '../search';
import {
  type Arc,
  type ArcNetwork,
  bareNetwork,
  type CandidateArc,
  candidateArcs,
  firstOverload,
  type Overload,
  withArcs,
} from './arc-network';

export type ArcEvent =
  | { readonly type: 'start'; readonly makespan: number }
  /** The first candidate is added. */
  | { readonly type: 'arc'; readonly overload: Overload; readonly candidates: readonly CandidateArc[] }
  /** `makespan` is measured after the serial scheme has closed the gaps. */
  | { readonly type: 'feasible'; readonly makespan: number }
  /** No removal of a critical arc leads to a shorter network. */
  | { readonly type: 'settled'; readonly tried: number };

/** A critical arc that is taken out, and the length that the repair has to beat. */
export interface Removal {
  readonly arc: Arc;
  readonly length: number;
}

export interface DisjunctiveArcsReport extends IterationReport {
  readonly kind: 'disjunctive-arcs';
  readonly event: ArcEvent;
  /** The early-start schedule, before the event's arc is added. */
  readonly starts: Starts;
  readonly length: number;
  readonly arcCount: number;
  /** The latest of the added arcs. */
  readonly arcs: readonly Arc[];
  readonly removal?: Removal;
}

const MAX_SHOWN_ARCS = 12;
/**
 * Until the first network is feasible, a serial pass is made after this many arcs, so that a stopped run has a result.
 */
const ARCS_PER_INTERIM_SCHEDULE = 100;

function show({ times, added }: ArcNetwork, event: ArcEvent, removal?: Removal) {
  return (): DisjunctiveArcsReport => ({
    kind: 'disjunctive-arcs',
    event,
    starts: times.earliestStart,
    length: times.length,
    arcCount: added.length,
    arcs: added.slice(-MAX_SHOWN_ARCS),
    removal,
  });
}

function* addAndRemoveArcs(search: Search): Iterations {
  const { project } = search;
  const decoder = serialDecoder(project);
  const serialPass = (network: ArcNetwork, times: Starts) => {
    const makespan = decoder.decode(Int32Array.from(startOrder(network.project, times)));
    return search.record(decoder.starts, makespan);
  };
  const closeGaps = (network: ArcNetwork) => {
    if (!featuresOf(project).negativeDistances) return serialPass(network, network.times.earliestStart);
    // A pass could not keep an activity ahead of its predecessor, and might end later than the network.
    const starts = leftJustify(project, network.times.earliestStart);
    return search.record(starts, makespanOf(project, starts));
  };

  /**
   * Adds arcs until nothing is overloaded. Gives up when the budget ends, or the network is as long as before
   * `removal`.
   */
  function* resolve(start: ArcNetwork, removal?: Removal): Generator<() => IterationReport, ArcNetwork | undefined> {
    let network = start;
    while (!search.done && network.times.length < (removal?.length ?? Infinity)) {
      const { times } = network;
      const overload = firstOverload(project, times.earliestStart);
      if (!overload) {
        yield show(network, { type: 'feasible', makespan: closeGaps(network) }, removal);
        return network;
      }
      const isDue = (network.added.length + 1) % ARCS_PER_INTERIM_SCHEDULE === 0;
      if (!removal && (isDue || search.schedules + 1 === search.budget.schedules))
        serialPass(network, times.latestStart);
      if (search.done) break;
      const candidates = candidateArcs(network, overload.members, removal?.arc);
      if (candidates.length === 0) break;
      const report = show(network, { type: 'arc', overload, candidates }, removal);
      network = withArcs(network, [{ from: candidates[0].from, to: candidates[0].to }]);
      // Each arc gives a new early-start schedule, which costs as much as a pass.
      search.record(network.times.earliestStart, ABANDONED);
      yield report;
    }
    return undefined;
  }

  const bare = bareNetwork(project);
  yield show(bare, { type: 'start', makespan: serialPass(bare, bare.times.latestStart) });
  let improved = yield* resolve(bare);
  while (improved) {
    const best: ArcNetwork = improved;
    const { times } = best;
    // An added arc whose head starts after its tail finishes delays nothing, and would only restrict the repair.
    const binding = best.added.filter(({ from, to }) => times.earliestFinish[from] === times.earliestStart[to]);
    const critical = binding.filter(({ from, to }) => isCriticalArc(times, from, to));
    improved = undefined;
    for (const arc of search.random.shuffled(critical)) {
      if (search.done) return;
      const others = binding.filter((other) => other !== arc);
      const loosened = withArcs(bare, others);
      search.record(loosened.times.earliestStart, ABANDONED);
      improved = yield* resolve(loosened, { arc, length: times.length });
      if (improved) break;
    }
    if (!improved && !search.done) yield show(best, { type: 'settled', tried: critical.length });
  }
}

export const disjunctiveArcs: MethodKind = {
  prefix: 'disjunctive-arcs',
  title: 'Disjunctive arcs',
  family: 'other',
  supports: LINK_FEATURES,
  about:
    'Starts everything as early as the arcs allow. Where a set of activities overloads a resource, it adds the arc between two of them that delays the project least. Once nothing is overloaded, it tries to do without each added critical arc. In the style of Shaffer and of Bell and Han.',
  defaultBudget: { schedules: 5000 },
  run: addAndRemoveArcs,
};
