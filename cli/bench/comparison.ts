import type { Budget } from '@core/search/search';
import { friedmanFinding, pFigure, wilcoxonFinding } from '@core/study/significance/findings';
import { type FriedmanTest, friedman } from '@core/study/significance/friedman';
import { sharedInstances } from '@core/study/significance/ranks';
import { type PairTest, reversed, wilcoxonPairs } from '@core/study/significance/wilcoxon';
import { plural } from '@core/text';
import { type Column, tableLines } from '../terminal';
import { budgetText } from './setup';
import type { Tally } from './tally';

/** The methods at one budget, on the instances that all of them finished with every seed. */
export interface Comparison {
  readonly budget: Budget;
  readonly labels: readonly string[];
  readonly instances: number;
  readonly pairs: readonly PairTest[];
  /** Of three methods or more. */
  readonly ranks?: FriedmanTest;
}

/** A method that finished no instance is left out, so that it does not keep the others from being compared. */
export function compare(tallies: readonly Tally[], budget: Budget, seeds: number): Comparison | undefined {
  const entrants = tallies
    .filter(({ treatment }) => treatment.budget === budget)
    .map((tally) => ({ label: tally.treatment.method.label, scores: tally.scores(seeds) }))
    .filter(({ scores }) => scores.some(Number.isFinite));
  const scores = sharedInstances(entrants.map(({ scores }) => scores));
  if (scores.length < 2 || scores[0].length < 2) return undefined;
  return {
    budget,
    labels: entrants.map(({ label }) => label),
    instances: scores[0].length,
    pairs: wilcoxonPairs(scores),
    ranks: scores.length > 2 ? friedman(scores) : undefined,
  };
}

export function comparisonJson({ budget, labels, instances, pairs, ranks }: Comparison) {
  return {
    budget,
    instances,
    wilcoxon: pairs.map((pair) => ({ ...pair, method: labels[pair.method], against: labels[pair.against] })),
    friedman: ranks
      ? {
          statistic: ranks.statistic,
          p: ranks.p,
          criticalDifference: ranks.criticalDifference,
          meanRanks: ranks.order.map((method) => ({ method: labels[method], meanRank: ranks.meanRanks[method] })),
        }
      : null,
  };
}

export function* comparisonLines({ budget, labels, instances, pairs, ranks }: Comparison): Generator<string> {
  const at = budget.schedules || budget.seconds ? ` at ${budgetText(budget)}` : '';
  const columns: Column<PairTest>[] = [
    { title: 'Method', cell: ({ method }) => labels[method] },
    { title: 'Against', cell: ({ against }) => labels[against] },
    { title: 'Shorter', align: 'right', cell: ({ wins }) => wins },
    { title: 'Equal', align: 'right', cell: ({ ties }) => ties },
    { title: 'Longer', align: 'right', cell: ({ losses }) => losses },
    { title: 'Effect r', align: 'right', cell: ({ effect }) => effect.toFixed(2) },
    { title: 'p', align: 'right', cell: ({ p }) => pFigure(p) },
    { title: 'Holm p', align: 'right', cell: ({ adjustedP }) => pFigure(adjustedP) },
    { title: 'Verdict', cell: ({ verdict }) => verdict },
  ];
  yield `Wilcoxon signed-rank tests${at}, on the percent above the critical path of ${plural(instances, 'instance')}`;
  yield* tableLines(
    columns,
    pairs.map((pair) => (pair.effect < 0 ? reversed(pair) : pair)),
  );
  yield wilcoxonFinding(pairs, labels);
  if (!ranks) return;
  yield '';
  yield* tableLines<number>(
    [
      { title: 'Method', cell: (method) => labels[method] },
      { title: 'Mean rank', align: 'right', cell: (method) => ranks.meanRanks[method].toFixed(2) },
    ],
    ranks.order,
  );
  yield `${friedmanFinding(ranks, labels)} The critical difference is ${ranks.criticalDifference.toFixed(2)}.`;
}
