import { serialDecoder } from '../src-core/kernel/serial-decoder';
import { range } from '../src-core/numbers';
import type { Project } from '../src-core/project/model';
import { Random } from '../src-core/random';
import { RegretLists } from '../src-core/search/sampling/regret-lists';
import { solve } from '../src-core/search/solve';
import { baselineDecoder } from './baseline';

/** Microseconds per schedule. */
export interface Speeds {
  readonly baseline: number;
  readonly decoder: number;
  readonly best: number;
}

const LISTS = 1000;
const ROUNDS = 3;
const BEST_SCHEDULES = 50_000;

/** Runs in Node and in a browser's worker alike. The contenders take turns on each project, so that all meet the same noise. */
export function measureSpeeds(projects: readonly Project[]): Speeds {
  const milliseconds = { baseline: 0, decoder: 0, best: 0 };
  let bestSchedules = 0;
  for (const project of projects) {
    const { activities, resources } = project;
    // Under equal values every eligible activity is as likely as the next.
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
    const decoder = serialDecoder(project);
    const contenders = { baseline, decoder: (list: Int32Array) => decoder.decode(list) };
    const sums = { baseline: 0, decoder: 0 };
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of ['baseline', 'decoder'] as const) {
        const began = performance.now();
        for (const list of lists) sums[name] += contenders[name](list);
        milliseconds[name] += performance.now() - began;
      }
    }
    if (sums.baseline !== sums.decoder) throw new Error(`The decoders disagree on ${project.name}.`);
    const { schedules, seconds } = solve(project, 'best', { schedules: BEST_SCHEDULES });
    bestSchedules += schedules;
    milliseconds.best += seconds * 1000;
  }
  const decoded = projects.length * LISTS * ROUNDS;
  return {
    baseline: (1000 * milliseconds.baseline) / decoded,
    decoder: (1000 * milliseconds.decoder) / decoded,
    best: (1000 * milliseconds.best) / bestSchedules,
  };
}
