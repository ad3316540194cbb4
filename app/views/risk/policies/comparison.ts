import { InputError } from '@core/input-error';
import type { Project } from '@core/project/model';
import { type PairedDifference, pairedDifference, percentileOf, summariseMakespans } from '@core/risk/makespans';
import type { RiskSettings } from '@core/risk/settings';
import { Simulation } from '@core/risk/simulation';

const REPORT_MILLISECONDS = 400;
/** Fewer replications than this are not worth showing. */
const FIRST_REPORT = 30;

export interface PolicyRow {
  readonly method: string;
  readonly mean: number;
  /** The 10th and 90th percentile of the makespan. */
  readonly low: number;
  readonly high: number;
  /** From each policy of the comparison, in the order of its rows. */
  readonly differences: readonly PairedDifference[];
}

export interface Comparison {
  readonly replications: number;
  /** The first is the policy of the settings. */
  readonly rows: readonly PolicyRow[];
  /** Why each policy that is left out cannot run. */
  readonly refusals: readonly string[];
}

/** Runs the settings' policy and `others` on the same replications. A long comparison reports as it goes. */
export function riskComparison(
  project: Project,
  settings: RiskSettings,
  others: readonly string[],
  replications: number,
  report?: (comparison: Comparison) => void,
): Comparison {
  const simulations = [new Simulation(project, settings)];
  const refusals: string[] = [];
  for (const method of others) {
    try {
      const simulation = new Simulation(project, { ...settings, method });
      if (simulations.every((known) => known.settings.method !== simulation.settings.method))
        simulations.push(simulation);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error.message);
    }
  }
  const makespans = simulations.map(() => new Float64Array(replications));
  const upTo = (count: number): Comparison => {
    const runs = makespans.map((all) => all.subarray(0, count));
    const rows = runs.map((run, place): PolicyRow => {
      const { mean, sorted } = summariseMakespans(run);
      const [low, high] = [10, 90].map((percent) => percentileOf(sorted, percent).value);
      const differences = runs.map((other) => pairedDifference(run, other));
      return { method: simulations[place].settings.method, mean, low, high, differences };
    });
    return { replications: count, rows, refusals };
  };
  let reported = performance.now();
  for (let r = 0; r < replications; r++) {
    for (const [place, simulation] of simulations.entries()) makespans[place][r] = simulation.run(r);
    if (r < FIRST_REPORT || performance.now() - reported < REPORT_MILLISECONDS) continue;
    report?.(upTo(r + 1));
    reported = performance.now();
  }
  return upTo(replications);
}
