// What the Risk view runs in a worker.
import type { Project } from '@core/project/model';
import { type Batch, type BatchRange, runBatch, runMakespans } from '@core/risk/batches';
import { type Pert, textbookPert } from '@core/risk/pert';
import { replayOf } from '@core/risk/replay';
import type { RiskSettings } from '@core/risk/settings';
import { type Outcome, Simulation } from '@core/risk/simulation';

/** What is known before the first replication. Times are real numbers of the project's ticks. */
export interface RiskModel {
  readonly project: Project;
  readonly settings: Required<RiskSettings>;
  readonly notes: readonly string[];
  /** What the policy does if every activity takes its mean duration. */
  readonly plan: Outcome;
  readonly pert: Pert;
  readonly standardDeviations: Float64Array;
  /** From the least to the greatest makespan of the plan and the first replications. It keeps the axes still. */
  readonly usualSpan: readonly [low: number, high: number];
}

const MAX_PILOT_RUNS = 200;
/** A large project gets fewer, so that it opens as quickly. */
const MAX_PILOT_ACTIVITIES = 6000;

export function riskModel(project: Project, settings: RiskSettings): Omit<RiskModel, 'project'> {
  const simulation = new Simulation(project, settings);
  const { notes, standardDeviations, distribution } = simulation;
  const pert = textbookPert(project, distribution);
  const plan = simulation.plan();
  const count = Math.min(MAX_PILOT_RUNS, Math.floor(MAX_PILOT_ACTIVITIES / project.activities.length));
  const makespans = [plan.makespan, ...runMakespans(simulation, { first: 0, count })];
  const usualSpan = [Math.min(...makespans), Math.max(...makespans)] as const;
  return { settings: simulation.settings, notes, plan, pert, standardDeviations, usualSpan };
}

/** Hands in a finished batch, if there is one, and gets the next range to run, if one is left. */
export type Exchange = (batch?: Batch) => Promise<BatchRange | undefined> | BatchRange | undefined;

export async function riskBatches(project: Project, settings: RiskSettings, exchange: Exchange): Promise<void> {
  const simulation = new Simulation(project, settings);
  for (let range = await exchange(); range; ) range = await exchange(runBatch(simulation, range));
}

export const riskOutcome = (project: Project, settings: RiskSettings, replication: number) =>
  new Simulation(project, settings).outcome(replication);

export const riskReplay = (project: Project, settings: RiskSettings, replication: number) =>
  replayOf(new Simulation(project, settings), replication);
