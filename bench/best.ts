import { threadSeed } from '../src-core/search/threads';
import { printHeader, printRow, runBench } from './sets';
import { allCores, meanDeviation, PSPLIB_SETS } from './study';

/** Threads share nothing but their result, so one second on two of them is the better of two runs of one second. */
function onTwoThreads(set: string): string {
  const [first, second] = [0, 1].map((thread) =>
    runBench(set, ['--method', 'best', '--seconds', '1', '--seed', String(threadSeed(1, thread)), ...allCores]),
  );
  return meanDeviation(
    set,
    first.map((result, index) => (second[index].makespan < result.makespan ? second[index] : result)),
  );
}

/** `best` under the budgets named, or else under all four. */
export function benchBest(budgets: readonly string[]): void {
  printHeader('Budget', ...PSPLIB_SETS);
  for (const budget of budgets.length > 0 ? budgets : ['1000', '5000', '50000', '1s']) {
    const bySchedules = (set: string) =>
      meanDeviation(set, runBench(set, ['--method', 'best', '--schedules', budget, ...allCores]));
    printRow(budget, ...PSPLIB_SETS.map(budget === '1s' ? onTwoThreads : bySchedules));
  }
}
