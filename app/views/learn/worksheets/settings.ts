import { type Paper, usualPaper } from '@app/export/print/paper';
import type { ExerciseLevel } from '@core/practice/exercise';
import { RULES } from '@core/rules/registry';
import type { Scheme } from '@core/sgs/stage';

export interface WorksheetSettings {
  readonly source: 'exercises' | 'project';
  readonly level: ExerciseLevel;
  readonly scheme: Scheme;
  readonly rule: string;
  readonly ties: boolean;
  /** The seed of the first variant. The others count up from it. */
  readonly seed: number;
  readonly variants: number;
  readonly title: string;
  readonly paper: Paper;
}

export const MAX_VARIANTS = 500;
export const MAX_SEED = 999_999_999;
export const MAX_TITLE_LENGTH = 60;

/** Reads the section's place in a link. Whatever is missing or wrong takes its default. */
export function readSettings(page: string): WorksheetSettings {
  const fields = new URLSearchParams(page);
  const oneOf = <Value extends string>(name: string, values: readonly Value[]) =>
    values.find((value) => value === fields.get(name));
  const whole = (name: string, min: number, max: number) => {
    const value = /^\d+$/.test(fields.get(name) ?? '') ? Number(fields.get(name)) : Number.NaN;
    return value >= min && value <= max ? value : undefined;
  };
  const scheme = oneOf('scheme', ['parallel']) ?? 'serial';
  const rules = RULES.filter(({ schemes }) => schemes.includes(scheme)).map(({ id }) => id);
  return {
    source: oneOf('source', ['project']) ?? 'exercises',
    level: (whole('level', 1, 3) ?? 2) as ExerciseLevel,
    scheme,
    rule: oneOf('rule', rules) ?? 'LFT',
    ties: fields.get('ties') === 'true',
    seed: whole('seed', 0, MAX_SEED) ?? 1,
    variants: whole('variants', 1, MAX_VARIANTS) ?? 4,
    title: fields.get('title')?.slice(0, MAX_TITLE_LENGTH) ?? '',
    paper: oneOf('paper', ['A4', 'Letter']) ?? usualPaper(),
  };
}

export function writeSettings(settings: WorksheetSettings): string {
  return new URLSearchParams(Object.entries(settings).map(([name, value]) => [name, String(value)])).toString();
}
