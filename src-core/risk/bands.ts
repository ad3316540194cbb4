import { percentileOf } from './makespans';
import type { Simulation } from './simulation';

/** Bands come from the first replications only, and from fewer on a large project, to bound memory. */
const MAX_REPLICATIONS = 2000;
const MAX_TIMES = 2_000_000;

/** The 10th, 50th and 90th percentile of a time. */
export interface Band {
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

export interface Bands {
  /** How many replications they come from. */
  readonly replications: number;
  readonly starts: readonly Band[];
  readonly finishes: readonly Band[];
}

export function timeBands(simulation: Simulation, replications: number): Bands {
  const { execution, project } = simulation;
  const count = Math.min(replications, MAX_REPLICATIONS, Math.floor(MAX_TIMES / project.activities.length));
  const [starts, finishes] = [0, 1].map(() => project.activities.map(() => new Float64Array(count)));
  for (let r = 0; r < count; r++) {
    simulation.run(r);
    for (let j = 0; j < starts.length; j++) {
      starts[j][r] = execution.starts[j];
      finishes[j][r] = execution.finishes[j];
    }
  }
  return { replications: count, starts: starts.map(bandOf), finishes: finishes.map(bandOf) };
}

function bandOf(times: Float64Array): Band {
  times.sort();
  const [low, median, high] = [10, 50, 90].map((percent) => percentileOf(times, percent).value);
  return { low, median, high };
}
