import { RULES } from '@core/rules/registry';

export const TASKS = {
  serial: 'Serial',
  parallel: 'Parallel',
  backward: 'Backward',
  times: 'Critical path',
  lags: 'Lags',
  float: 'Free float',
  pert: 'PERT',
} as const;
export const SOURCES = { 1: 'Level 1', 2: 'Level 2', 3: 'Level 3', project: 'My project' } as const;
export const MAX_SEED = 999_999;

export interface Settings {
  readonly task: keyof typeof TASKS;
  readonly source: '1' | '2' | '3' | 'project';
  readonly rule: string;
  readonly seed: number;
}

export const usesRule = (task: Settings['task']) => task === 'serial' || task === 'parallel' || task === 'backward';

export const schemeOf = (task: Settings['task']) => (task === 'parallel' ? task : 'serial');

/** Links hold this, as in `serial/2/LFT/17`. */
export const pageOf = ({ task, source, rule, seed }: Settings) => [task, source, rule, seed].join('/');

/** Whatever is missing or wrong takes its default. */
export function settingsOf(page: string): Settings {
  const [taskName, source, ruleId, seed] = page.split('/');
  const task = Object.hasOwn(TASKS, taskName) ? (taskName as Settings['task']) : 'serial';
  return {
    task,
    source: Object.hasOwn(SOURCES, source) ? (source as Settings['source']) : '1',
    rule: RULES.find(({ id, schemes }) => id === ruleId && schemes.includes(schemeOf(task)))?.id ?? 'LFT',
    seed: /^\d+$/.test(seed) && Number(seed) <= MAX_SEED ? Number(seed) : 1,
  };
}
