import { sumOf } from '../src-core/numbers';
import { printHeader, printRow, runBench } from './sets';
import { allCores } from './study';

export interface ProofResult {
  readonly criticalPath: number;
  readonly lowerBound: number;
  readonly makespan: number;
  readonly optimal: boolean;
}

export const PROOF_COLUMNS = ['Proven', 'Lower bound', 'Makespan'];

/** The count of proven optima, and the two means in percent above the critical path. */
export function proofCells(results: readonly ProofResult[]): string[] {
  const mean = (key: 'lowerBound' | 'makespan') =>
    (sumOf(results, (result) => 100 * (result[key] / result.criticalPath - 1)) / results.length).toFixed(2);
  return [
    `${results.filter(({ optimal }) => optimal).length} of ${results.length}`,
    mean('lowerBound'),
    mean('makespan'),
  ];
}

/** What `exact` proves on whole sets, with one thread for each instance. */
export function benchExact([seconds = '1', ...sets]: readonly string[]): void {
  printHeader('Set', 'Seconds', ...PROOF_COLUMNS);
  for (const set of sets.length > 0 ? sets : ['patterson', 'j30', 'j60', 'j120'])
    printRow(set, seconds, ...proofCells(runBench(set, ['--method', 'exact', '--seconds', seconds, ...allCores])));
}
