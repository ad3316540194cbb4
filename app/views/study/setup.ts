import { InputError, isInputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { CHAPTER_STUDY, checkDesign, type Design, designSize } from '@core/study/design';
import type { LoadedFiles } from '@core/study/load-instances';
import { NOTHING_LOADED } from '@core/study/merge-loaded';
import type { BudgetUnit, StudyPlan } from '@core/study/study';
import { MAX_TRIALS, tasksPerInstance } from '@core/study/tasks';
import { formatNumber, plural } from '@core/text';
import { create } from 'zustand';
import { type MethodEntry, type OwnMethods, planMethods } from './methods/entries';
import type { OwnModule } from './own/messages';
import { type FieldRule, readNumbers } from './read-numbers';

export const ORIGINS = { generated: 'Generated', files: 'From files' } as const;

const SEED = { min: 0, max: Number.MAX_SAFE_INTEGER, whole: true };

export const FIELDS = {
  activities: { label: 'Activities', min: 1, max: LIMITS.activities, whole: true },
  networkComplexity: { label: 'Network complexity', min: 0, max: LIMITS.activities, several: true },
  resourceFactor: { label: 'Resource factor', min: 0, max: 1, several: true },
  resourceStrength: { label: 'Resource strength', min: 0, max: 1, several: true },
  replications: { label: 'Replications', min: 1, max: 10_000, whole: true },
  seed: { label: 'Seed of the set', ...SEED },
  budgets: { label: 'Budgets, in schedules', min: 1, max: 1e9, whole: true, several: true },
  seconds: { label: 'Budgets, in seconds', min: 0.001, max: 86_400, several: true },
  seeds: { label: 'Seeds', ...SEED, several: true },
} satisfies Record<string, FieldRule>;

export type Field = keyof typeof FIELDS;

/** What a link holds of a set-up. */
export interface Form {
  readonly origin: keyof typeof ORIGINS;
  readonly unit: BudgetUnit;
  readonly texts: Readonly<Record<Field, string>>;
  readonly methods: readonly MethodEntry[];
  readonly modules: readonly OwnModule[];
}

export interface Setup extends Form, OwnMethods {
  /** Whether the form is shown although there is a study. */
  readonly editing: boolean;
  readonly files: LoadedFiles;
  /** The place of the method whose settings are shown. */
  readonly opened?: number;
  /** What the worker is doing for the form, and how to stop it. */
  readonly busy?: { readonly text: string; readonly cancel: () => void };
}

const { design: chapterDesign, plan: chapterPlan } = CHAPTER_STUDY;

export const CHAPTER_FORM: Form = {
  origin: 'generated',
  unit: 'schedules',
  texts: {
    activities: String(chapterDesign.activities),
    networkComplexity: chapterDesign.networkComplexity.join(', '),
    resourceFactor: chapterDesign.resourceFactor.join(', '),
    resourceStrength: chapterDesign.resourceStrength.join(', '),
    replications: String(chapterDesign.replications),
    seed: String(chapterDesign.seed),
    budgets: chapterPlan.budgets.join(', '),
    seconds: '0.1',
    seeds: chapterPlan.seeds.join(', '),
  },
  methods: chapterPlan.methods.map((method) => ({ method })),
  modules: [],
};

export const INITIAL_FORM: Form = {
  ...CHAPTER_FORM,
  texts: { ...CHAPTER_FORM.texts, activities: '30', replications: '2', budgets: '1000, 5000' },
  methods: ['serial:LFT', 'rbrs:serial:LFT', 'ga:activity-list', 'best'].map((method) => ({ method })),
};

export const useSetup = create<Setup>(() => ({
  ...INITIAL_FORM,
  editing: false,
  files: NOTHING_LOADED,
  declared: new Map(),
}));

export const readField = (field: Field, text: string) => readNumbers(FIELDS[field], text);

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

export function readSetup(setup: Setup): StudyRequest & { instances: number; trials: number } {
  const { origin, unit, texts, files, methods } = setup;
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
  const plan = {
    ...planMethods(methods, setup),
    ...(unit === 'seconds' ? { unit, budgets: read('seconds') } : { budgets: read('budgets') }),
    seeds: read('seeds'),
  };
  const trials = instances * tasksPerInstance(plan);
  if (trials > MAX_TRIALS) {
    throw new InputError(`This makes ${plural(trials, 'trial')}; the limit is ${formatNumber(MAX_TRIALS)}.`);
  }
  return { design, plan, instances, trials };
}
