import type { Project } from '../project/model';
import { formatTime } from '../project/ticks';
import type { Decision, Scheme } from '../sgs/stage';
import { formatNumber } from '../text';

export interface Rule {
  readonly id: string;
  /** What the abbreviation stands for. */
  readonly title: string;
  /** What the value measures, as a sentence would say it: "latest finish". */
  readonly quantity: string;
  readonly takes: 'min' | 'max';
  /** In the chapter's notation; `_j` and `_{jk}` mark subscripts. */
  readonly formula: string;
  /** The formula in plain words, for the rules that compare each pair of eligible activities. */
  readonly meaning?: string;
  readonly basis: 'network' | 'time' | 'resource' | 'none';
  /** A local rule looks at the activity alone. */
  readonly scope: 'local' | 'global';
  /** A static rule's values stay the same throughout a pass. */
  readonly timing: 'static' | 'dynamic';
  readonly schemes: readonly Scheme[];
  /** Whether it is one of the eight in the chapter's Table 3. */
  readonly inChapter: boolean;
  /** Whether its values depend on the seed. */
  readonly seeded?: boolean;
  /** Present if `value` counts ticks: of time, or of time × demand. Print it with `formatValue`. */
  readonly unit?: 'time' | 'work';
  value(activity: number, decision: Decision, seed: number): number;
  /** The calculation of `value` in the file's unit, up to but without the result. */
  calculation(activity: number, decision: Decision, seed: number): string;
}

/** A priority value in the file's unit. */
export function formatValue({ unit }: Pick<Rule, 'unit'>, { ticks }: Project, value: number): string {
  if (!ticks) return formatNumber(value);
  const perUnit = unit === 'work' ? ticks.time * ticks.amount : unit === 'time' ? ticks.time : 1;
  return formatTime({ ticks: { ...ticks, time: perUnit } }, value);
}

export const MAX_TERMS = 12;

/** Joins one term per item, with "…" after the first MAX_TERMS. */
export function terms<Item>(items: readonly Item[], term: (item: Item) => string | number, separator = ', '): string {
  const shown = items.slice(0, MAX_TERMS).map(term);
  return (items.length > MAX_TERMS ? [...shown, '…'] : shown).join(separator);
}
