import { isInputError } from '@core/input-error';
import {
  type BankSettings,
  DEFAULT_BANK,
  isQuestionKind,
  MAX_TITLE_LENGTH,
  MAX_VARIANTS,
} from '@core/practice/course/bank-settings';
import type { ExerciseLevel } from '@core/practice/exercise';
import type { Pass } from '@core/rules/pass';
import { parsePassName } from '@core/rules/pass-name';
import { RULES } from '@core/rules/registry';

export const TASKS = { bank: 'Question bank', marks: 'Mark a class' } as const;
export const MAX_SEED = 999_999_999;

export interface CourseSettings extends BankSettings {
  readonly task: keyof typeof TASKS;
  /** The name of the pass that the class was set. */
  readonly method: string;
}

/** Reads the section's place in a link. Whatever is missing or wrong takes its default. */
export function readSettings(page: string): CourseSettings {
  const fields = new URLSearchParams(page);
  const whole = (name: 'level' | 'count' | 'seed', min: number, max: number) => {
    const value = /^\d+$/.test(fields.get(name) ?? '') ? Number(fields.get(name)) : Number.NaN;
    return value >= min && value <= max ? value : DEFAULT_BANK[name];
  };
  return {
    task: fields.get('task') === 'marks' ? 'marks' : 'bank',
    method: fields.get('method') ?? '',
    kinds: [...new Set(fields.get('kinds')?.split(',').filter(isQuestionKind) ?? DEFAULT_BANK.kinds)],
    level: whole('level', 1, 3) as ExerciseLevel,
    count: whole('count', 1, MAX_VARIANTS),
    seed: whole('seed', 0, MAX_SEED),
    rule: RULES.find(({ id }) => id === fields.get('rule'))?.id ?? DEFAULT_BANK.rule,
    ties: fields.get('ties') === 'true',
    title: fields.get('title')?.slice(0, MAX_TITLE_LENGTH) ?? '',
  };
}

export const writeSettings = (settings: CourseSettings) =>
  new URLSearchParams(Object.entries(settings).map(([name, value]) => [name, String(value)])).toString();

export function passOf(method: string): Pass {
  try {
    const pass = parsePassName(method);
    if (pass && !pass.list && !pass.direction) return pass;
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
  return { scheme: 'serial', rule: 'LFT' };
}
