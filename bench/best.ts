import { printHeader, printRow, runBench, solveEach } from './sets';
import { allCores, meanDeviation, PSPLIB_SETS } from './study';

const onTwoThreads = (set: string) =>
  meanDeviation(set, solveEach(set, ['--method', 'best', '--seconds', '1', '--jobs', '2']));

/** Measures `best` under the given budgets, or under all four if none is given. */
export function benchBest(budgets: readonly string[]): void {
  printHeader('Budget', ...PSPLIB_SETS);
  for (const budget of budgets.length > 0 ? budgets : ['1000', '5000', '50000', '1s']) {
    const bySchedules = (set: string) =>
      meanDeviation(set, runBench(set, ['--method', 'best', '--schedules', budget, ...allCores]));
    printRow(budget, ...PSPLIB_SETS.map(budget === '1s' ? onTwoThreads : bySchedules));
  }
}
