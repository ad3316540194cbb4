import type { StudyPlan, Trial } from './study';

/** A trial that is yet to run. */
export type Task = Pick<Trial, 'instance' | 'method' | 'budget' | 'seed'>;

export interface FailedTrial extends Task {
  readonly message: string;
}

export type TrialResult = Trial | FailedTrial;

export const hasFailed = (result: TrialResult): result is FailedTrial => 'message' in result;

export const MAX_TRIALS = 500_000;

export const tasksPerInstance = ({ methods, budgets, seeds }: StudyPlan) =>
  methods.length * budgets.length * seeds.length;

/** Tasks are numbered instance by instance, then by seed, budget and method. Stored studies rely on this order. */
export function taskAt(plan: StudyPlan, index: number): Task {
  const { methods, budgets, seeds } = plan;
  return {
    instance: Math.floor(index / tasksPerInstance(plan)),
    method: methods[index % methods.length],
    budget: budgets[Math.floor(index / methods.length) % budgets.length],
    seed: seeds[Math.floor(index / (methods.length * budgets.length)) % seeds.length],
  };
}
