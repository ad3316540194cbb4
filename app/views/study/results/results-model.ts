import { seriesStyle } from '@app/charts/series';
import { memoize } from '@core/memo';
import { compareMethods } from '@core/study/compare-methods';
import { isVerified, type JoinedStudy } from '@core/study/import/join';
import { type InstanceResult, measurable, type Reference, summarise } from '@core/study/instance-results';
import { methodTitles } from '@core/study/plan';
import { differencesFromPublished, type PsplibSet, PUBLISHED_SOURCE, publishedFigure } from '@core/study/published';
import type { Study } from '@core/study/study';
import { formatNumber, listWords, plural } from '@core/text';
import { distinctLabel } from './short-label';

/** The instances behind a cell. */
export interface Selection {
  readonly method: number;
  readonly budget: number;
  readonly against?: number;
  readonly level?: { readonly title: string; readonly members: ReadonlySet<number> };
}

export function fixed(value: number, digits = 2): string {
  return value.toFixed(digits);
}

export function duration(seconds: number): string {
  if (seconds >= 0.9995) return `${fixed(seconds, seconds < 10 ? 2 : 1)} s`;
  return `${fixed(seconds * 1000, seconds < 0.00995 ? 1 : 0)} ms`;
}

const COLOURS = 6;

export function referenceNames({ bounds }: Study): Record<Reference, string> {
  const listed = bounds.some((each) => each?.bestKnown !== undefined);
  return {
    optimum: 'optimum',
    best: listed ? 'best known' : 'best found',
    'lower-bound': 'lower bound',
    'critical-path': 'critical path',
  };
}

/**
 * The reference that deviations are measured from. It ignores the trials, so it does not change while the study runs.
 */
export function defaultReference({ instances, bounds }: Study, set?: PsplibSet): Reference {
  if (set?.reference === 'critical-path') return 'critical-path';
  const hasOptimum = (index: number) => (bounds[index]?.lowerBound ?? NaN) === bounds[index]?.bestKnown;
  return instances.every((_, index) => hasOptimum(index)) ? 'optimum' : 'best';
}

export type ResultsModel = ReturnType<typeof resultsModel>;

export function resultsModel(
  study: JoinedStudy,
  complete: readonly InstanceResult[],
  reference: Reference,
  set?: PsplibSet,
) {
  const { methods, budgets } = study.plan;
  const outcomes = measurable(complete, reference);
  const isOurs = (id: string) => study.plan.unit !== 'seconds' && !study.imports.some(({ label }) => label === id);
  const titles = methodTitles(study.plan);
  const rows = methods.map((id, method) => ({
    id,
    method,
    title: titles[method],
    shortId: (length: number) => distinctLabel(id, methods, length),
    imported: study.imports.find(({ label }) => label === id),
    // When the colours come round again, they take other dashes and symbols.
    style: { ...seriesStyle(method + Math.floor(method / COLOURS)), color: seriesStyle(method).color },
    cells: budgets.map((schedules, budget) => ({
      summary: outcomes.length > 0 ? summarise(outcomes, { method, budget }, reference) : undefined,
      published: set && isOurs(id) ? publishedFigure(set, id, schedules) : undefined,
    })),
  }));
  return { study, complete, outcomes, reference, referenceName: referenceNames(study)[reference], set, rows };
}

const comparisons = memoize(({ study, outcomes, reference }: ResultsModel) =>
  study.plan.budgets.map((_, budget) => compareMethods(outcomes, budget, reference)),
);

/** The tests at one of the plan's budgets, if there are two methods and an instance to compare them on. */
export const comparisonAt = (model: ResultsModel, budget: number) =>
  model.rows.length > 1 && model.outcomes.length > 0 ? comparisons(model)[budget] : undefined;

/** The methods' names in charts and sentences. A dagger marks imported makespans that came without starts. */
export const labelsOf = ({ rows }: ResultsModel) => rows.map((row) => row.id + markOf(row));

export const markOf = ({ imported }: ResultsModel['rows'][number]) => (imported && !isVerified(imported) ? '†' : '');

export function unverifiedNote({ rows }: ResultsModel): string | undefined {
  return rows.some(markOf) ? '†\u00a0Imported and not verified.' : undefined;
}

/** What the reader must know of the imported methods to judge the comparison. */
export function importNotes({ study: { imports, instances, plan } }: ResultsModel): string[] {
  const named = (methods: typeof imports) =>
    listWords(
      methods.map(({ label }) => label),
      3,
    );
  const unverified = imports.filter((method) => !isVerified(method));
  const elsewhere = imports.filter(({ hasOurBudgets }) => !hasOurBudgets);
  const covered = ({ runs }: (typeof imports)[number]) => new Set(runs.map(({ instance }) => instance)).size;
  const partial = imports.filter((method) => covered(method) < instances.length);
  const coverage = listWords(
    partial.map((method) => `${formatNumber(covered(method))} for ${method.label}`),
    3,
  );
  return [
    unverified.length > 0 && '†\u00a0Imported and not verified: makespans without starts.',
    unverified.length < imports.length &&
      `Imported, with every schedule verified: ${named(imports.filter(isVerified))}.`,
    elsewhere.length > 0 &&
      `${named(elsewhere)} may have had another budget than ours${plan.budgets.length > 1 ? ', and the same runs stand at each of ours' : ''}.`,
    partial.length > 0 &&
      `Of the ${plural(instances.length, 'instance')}, the files have ${coverage}. Only instances that every method has count.`,
  ].filter((note) => note !== false);
}

export function impossibleNote({ study: { impossible } }: ResultsModel): string | undefined {
  return impossible.length > 0
    ? `Left out as impossible: ${plural(impossible.length, 'imported run')}. ${impossible[0]}`
    : undefined;
}

export function methodNote({ study, outcomes, referenceName }: ResultsModel): string {
  const seeds = study.plan.seeds.length;
  const ours = seeds > 1 ? `${seeds} seeds averaged first` : 'one seed';
  const averaged = study.imports.length > 0 ? 'seeds averaged first' : ours;
  return `Mean percent above the ${referenceName} ± 95% confidence interval (Student’s t over ${plural(outcomes.length, 'instance')}, ${averaged}). Solved: runs known to be optimal. Time: mean per run.`;
}

export function optimumNote({ complete, outcomes }: ResultsModel): string | undefined {
  if (outcomes.length === complete.length) return undefined;
  return `The optimum is known for ${formatNumber(outcomes.length)} of ${plural(complete.length, 'finished instance')}. Only these count, and they tend to be the easier ones.`;
}

export function publishedNotes({ study, set, outcomes, reference, referenceName, rows }: ResultsModel) {
  if (!set) return undefined;
  const theirs = referenceNames(study)[set.reference];
  const withFigure = rows.filter(({ cells }) => cells.some(({ published }) => published !== undefined));
  const quoted = withFigure.length > 0;
  const ownChoices = differencesFromPublished(withFigure.map(({ id }) => id));
  const differences = [
    ...(outcomes.length < set.size ? [`from ${formatNumber(outcomes.length)} of the ${set.size} instances`] : []),
    ...(reference === set.reference ? [] : [`measured from the ${referenceName}`]),
  ];
  return {
    quoted,
    source:
      `Published: all of ${set.name}, above the ${theirs}${quoted ? `; ${PUBLISHED_SOURCE}` : ''}. ${ownChoices}`.trim(),
    caveat: differences.length > 0 ? `Not like for like: ours are ${differences.join(' and ')}.` : undefined,
  };
}
