import { InputError, isInputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { CHAPTER_STUDY, checkDesign, type Design, designSize } from '@core/study/design';
import type { LoadedFiles } from '@core/study/load-instances';
import { NOTHING_LOADED } from '@core/study/merge-loaded';
import type { StudyPlan } from '@core/study/study';
import { MAX_TRIALS, tasksPerInstance } from '@core/study/tasks';
import { formatNumber, plural, quote } from '@core/text';
import { create } from 'zustand';

export const ORIGINS = { generated: 'Generated', files: 'From files' } as const;

interface FieldRule {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  readonly several?: boolean;
}

const SEED = { min: 0, max: Number.MAX_SAFE_INTEGER, whole: true };

export const FIELDS = {
  activities: { label: 'Activities', min: 1, max: LIMITS.activities, whole: true },
  networkComplexity: { label: 'Network complexity', min: 0, max: LIMITS.activities, several: true },
  resourceFactor: { label: 'Resource factor', min: 0, max: 1, several: true },
  resourceStrength: { label: 'Resource strength', min: 0, max: 1, several: true },
  replications: { label: 'Replications', min: 1, max: 10_000, whole: true },
  seed: { label: 'Seed of the set', ...SEED },
  budgets: { label: 'Budgets, in schedules', min: 1, max: 1e9, whole: true, several: true },
  seeds: { label: 'Seeds', ...SEED, several: true },
} satisfies Record<string, FieldRule>;

export type Field = keyof typeof FIELDS;

export interface Setup {
  /** Whether the form is shown although there is a study. */
  readonly editing: boolean;
  readonly origin: keyof typeof ORIGINS;
  readonly texts: Readonly<Record<Field, string>>;
  readonly files: LoadedFiles;
  readonly methods: readonly string[];
  /** What the worker is doing for the form, and how to stop it. */
  readonly busy?: { readonly text: string; readonly cancel: () => void };
}

export const useSetup = create<Setup>(() => ({
  editing: false,
  origin: 'generated',
  texts: {
    activities: '30',
    networkComplexity: CHAPTER_STUDY.design.networkComplexity.join(', '),
    resourceFactor: CHAPTER_STUDY.design.resourceFactor.join(', '),
    resourceStrength: CHAPTER_STUDY.design.resourceStrength.join(', '),
    replications: '2',
    seed: '1',
    budgets: '1000, 5000',
    seeds: '1',
  },
  files: NOTHING_LOADED,
  methods: ['serial:LFT', 'rbrs:serial:LFT', 'ga:activity-list', 'best'],
}));

const MAX_RANGE_LENGTH = 1000;

/** The distinct numbers of a field, ascending. Where they are whole, "1-5" stands for five of them. */
export function readField(field: Field, text: string): number[] {
  const { label, min, max, whole, several }: FieldRule = FIELDS[field];
  const fault = (reason: string) => new InputError(`${label}: ${reason}`);
  const numberOf = (word: string) => {
    // "1,000" would otherwise pass as 1 and 0.
    if (/^0\d/.test(word)) throw fault('Write numbers without separators, such as 1000.');
    const value = (whole ? /^\d+$/ : /^(\d+\.?\d*|\.\d+)$/).test(word) ? Number(word) : Number.NaN;
    if (value >= min && value <= max) return value;
    const kind = whole ? 'whole number' : 'number';
    throw fault(`${quote(word)} is not a ${kind} from ${min} to ${formatNumber(max)}.`);
  };
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const values = words.flatMap((word) => {
    const ends = whole && /^(\d+)[-–](\d+)$/.exec(word);
    if (!ends) return numberOf(word);
    const [from, to] = ends.slice(1).map(numberOf);
    if (from > to || to - from >= MAX_RANGE_LENGTH) {
      throw fault(`A range must ascend, and hold ${formatNumber(MAX_RANGE_LENGTH)} numbers at most.`);
    }
    return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  });
  if (values.length === 0 || (values.length > 1 && !several)) {
    throw fault(several ? 'Give one number or more.' : 'Give one number.');
  }
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Returns the result of `read`, or the InputError that it throws. */
export function attempt<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (isInputError(error)) return error;
    throw error;
  }
}

/** A study that can start. Without a design, it runs on the files. */
export interface StudyRequest {
  readonly design?: Design;
  readonly plan: StudyPlan;
}

export function readSetup({
  origin,
  texts,
  files,
  methods,
}: Setup): StudyRequest & { instances: number; trials: number } {
  const read = (field: Field) => readField(field, texts[field]);
  const design =
    origin === 'files'
      ? undefined
      : {
          activities: read('activities')[0],
          networkComplexity: read('networkComplexity'),
          resourceFactor: read('resourceFactor'),
          resourceStrength: read('resourceStrength'),
          replications: read('replications')[0],
          seed: read('seed')[0],
        };
  if (design) checkDesign(design);
  const instances = design ? designSize(design) : files.members.length;
  if (instances === 0) throw new InputError('Choose the files of the instances.');
  if (methods.length === 0) throw new InputError('Add a method.');
  const plan = { methods, budgets: read('budgets'), seeds: read('seeds') };
  const trials = instances * tasksPerInstance(plan);
  if (trials > MAX_TRIALS) {
    throw new InputError(`This makes ${plural(trials, 'trial')}; the limit is ${formatNumber(MAX_TRIALS)}.`);
  }
  return { design, plan, instances, trials };
}
