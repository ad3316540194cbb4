import { csvTable, latexComment, latexTable } from '@core/formats/text-tables';
import { signTest } from '@core/statistics';
import { budgetText } from '@core/study/plan';
import { friedmanFinding, pFigure, pText, wilcoxonFinding } from '@core/study/significance/findings';
import { formatNumber, plural } from '@core/text';
import { comparisonAt, fixed, importNotes, labelsOf, type ResultsModel } from '../results-model';
import { pCell, rounded } from './cells';
import { type Origin, provenanceLines, withProvenance } from './provenance';

const TEST_TITLES =
  'method against budget reference instances wins ties losses wilcoxonW p holmP exactP significant rankBiserial signTestP meanRank meanRankAgainst criticalDifference friedmanChiSquare friedmanP';

const byBudget = (model: ResultsModel) =>
  model.study.plan.budgets.flatMap((budget, place) => {
    const comparison = comparisonAt(model, place);
    return comparison ? { budget, ...comparison } : [];
  });

/** A row for each pair of methods and each budget. */
export function testsCsv(model: ResultsModel, origin: Origin): string {
  const { methods } = model.study.plan;
  const rows = byBudget(model).flatMap(({ budget, pairs, friedman }) =>
    pairs.map(({ method, against, wins, ties, losses, statistic, p, adjustedP, exactP, verdict, effect }) => [
      ...[
        methods[method],
        methods[against],
        budget,
        model.reference,
        friedman.instances,
        wins,
        ties,
        losses,
        statistic,
      ],
      ...[p, adjustedP, exactP].map(pCell),
      verdict === 'significant' ? 'TRUE' : 'FALSE',
      rounded(effect),
      pCell(signTest(wins, losses)),
      ...[friedman.meanRanks[method], friedman.meanRanks[against], friedman.criticalDifference, friedman.statistic].map(
        (value) => rounded(value),
      ),
      pCell(friedman.p),
    ]),
  );
  return csvTable(withProvenance(TEST_TITLES, rows, model, origin));
}

/** For each budget, a table of the pairs and one of the mean ranks. */
export function testsLatex(model: ResultsModel, origin: Origin): string {
  const labels = labelsOf(model);
  const tables = byBudget(model).flatMap(({ budget, pairs, friedman }) => {
    const scope = `${plural(friedman.instances, 'instance')} at ${budgetText(model.study.plan, budget)}`;
    return [
      latexTable({
        caption: `Wilcoxon’s two-sided signed-rank test on the deviations from the ${model.referenceName}, ${scope}. r: rank-biserial correlation. *: significant at 5%. ${wilcoxonFinding(pairs, labels)}`,
        columns: [
          { title: 'Method', align: 'wrap' },
          { title: 'Against', align: 'wrap' },
          { title: 'W–T–L' },
          { title: 'W', latexTitle: '$W$' },
          { title: 'p', latexTitle: '$p$' },
          { title: 'Holm', latexTitle: '$p_\\mathrm{Holm}$' },
          { title: 'r', latexTitle: '$r$' },
        ],
        rows: pairs.map(({ method, against, wins, ties, losses, statistic, p, adjustedP, verdict, effect }) => [
          ...[labels[method], labels[against], `${wins}–${ties}–${losses}`, formatNumber(statistic), pFigure(p)],
          pFigure(adjustedP) + (verdict === 'significant' ? '*' : ''),
          fixed(effect).replace('-', '−'),
        ]),
      }),
      latexTable({
        caption: `Friedman’s test, ${scope}: chi-square(${friedman.freedom}) = ${fixed(friedman.statistic)}, ${pText(friedman.p)}. Nemenyi’s critical difference at 5%: ${fixed(friedman.criticalDifference)}. ${friedmanFinding(friedman, labels)}`,
        columns: [{ title: 'Method', align: 'left' }, { title: 'Mean rank' }],
        rows: [
          ...friedman.order.map((method) => [labels[method], fixed(friedman.meanRanks[method])]),
          ['Critical difference', fixed(friedman.criticalDifference)],
          ['Friedman’s test', pText(friedman.p)],
        ],
      }),
    ];
  });
  return [
    ...importNotes(model).map(latexComment),
    ...tables,
    ...provenanceLines(model, origin).map(latexComment),
    '',
  ].join('\n');
}

/** A row for each step of each method's performance profile. */
export function profilesCsv(model: ResultsModel, origin: Origin): string {
  const rows = byBudget(model).flatMap(({ budget, profiles }) =>
    model.rows.flatMap(({ id, method }) =>
      profiles[method].map(({ gap, share }) => [id, budget, rounded(gap, 6), rounded(share)]),
    ),
  );
  return csvTable(withProvenance('method budget withinPercentOfBest percentOfInstances', rows, model, origin));
}
