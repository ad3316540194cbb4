import { csvTable, latexComment, latexTable, type TextColumn } from '@core/formats/text-tables';
import { budgetText } from '@core/study/plan';
import { fixed, methodNote, optimumNote, publishedNotes, type ResultsModel } from './results-model';

const columns = (titles: string) => titles.split(' ').map((title) => ({ title }));
const rounded = (value: number | undefined, digits = 4) => (value === undefined ? null : Number(fixed(value, digits)));

/** A row for each method and budget, as statistics programs like it. */
export function tableCsv({ study, rows, outcomes, reference, set }: ResultsModel): string {
  return csvTable({
    columns: columns(
      'method budget reference instances seeds meanDeviationPercent margin95 solvedPercent meanSeconds published publishedReference publishedInstances',
    ),
    rows: rows.flatMap(({ id, cells }) =>
      cells.map(({ summary, published }, budget) => [
        id,
        study.plan.budgets[budget],
        reference,
        outcomes.length,
        study.plan.seeds.length,
        rounded(summary?.mean),
        rounded(summary?.margin),
        rounded(summary?.solved),
        rounded(summary?.seconds, 6),
        ...(set && published !== undefined ? [published, set.reference, set.size] : [null, null, null]),
      ]),
    ),
  });
}

export function tableLatex(model: ResultsModel): string {
  const { rows, study } = model;
  const notes = publishedNotes(model);
  const group: TextColumn[] = [
    { title: 'Dev. (%)' },
    ...(notes?.quoted ? [{ title: 'Publ.' }] : []),
    { title: 'Solved (%)' },
    { title: 'Time (s)' },
  ];
  const table = latexTable({
    columns: [{ title: 'Method', align: 'left' }, ...study.plan.budgets.flatMap(() => group)],
    rows: rows.map(({ id, cells }) => [
      id,
      ...cells.flatMap(({ summary, published }) => {
        if (!summary) return group.map(() => null);
        const { mean, margin, solved, seconds } = summary;
        return [
          fixed(mean) + (margin === undefined ? '' : ` ± ${fixed(margin)}`),
          ...(notes?.quoted ? [published === undefined ? null : fixed(published)] : []),
          fixed(solved, 1),
          fixed(seconds, 3),
        ];
      }),
    ]),
  });
  const { budgets } = study.plan;
  const heads = budgets.map((budget) => ` & \\multicolumn{${group.length}}{c}{${budgetText(study.plan, budget)}}`);
  const rules = budgets.map(
    (_, place) => `\\cmidrule(lr){${2 + place * group.length}-${1 + (place + 1) * group.length}}`,
  );
  const remarks = [methodNote(model), optimumNote(model), ...(notes?.quoted ? [notes.source, notes.caveat] : [])];
  return [
    ...remarks.flatMap((remark) => (remark ? latexComment(remark) : [])),
    table.replace('\\toprule\n', () => `\\toprule\n ${heads.join('')} \\\\\n  ${rules.join(' ')}\n`),
  ].join('\n');
}

/** A row for each trial, including the trials of unfinished instances. */
export function trialsCsv({ study: { trials, instances, bounds, plan } }: ResultsModel): string {
  const place = new Map(plan.methods.map((method, index) => [method, index]));
  const byMethod = (method: string) => place.get(method) ?? 0;
  return csvTable({
    columns: columns(
      'file method budget seed makespan lowerBound schedules seconds criticalPath listedLowerBound listedBestKnown activities resourceStrength resourceFactor networkComplexity orderStrength',
    ),
    rows: trials
      .toSorted(
        (a, b) =>
          a.instance - b.instance || byMethod(a.method) - byMethod(b.method) || a.budget - b.budget || a.seed - b.seed,
      )
      .map(({ instance: index, method, budget, seed, makespan, lowerBound, schedules, seconds }) => {
        const instance = instances[index];
        const { resourceStrength, resourceFactor, networkComplexity, orderStrength } = instance;
        return [
          ...[instance.name, method, budget, seed, makespan, lowerBound, schedules, rounded(seconds, 6)],
          instance.criticalPath,
          bounds[index]?.lowerBound ?? null,
          bounds[index]?.bestKnown ?? null,
          instance.activities,
          ...[resourceStrength, resourceFactor, networkComplexity, orderStrength].map((value) => rounded(value)),
        ];
      }),
  });
}
