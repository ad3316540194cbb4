import { type Pass, runPass, startsOf } from '../rules/pass';
import { makespanOf } from '../schedule/schedule';
import type { Scheme } from '../sgs/stage';
import { fastPass } from './fast-pass';
import type { Budget, Search } from './search';

export const FAMILIES = {
  'single-pass': 'Single pass',
  'multi-pass': 'Multi-pass',
  sampling: 'Sampling',
  'local-search': 'Local search',
  genetic: 'Genetic algorithm',
  other: 'Other heuristics',
  exact: 'Exact methods',
  best: 'Past the chapter',
} as const;

export type Family = keyof typeof FAMILIES;

/** The parts of a method's name after its prefix. Parts that the name does not have hold defaults. */
export interface Variant {
  readonly scheme: Scheme;
  readonly rule: string;
  readonly representation: string;
}

interface ParameterText {
  readonly key: string;
  readonly label: string;
  readonly about: string;
}

export interface NumberParameter extends ParameterText {
  readonly min: number;
  readonly max: number;
  /** 1 asks for a whole number. */
  readonly step: number;
  /** Without a default, the method works one out from the project and the budget. */
  readonly default?: number;
}

export interface ChoiceParameter extends ParameterText {
  /** Titles by value. */
  readonly options: Readonly<Record<string, string>>;
  readonly default: string;
}

export type Parameter = NumberParameter | ChoiceParameter;

export type ParameterValues = Readonly<Record<string, number | string | undefined>>;

/** Plain data about a method's last iteration, for the Search view to draw. Each family extends it. */
export interface IterationReport {
  readonly kind: string;
}

/**
 * A method yields after each iteration, so that the caller can pause or stop it. It may yield a function that builds
 * the iteration's report. The caller calls it only when the report is shown, and before resuming the method. It must
 * not draw random numbers, or watching would change the result.
 */
export type Iterations = Generator<(() => IterationReport) | undefined, void>;

/** What a project may have that a method must be written for. Fractions are not among them: methods see whole ticks. */
export const LINK_FEATURES = ['lags', 'releaseTimes'] as const;
export type LinkFeature = (typeof LINK_FEATURES)[number];

/** One entry of the registry. Menus, the command line and the docs' table come from it. */
export interface MethodKind {
  /** The start of its name, such as `rbrs` or `adaptive:schirmer`. */
  readonly prefix: string;
  readonly title: string;
  readonly family: Family;
  /** Two or three sentences for a student. */
  readonly about: string;
  /** What follows the prefix: `SGS`, `SGS:RULE`, or one of some representations. */
  readonly slots?: 'scheme' | 'scheme:rule' | { readonly representations: readonly string[] };
  /** `openSearch` refuses a project that has a feature which is not listed. */
  readonly supports?: readonly LinkFeature[];
  readonly parameters?: (variant: Variant) => readonly Parameter[];
  /** Applies when the caller gives no budget. By default 1,000 schedules. */
  readonly defaultBudget?: Budget;
  /** Must return once `search.done` is true. `values` are already checked, with the defaults filled in. */
  run(search: Search, variant: Variant, values: ParameterValues): Iterations;
}

/** A method kind with its scheme, rule or representation chosen. */
export interface Method {
  /** Its name in the usual spelling. */
  readonly id: string;
  readonly title: string;
  readonly kind: MethodKind;
  readonly variant: Variant;
}

/** Runs one pass of a scheme, records it in `search`, and returns its starts. */
export function recordPass(search: Search, pass: Pass): number[] {
  const { project, seed } = search;
  const starts = fastPass(project, pass)?.starts ?? startsOf(project, runPass(project, { seed, ...pass }));
  search.record(starts, makespanOf(project, starts));
  return starts;
}
