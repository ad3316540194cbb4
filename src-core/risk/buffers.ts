import { maxOf, sumOf } from '../numbers';
import type { Project } from '../project/model';
import { LINK, TURN_IN_LIST } from './criticality';
import { type Sampled, shareOf } from './makespans';
import { TOLERANCE } from './network';
import type { Outcome, Simulation } from './simulation';

/** Half of the chain's mean durations, or the root of the summed squares of its safeties, each two standard deviations. */
export const BUFFER_RULES = ['half-length', 'root-square'] as const;
export type BufferRule = (typeof BUFFER_RULES)[number];

export interface ChainStep {
  readonly activity: number;
  /** What ties it to the step before: a link, a resource, or its turn in a serial policy's list. */
  readonly waitedFor: 'predecessor' | { readonly resource: number } | 'list' | 'release' | 'nothing';
}

export interface TimeBuffer {
  /** The chain that it protects, in order. */
  readonly activities: readonly number[];
  /** The activity of the critical chain that this one feeds, or null for the project's end. */
  readonly into: number | null;
  /** The planned finish of the chain's last activity. The buffer lies from here to `start + size`. */
  readonly start: number;
  readonly size: number;
  /** The time from `start` until the plan needs the chain. A larger feeding buffer does not fit. 0 for the project's. */
  readonly room: number;
  /** The simulated chance that the chain, or for the project buffer the project, finishes by the buffer's end. */
  readonly holds: Sampled;
}

export interface Buffers {
  readonly project: TimeBuffer;
  readonly feeding: readonly TimeBuffer[];
}

export interface CriticalChainPlan {
  /** The policy's schedule with mean durations. Every activity stays at its early start. */
  readonly plan: Outcome;
  readonly chain: readonly ChainStep[];
  readonly buffers: Readonly<Record<BufferRule, Buffers>>;
  readonly replications: number;
}

type Chain = Pick<TimeBuffer, 'activities' | 'into' | 'start' | 'room'>;

export function criticalChainPlan(simulation: Simulation, replications: number): CriticalChainPlan {
  const { project, means, standardDeviations, execution } = simulation;
  const plan = simulation.plan();
  const chain = traceChain(simulation, plan);
  const activities = chain.map(({ activity }) => activity);
  const chains = [
    { activities, into: null, start: plan.makespan, room: 0 },
    ...feedingChains(project, plan, activities),
  ];
  const sizes = [
    chains.map(({ activities }) => sumOf(activities, (j) => means[j]) / 2),
    chains.map(({ activities }) => Math.sqrt(sumOf(activities, (j) => (2 * standardDeviations[j]) ** 2))),
  ];

  const held = sizes.map(() => new Int32Array(chains.length));
  for (let r = 0; r < replications; r++) {
    const makespan = simulation.run(r);
    for (let c = 0; c < chains.length; c++) {
      const { activities, start } = chains[c];
      const delay = (c === 0 ? makespan : execution.finishes[activities[activities.length - 1]]) - start;
      for (let rule = 0; rule < sizes.length; rule++) if (delay <= sizes[rule][c] + TOLERANCE) held[rule][c]++;
    }
  }
  const [halfLength, rootSquare] = sizes.map((size, rule): Buffers => {
    const [project, ...feeding] = chains.map((protectedChain, c) => ({
      ...protectedChain,
      size: size[c],
      holds: shareOf(held[rule][c], replications),
    }));
    return { project, feeding };
  });
  return { plan, chain, buffers: { 'half-length': halfLength, 'root-square': rootSquare }, replications };
}

/** `plan` must be the simulation's last run, whose waits are followed back from the end. */
function traceChain({ critical: { causes, reasons }, project }: Simulation, plan: Outcome): ChainStep[] {
  const chain: ChainStep[] = [];
  let activity = plan.order.findLast((j) => plan.finishes[j] >= plan.makespan - TOLERANCE) ?? -1;
  while (activity >= 0) {
    // The activities ahead in the list start at the same time, so the chain goes on with what they waited for.
    let waiting = activity;
    while (causes[waiting] >= 0 && reasons[waiting] === TURN_IN_LIST) waiting = causes[waiting];
    let waitedFor: ChainStep['waitedFor'] = 'list';
    if (causes[activity] < 0) waitedFor = project.activities[activity].release ? 'release' : 'nothing';
    else if (waiting === activity)
      waitedFor = reasons[activity] === LINK ? 'predecessor' : { resource: reasons[activity] };
    chain.push({ activity, waitedFor });
    activity = causes[waiting];
  }
  return chain.reverse();
}

/** For each activity off the critical chain that leads into it or into the end: the longest path off it up to there. */
function feedingChains({ activities, topologicalOrder }: Project, plan: Outcome, chain: readonly number[]): Chain[] {
  const onChain = new Set(chain);
  const lengths = activities.map(() => 0);
  const previous: (number | undefined)[] = [];
  const chains: Chain[] = [];
  for (const j of topologicalOrder.filter((activity) => !onChain.has(activity))) {
    const { predecessors, successors } = activities[j];
    const feeders = predecessors.filter((i) => !onChain.has(i));
    const longest = maxOf(feeders, (i) => lengths[i], 0);
    previous[j] = feeders.find((i) => lengths[i] === longest);
    lengths[j] = longest + plan.durations[j];

    const into = chain.find((activity) => successors.includes(activity)) ?? null;
    if ((into === null && successors.length > 0) || lengths[j] === 0) continue;
    const path: number[] = [];
    for (let step: number | undefined = j; step !== undefined; step = previous[step]) path.push(step);
    const start = plan.finishes[j];
    const room = Math.max(0, (into === null ? plan.makespan : plan.starts[into]) - start);
    chains.push({ activities: path.reverse(), into, start, room });
  }
  return chains.sort((a, b) => a.start - b.start);
}
