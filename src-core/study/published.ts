import { instanceKey } from './bounds-key';
import type { Reference } from './instance-results';
import type { StudyInstance } from './study';

export interface PsplibSet {
  readonly name: 'j30' | 'j60' | 'j120';
  readonly size: number;
  /** The value from which the literature measures deviations on this set. */
  readonly reference: Reference;
  readonly strengths: readonly number[];
}

const SETS: readonly PsplibSet[] = [
  { name: 'j30', size: 480, reference: 'optimum', strengths: [0.2, 0.5, 0.7, 1] },
  { name: 'j60', size: 480, reference: 'critical-path', strengths: [0.2, 0.5, 0.7, 1] },
  { name: 'j120', size: 600, reference: 'critical-path', strengths: [0.1, 0.2, 0.3, 0.4, 0.5] },
];
const FACTORS = [0.25, 0.5, 0.75, 1];
const COMPLEXITIES = [1.5, 1.8, 2.1];
const PER_PARAMETER = 10;

function parameterIn(set: PsplibSet, { name, activities }: StudyInstance): number | undefined {
  const [, size, parameter] = /^j(30|60|120)([1-9]\d?)_(?:[1-9]|10)$/.exec(instanceKey(name)) ?? [];
  const fits = `j${size}` === set.name && Number(size) === activities && Number(parameter) * PER_PARAMETER <= set.size;
  return fits ? Number(parameter) : undefined;
}

/** The PSPLIB set that all instances belong to, judged by their names and sizes. None if an instance occurs twice. */
export function recogniseSet(instances: readonly StudyInstance[]): PsplibSet | undefined {
  const distinct = new Set(instances.map(({ name }) => instanceKey(name))).size;
  if (distinct === 0 || distinct < instances.length) return undefined;
  return SETS.find((set) => instances.every((instance) => parameterIn(set, instance) !== undefined));
}

/** The levels from which PSPLIB generated an instance of the set. */
export function designLevels(set: PsplibSet, instance: StudyInstance) {
  const place = (parameterIn(set, instance) ?? NaN) - 1;
  const { strengths } = set;
  return {
    resourceStrength: strengths[place % strengths.length],
    resourceFactor: FACTORS[Math.floor(place / strengths.length) % FACTORS.length],
    networkComplexity: COMPLEXITIES[Math.floor(place / strengths.length / FACTORS.length)],
  };
}

/** Mean percent above the set's reference, at each of BUDGETS. */
type Figures = Partial<Record<PsplibSet['name'], readonly number[]>>;
const BUDGETS = [1000, 5000, 50_000];

export const PUBLISHED_SOURCE = 'Hartmann & Kolisch (2000) and Kolisch & Hartmann (2006), as others quote them';

/** `ts:schedule-scheme` has no entry: it shares only its representation with the published tabu search. */
const BY_METHOD = new Map<string, Figures>([
  ['rbrs:parallel:LFT', { j30: [1.4, 1.29], j60: [13.59, 13.23], j120: [39.6, 38.75] }],
  ['ga:activity-list', { j30: [0.54, 0.25], j60: [12.68, 11.89], j120: [39.37, 36.74] }],
  ['ga:self-adapting', { j30: [0.38, 0.22], j60: [12.21, 11.7], j120: [37.19, 35.39] }],
  ['sa:activity-list', { j120: [42.81, 37.68] }],
  ['adaptive:kolisch-drexl', { j120: [41.37, 40.45] }],
  ['adaptive:schirmer', { j120: [39.85, 38.7] }],
]);

/** What our implementation does not take from the paper behind a published figure. */
const OWN_DETAILS = new Map([
  ['ga:self-adapting', 'population sizes and mutation'],
  ['sa:activity-list', 'cooling schedule'],
  ['adaptive:kolisch-drexl', 'thresholds'],
  ['adaptive:schirmer', 'classes of projects'],
]);

/** A sentence on how our versions of `methods` differ from the published ones. Empty if none does. */
export function differencesFromPublished(methods: readonly string[]): string {
  const differences = methods.flatMap((id) => (OWN_DETAILS.has(id) ? `the ${OWN_DETAILS.get(id)} of ${id}` : []));
  return differences.length > 0 ? `Our own choices, not the papers': ${differences.join('; ')}.` : '';
}

const LATER_WORK = new Map<string, Figures>([
  [
    'Valls, Ballestín & Quintanilla (2008)',
    { j30: [0.27, 0.06, 0.02], j60: [11.56, 11.1, 10.73], j120: [34.07, 32.54, 31.24] },
  ],
  ['Proon & Jin (2011)', { j60: [11.35, 10.53, 10.52], j120: [33.45, 31.51, 30.45] }],
  [
    'Paraskevopoulos and others (2012)',
    { j30: [0.03, 0.01, 0], j60: [11.05, 10.72, 10.54], j120: [33.32, 32.12, 30.78] },
  ],
]);

const figureAt = (figures: Figures | undefined, set: PsplibSet, budget: number): number | undefined =>
  figures?.[set.name]?.[BUDGETS.indexOf(budget)];

export const publishedFigure = (set: PsplibSet, method: string, budget: number) =>
  figureAt(BY_METHOD.get(method), set, budget);

/** Published results of stronger methods that are not implemented here, for comparison with `best`. */
export function laterWork(set: PsplibSet, budgets: readonly number[]) {
  return [...LATER_WORK]
    .map(([source, figures]) => ({ source, figures: budgets.map((budget) => figureAt(figures, set, budget)) }))
    .filter(({ figures }) => figures.some((figure) => figure !== undefined));
}
