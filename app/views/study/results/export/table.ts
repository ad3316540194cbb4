import { csvTable, latexComment, latexTable, type TextColumn } from '@core/formats/text-tables';
import { minOf } from '@core/numbers';
import { isVerified } from '@core/study/import/join';
import { budgetText } from '@core/study/plan';
import { pFigure } from '@core/study/significance/findings';
import {
  comparisonAt,
  fixed,
  importNotes,
  impossibleNote,
  labelsOf,
  methodNote,
  optimumNote,
  publishedNotes,
  type ResultsModel,
} from '../results-model';
import { pCell, rounded } from './cells';
import { type Origin, provenanceLines, withProvenance } from './provenance';

const TITLES =
  'method budget reference instances seeds meanDeviationPercent margin95 solvedPercent meanSeconds published publishedReference publishedInstances meanRank friedmanP leader holmPAgainstLeader importedFrom verified';

/** The first method with the lowest mean deviation. */
function leaderAt({ rows }: ResultsModel, budget: number): number {
  const means = rows.map(({ cells }) => cells[budget].summary?.mean ?? Infinity);
  return means.indexOf(minOf(means, (mean) => mean));
}

const againstLeader = (model: ResultsModel, method: number, budget: number) =>
  comparisonAt(model, budget)?.between(method, leaderAt(model, budget));

/** A row for each method and budget, as statistics programs like it. */
export function tableCsv(model: ResultsModel, origin: Origin): string {
  const { study, outcomes, reference, set } = model;
  const rows = model.rows.flatMap(({ id, method, cells, imported }) =>
    cells.map(({ summary, published }, budget) => {
      const friedman = comparisonAt(model, budget)?.friedman;
      return [
        id,
        study.plan.budgets[budget],
        reference,
        outcomes.length,
        imported
          ? minOf(outcomes, ({ trials }) => trials[method][budget].length, imported.runs.length)
          : study.plan.seeds.length,
        rounded(summary?.mean),
        rounded(summary?.margin),
        rounded(summary?.solved),
        rounded(summary?.seconds, 6),
        ...(set && published !== undefined ? [published, set.reference, set.size] : [null, null, null]),
        rounded(friedman?.meanRanks[method]),
        pCell(friedman?.p),
        friedman ? study.plan.methods[leaderAt(model, budget)] : null,
        pCell(againstLeader(model, method, budget)?.adjustedP),
        ...(imported ? [imported.file, isVerified(imported) ? 'TRUE' : 'FALSE'] : [null, null]),
      ];
    }),
  );
  return csvTable(withProvenance(TITLES, rows, model, origin));
}

const P_NOTE =
  'p: Wilcoxon’s signed-rank test against the method with the lowest mean, adjusted by Holm’s method for all pairs. *: significant at 5%.';

export function tableLatex(model: ResultsModel, origin: Origin): string {
  const { rows, study } = model;
  const notes = publishedNotes(model);
  const labels = labelsOf(model);
  const isTested = comparisonAt(model, 0) !== undefined;
  const group: TextColumn[] = [
    { title: 'Dev. (%)' },
    ...(notes?.quoted ? [{ title: 'Publ.' }] : []),
    { title: 'Solved (%)' },
    { title: 'Time (s)' },
    ...(isTested ? [{ title: 'p', latexTitle: '$p$' }] : []),
  ];
  const table = latexTable({
    columns: [{ title: 'Method', align: 'left' }, ...study.plan.budgets.flatMap(() => group)],
    rows: rows.map(({ method, cells }) => [
      labels[method],
      ...cells.flatMap(({ summary, published }, budget) => {
        if (!summary) return group.map(() => null);
        const { mean, margin, solved, seconds } = summary;
        const test = againstLeader(model, method, budget);
        return [
          fixed(mean) + (margin === undefined ? '' : ` ± ${fixed(margin)}`),
          ...(notes?.quoted ? [published === undefined ? null : fixed(published)] : []),
          fixed(solved, 1),
          Number.isNaN(seconds) ? null : fixed(seconds, 3),
          ...(isTested ? [test ? pFigure(test.adjustedP) + (test.verdict === 'significant' ? '*' : '') : null] : []),
        ];
      }),
    ]),
  });
  const { budgets } = study.plan;
  const heads = budgets.map((budget) => ` & \\multicolumn{${group.length}}{c}{${budgetText(study.plan, budget)}}`);
  const rules = budgets.map(
    (_, place) => `\\cmidrule(lr){${2 + place * group.length}-${1 + (place + 1) * group.length}}`,
  );
  const remarks = [
    ...[methodNote(model), isTested && P_NOTE, optimumNote(model), ...importNotes(model), impossibleNote(model)],
    ...(notes?.quoted ? [notes.source, notes.caveat] : []),
  ];
  return [
    ...remarks.flatMap((remark) => (remark ? latexComment(remark) : [])),
    table.replace('\\toprule\n', () => `\\toprule\n ${heads.join('')} \\\\\n  ${rules.join(' ')}\n`),
    ...provenanceLines(model, origin).map(latexComment),
    '',
  ].join('\n');
}
