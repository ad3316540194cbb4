import type { ExerciseLevel } from '@core/practice/exercise';
import type { Project, Starts } from '@core/project/model';
import { isFeasible } from '@core/schedule/feasibility';
import { makespanOf } from '@core/schedule/schedule';

export const RULE_TO_BEAT = { scheme: 'serial', rule: 'LFT' } as const;

export const MAX_SEED = 999_999;

export interface ExerciseId {
  readonly level: ExerciseLevel;
  readonly seed: number;
}

export const pageOf = ({ level, seed }: ExerciseId) => `level-${level}-seed-${seed}`;

/** Reads a level and seed from `page`. Undefined means the user's own project. */
export function exerciseAt(page: string): ExerciseId | undefined {
  const match = /^level-([123])-seed-(\d{1,6})$/.exec(page);
  return match ? { level: Number(match[1]) as ExerciseLevel, seed: Number(match[2]) } : undefined;
}

export type Standing = 'infeasible' | 'behind' | 'level' | 'ahead' | 'optimal';

/** `lowerBound` must be proven: reaching it is what makes a schedule optimal. */
export function standingOf(project: Project, starts: Starts, target: number, lowerBound: number): Standing {
  if (!isFeasible(project, starts)) return 'infeasible';
  const makespan = makespanOf(project, starts);
  if (makespan <= lowerBound) return 'optimal';
  return makespan < target ? 'ahead' : makespan === target ? 'level' : 'behind';
}

/** If the rule is itself optimal, matching it counts as a win. */
export const isWin = (standing: Standing) => standing === 'ahead' || standing === 'optimal';
