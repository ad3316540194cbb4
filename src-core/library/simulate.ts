import { InputError } from '../input-error';
import type { Project } from '../project/model';
import { findDistribution } from '../risk/distributions';
import { type SimulationReport, simulationReport } from '../risk/report';
import { checkReplications, DEFAULT_REPLICATIONS, type RiskSettings } from '../risk/settings';
import { Simulation } from '../risk/simulation';
import { runSimulation } from '../risk/tally';
import { listWords, quote, showValue } from '../text';
import { checkOptions, TEXT } from './checks';
import { inTicks } from './project-checks';

export interface SimulateOptions extends RiskSettings {
  /** By default 1,000. */
  readonly replications?: number;
  readonly deadline?: number;
}

const OPTIONS = ['method', 'distribution', 'replications', 'seed', 'deadline'];

/** Runs the project many times with random durations, under a policy, on the calling thread. */
export function simulate(project: Project, options: SimulateOptions = {}): SimulationReport {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`The options must be an object, such as { method: 'serial:LFT' }, not ${showValue(options)}.`);
  }
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new InputError(`There is no option ${quote(unknown)}. The options are ${listWords(OPTIONS)}.`);

  const { method, distribution, replications = DEFAULT_REPLICATIONS, seed, deadline } = options;
  const isTime = (time: unknown) => Number.isFinite(time) && Number(time) >= 0;
  checkOptions(options, {
    method: [TEXT[0], 'a name such as "parallel:LFT"'],
    distribution: [TEXT[0], 'a name such as "pert"'],
    seed: [(value) => Number.isSafeInteger(value) && Number(value) >= 0, 'a whole number, 0 or more'],
    deadline: [isTime, 'a number, 0 or more'],
  });
  checkReplications(replications, 'The option replications');

  const simulation = new Simulation(inTicks(project), {
    method,
    distribution: distribution === undefined ? undefined : findDistribution(distribution),
    seed,
  });
  return simulationReport(simulation, runSimulation(simulation, replications), deadline);
}
