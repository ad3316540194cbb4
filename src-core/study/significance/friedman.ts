import { range, sumOf } from '../../numbers';
import { signTest } from '../../statistics';
import { chiSquareTail, criticalRange } from './distributions';
import { rank, type Scores, SIGNIFICANCE } from './ranks';

export interface FriedmanTest {
  readonly instances: number;
  /** By method. The best on an instance has rank 1. */
  readonly meanRanks: readonly number[];
  /** The methods, best mean rank first. */
  readonly order: readonly number[];
  /** χ², corrected for ties. It is 0, and `p` is 1, if all methods tie on every instance. */
  readonly statistic: number;
  readonly freedom: number;
  /** For two methods Friedman's test is the sign test, and its exact p-value stands here. */
  readonly p: number;
  /** Nemenyi's: two mean ranks differ significantly if they are further apart. */
  readonly criticalDifference: number;
  /** The longest runs of `order`, of two methods or more, within which no difference is significant. */
  readonly groups: readonly (readonly number[])[];
}

/** Friedman's test, as `scipy.stats.friedmanchisquare(*scores)`, and Nemenyi's. Needs two methods and an instance. */
export function friedman(scores: Scores): FriedmanTest {
  const methods = scores.length;
  const instances = scores[0].length;
  const rankings = range(instances).map((at) => rank(scores.map((row) => row[at])));
  const meanRanks = range(methods).map((method) => sumOf(rankings, ({ ranks }) => ranks[method]) / instances);
  const untied = 1 - sumOf(rankings, ({ tieTerm }) => tieTerm) / (instances * (methods ** 3 - methods));
  const variance = (methods * (methods + 1)) / (12 * instances);
  const spread = sumOf(meanRanks, (mean) => (mean - (methods + 1) / 2) ** 2);
  const statistic = untied > 0 ? spread / variance / untied : 0;
  const count = (rankOfFirst: number) => rankings.filter(({ ranks }) => ranks[0] === rankOfFirst).length;
  const p = methods === 2 ? signTest(count(1), count(2)) : chiSquareTail(statistic, methods - 1);
  const criticalDifference = criticalRange(methods, SIGNIFICANCE) * Math.sqrt(variance);
  const order = range(methods).sort((a, b) => meanRanks[a] - meanRanks[b]);
  // Nemenyi's test applies only once Friedman's has found a difference.
  const reach = p < SIGNIFICANCE ? criticalDifference : Infinity;
  const groups = order
    .map((first, place) => order.slice(place).filter((method) => meanRanks[method] - meanRanks[first] <= reach))
    .filter((group, place, all) => group.length > 1 && group.at(-1) !== all[place - 1]?.at(-1));
  return { instances, meanRanks, order, statistic, freedom: methods - 1, p, criticalDifference, groups };
}
