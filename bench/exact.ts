import { sumOf } from '../src-core/numbers';
import { printHeader, printRow, runBench } from './sets';

/** How many instances `exact` proves within a second each. */
export function benchExact(): void {
  printHeader('Set', 'Proven within 1 s', 'Mean time');
  for (const set of ['patterson', 'j30']) {
    const results = runBench(set, ['--method', 'exact', '--seconds', '1']);
    const proven = results.filter(({ optimal, seconds }) => optimal && seconds <= 1).length;
    const milliseconds = (1000 * sumOf(results, ({ seconds }) => seconds)) / results.length;
    printRow(set, `${proven} of ${results.length}`, `${milliseconds.toFixed(1)} ms`);
  }
}
