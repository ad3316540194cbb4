import type { ExerciseLevel } from '../exercise';

/** Add a new kind at the end: a kind's place seeds its variants. */
export const QUESTION_KINDS = {
  serial: 'Serial scheme',
  parallel: 'Parallel scheme',
  backward: 'Backward serial scheme',
  'critical-path': 'Critical path method',
  lags: 'Critical path with lags',
  pert: 'PERT',
} as const;

export type QuestionKind = keyof typeof QUESTION_KINDS;

export const isQuestionKind = (name: string): name is QuestionKind => Object.hasOwn(QUESTION_KINDS, name);

/** The other kinds have no resources, and so no rule and no ties. */
export const isPass = (kind: QuestionKind) => kind === 'serial' || kind === 'parallel' || kind === 'backward';

export interface BankSettings {
  readonly kinds: readonly QuestionKind[];
  readonly level: ExerciseLevel;
  /** The variants of each kind. */
  readonly count: number;
  readonly seed: number;
  readonly rule: string;
  /** Whether a tie decides each schedule. Otherwise every tie rule gives the same one. */
  readonly ties: boolean;
  /** The category that holds those of the kinds. */
  readonly title: string;
}

export const MAX_VARIANTS = 500;
export const MAX_TITLE_LENGTH = 80;

export const DEFAULT_BANK: BankSettings = {
  kinds: ['serial'],
  level: 2,
  count: 20,
  seed: 1,
  rule: 'LFT',
  ties: false,
  title: 'Project scheduling',
};
