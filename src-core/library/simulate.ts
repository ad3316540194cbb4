import { InputError } from '../input-error';
import type { Project } from '../project/model';
import { findDistribution } from '../risk/distributions';
import { type SimulationReport, simulationReport } from '../risk/report';
import { checkReplications, DEFAULT_REPLICATIONS, type RiskSettings } from '../risk/settings';
import { Simulation } from '../risk/simulation';
import { runSimulation } from '../risk/tally';
import { listWords, quote } from '../text';
import { inTicks } from './in-units';

export interface SimulateOptions extends RiskSettings {
  /** By default 1,000. */
  readonly replications?: number;
  readonly deadline?: number;
}

const OPTIONS = ['method', 'distribution', 'replications', 'seed', 'deadline'];

const shown = (value: unknown) => (typeof value === 'string' ? quote(value) : String(value));

/** Runs the project many times with random durations, under a policy, on the calling thread. */
export function simulate(project: Project, options: SimulateOptions = {}): SimulationReport {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`The options must be an object, such as { method: 'serial:LFT' }, not ${shown(options)}.`);
  }
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new InputError(`There is no option ${quote(unknown)}. The options are ${listWords(OPTIONS)}.`);

  const { method, distribution, replications = DEFAULT_REPLICATIONS, seed, deadline } = options;
  const check = <Value>(name: string, value: Value | undefined, isValid: (value: Value) => boolean, wanted: string) => {
    if (value === undefined || isValid(value)) return;
    throw new InputError(`The option ${name} must be ${wanted}, not ${shown(value)}.`);
  };
  check('method', method, (name) => typeof name === 'string', 'a name such as "parallel:LFT"');
  check('distribution', distribution, (name) => typeof name === 'string', 'a name such as "pert"');
  check('seed', seed, (value) => Number.isSafeInteger(value) && value >= 0, 'a whole number, 0 or more');
  check('deadline', deadline, (time) => Number.isFinite(time) && time >= 0, 'a number, 0 or more');
  checkReplications(replications, 'The option replications');

  const simulation = new Simulation(inTicks(project), {
    method,
    distribution: distribution === undefined ? undefined : findDistribution(distribution),
    seed,
  });
  return simulationReport(simulation, runSimulation(simulation, replications), deadline);
}
