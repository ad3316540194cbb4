import { availableParallelism } from 'node:os';
import { sumOf } from '../src-core/numbers';
import { CHAPTER_STUDY } from '../src-core/study/design';
import { failForLackOf, printHeader, printRow, type Result, runBench } from './sets';

export const PSPLIB_SETS = ['j30', 'j60', 'j120'];

/** The mean percentage above the optimum (j30) or the critical path. */
export function meanDeviation(set: string, results: readonly Result[]): string {
  const referenceOf = ({ criticalPath, published }: Result) =>
    set === 'j30' ? (published.bestKnown ?? failForLackOf("a list of j30's optima")) : criticalPath;
  const total = sumOf(results, (result) => result.makespan / referenceOf(result) - 1);
  return ((100 * total) / results.length).toFixed(2);
}

export const allCores = ['--jobs', process.env.JOBS ?? String(availableParallelism())];

/** The chapter's computational study, for the given methods, or for all if none is given. */
export function benchStudy(methods: readonly string[]): void {
  printHeader('Method (1,000 / 5,000 schedules)', ...PSPLIB_SETS);
  for (const method of methods.length > 0 ? methods : CHAPTER_STUDY.plan.methods) {
    const cell = (set: string) =>
      ['1000', '5000']
        .map((budget) => meanDeviation(set, runBench(set, ['--method', method, '--schedules', budget, ...allCores])))
        .join(' / ');
    printRow(`\`${method}\``, ...PSPLIB_SETS.map(cell));
  }
}
