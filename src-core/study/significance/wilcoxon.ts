import { range, sumOf } from '../../numbers';
import { holm } from '../../statistics';
import { normalTails } from './distributions';
import { NOISE, rank, type Scores, SIGNIFICANCE } from './ranks';

/** SciPy's limits for an exact p-value, in instances: without ties or zeros, and with them. */
const MAX_EXACT = 50;
const MAX_EXACT_WITH_TIES = 13;

export interface SignedRankTest {
  /** The numbers of negative, zero and positive differences. */
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** The smaller of the two sums of ranks. */
  readonly statistic: number;
  /** Two-sided, and exact or approximate where SciPy's is. It is 1 if all differences are zero. */
  readonly p: number;
  /** Set if at most 50 differences are not zero. */
  readonly exactP?: number;
  /** The rank-biserial correlation: 1 if every difference that is not zero is a win, and −1 if it is a loss. */
  readonly effect: number;
}

/** Counts the ways to give signs to the ranks. Ranks are doubled, because shared ones may end in a half. */
function exactProbability(ranks: readonly number[], statistic: number): number {
  const ways = new Float64Array(2 * statistic + 1);
  ways[0] = 1;
  for (const each of ranks) {
    for (let sum = ways.length - 1; sum >= 2 * each; sum--) ways[sum] += ways[sum - 2 * each];
  }
  return Math.min(1, (2 * sumOf(ways, (count) => count)) / 2 ** ranks.length);
}

/** Wilcoxon's signed-rank test, as `scipy.stats.wilcoxon(differences)`: zeros are dropped, and ties share a rank. */
export function wilcoxon(differences: readonly number[]): SignedRankTest {
  const signed = differences.filter((difference) => Math.abs(difference) > NOISE);
  const count = signed.length;
  const ties = differences.length - count;
  if (count === 0) return { wins: 0, ties, losses: 0, statistic: 0, p: 1, exactP: 1, effect: 0 };
  const { ranks, tieTerm } = rank(signed.map(Math.abs));
  const wins = range(count).filter((at) => signed[at] < 0);
  const total = (count * (count + 1)) / 2;
  const won = sumOf(wins, (at) => ranks[at]);
  const statistic = Math.min(won, total - won);
  const exactP = count <= MAX_EXACT ? exactProbability(ranks, statistic) : undefined;
  const isExact = differences.length <= (ties > 0 || tieTerm > 0 ? MAX_EXACT_WITH_TIES : MAX_EXACT);
  const variance = (total * (2 * count + 1)) / 12 - tieTerm / 48;
  const p = isExact && exactP !== undefined ? exactP : normalTails((won - total / 2) / Math.sqrt(variance));
  const effect = (2 * won - total) / total;
  return { wins: wins.length, ties, losses: count - wins.length, statistic, p, exactP, effect };
}

export interface PairTest extends SignedRankTest {
  /** Indices of the methods. Wins and a positive effect are those of `method`. */
  readonly method: number;
  readonly against: number;
  /** By Holm's method, over all pairs. */
  readonly adjustedP: number;
  /**
   * `unconfirmed` is significant by the normal approximation but not by the exact p-values. The approximation errs
   * when two methods differ on few instances: four equal wins among many ties get 0.046 instead of 0.125.
   */
  readonly verdict: 'significant' | 'unconfirmed' | 'not significant';
}

/** Tests every pair of methods once, the earlier against the later. */
export function wilcoxonPairs(scores: Scores): PairTest[] {
  const tests = scores.flatMap((own, method) =>
    scores.slice(method + 1).map((other, offset) => ({
      method,
      against: method + 1 + offset,
      ...wilcoxon(own.map((score, at) => score - other[at])),
    })),
  );
  const adjusted = holm(tests.map(({ p }) => p));
  const exact = holm(tests.map(({ p, exactP }) => exactP ?? p));
  return tests.map((test, at) => ({
    ...test,
    adjustedP: adjusted[at],
    verdict:
      adjusted[at] >= SIGNIFICANCE ? 'not significant' : exact[at] < SIGNIFICANCE ? 'significant' : 'unconfirmed',
  }));
}

/** The same test from the other method's side. */
export const reversed = (test: PairTest): PairTest => ({
  ...test,
  method: test.against,
  against: test.method,
  wins: test.losses,
  losses: test.wins,
  effect: 0 - test.effect,
});
