import { batchDecoder, LANES, serialDecoder } from '../src-core/kernel/serial-decoder';
import { range, sumOf } from '../src-core/numbers';
import type { Project } from '../src-core/project/model';
import { Random } from '../src-core/random';
import { RegretLists } from '../src-core/search/sampling/regret-lists';
import { solve } from '../src-core/search/solve';
import { baselineDecoder } from './baseline';

/** Microseconds per schedule. */
export interface Speeds {
  readonly baseline: number;
  readonly single: number;
  readonly batch: number;
  readonly best: number;
}

const LISTS = 1000;
const ROUNDS = 3;
const BEST_SCHEDULES = 50_000;

/** Returns the sum of the lists' makespans. */
type DecodeAll = (lists: readonly Int32Array[]) => number;

const oneByOne =
  (decode: (list: Int32Array) => number): DecodeAll =>
  (lists) =>
    sumOf(lists, decode);

function singly(project: Project): DecodeAll {
  const decoder = serialDecoder(project);
  return oneByOne((list) => decoder.decode(list));
}

function inBatches(project: Project): DecodeAll {
  const decoder = batchDecoder(project);
  return (lists) => {
    let sum = 0;
    for (let first = 0; first < lists.length; first += LANES) {
      for (let lane = 0; lane < LANES; lane++) decoder.lanes[lane].list.set(lists[first + lane]);
      decoder.decodeLanes(LANES);
      for (let lane = 0; lane < LANES; lane++) sum += decoder.lanes[lane].makespan;
    }
    return sum;
  };
}

/** Times the decoders, in Node or a browser's worker. They take turns, so that the machine's load affects all alike. */
export function measureSpeeds(projects: readonly Project[]): Speeds {
  const milliseconds = { baseline: 0, single: 0, batch: 0, best: 0 };
  let bestSchedules = 0;
  for (const project of projects) {
    const { activities, resources } = project;
    // Equal priority values make the sampling uniform over the eligible activities.
    const source = new RegretLists(
      project,
      new Random(1),
      activities.map(() => 0),
    );
    const lists = range(LISTS).map(() => source.draw());
    const baseline = baselineDecoder({
      durations: activities.map(({ duration }) => duration),
      demands: activities.map(({ holds }) => holds),
      capacities: resources.map(({ capacity }) => capacity),
      predecessors: activities.map(({ predecessors }) => predecessors),
    });
    const decoders = { baseline: oneByOne(baseline), single: singly(project), batch: inBatches(project) };
    const sums = new Set<number>();
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of ['baseline', 'single', 'batch'] as const) {
        const began = performance.now();
        sums.add(decoders[name](lists));
        milliseconds[name] += performance.now() - began;
      }
    }
    if (sums.size > 1) throw new Error(`The decoders disagree on ${project.name}.`);
    const { schedules, seconds } = solve(project, 'best', { schedules: BEST_SCHEDULES });
    bestSchedules += schedules;
    milliseconds.best += seconds * 1000;
  }
  const decoded = projects.length * LISTS * ROUNDS;
  return {
    baseline: (1000 * milliseconds.baseline) / decoded,
    single: (1000 * milliseconds.single) / decoded,
    batch: (1000 * milliseconds.batch) / decoded,
    best: (1000 * milliseconds.best) / bestSchedules,
  };
}
