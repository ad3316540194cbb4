import { type Cursor, type Granularity, START } from '@app/run/cursor';
import { findRule } from '@core/rules/registry';
import type { Override, Pass } from '@core/sgs/pass';
import type { Scheme } from '@core/sgs/stage';
import { create } from 'zustand';
import { useProjectStore } from './project';
import { showView } from './view';

export interface StepState {
  readonly pass: Pass;
  readonly cursor: Cursor;
  readonly granularity: Granularity;
}

const DEFAULT_RULE = 'LFT';

export const useStep = create<StepState>(() => ({
  pass: { scheme: 'serial', rule: DEFAULT_RULE },
  cursor: START,
  granularity: 'stage',
}));

/** Overrides go, because they were made in a run that no longer exists. The cursor stays. */
export function changePass(change: Partial<Pass>): void {
  useStep.setState(({ pass }) => ({ pass: { ...pass, overrides: undefined, ...change } }));
}

/** `pass` under another scheme, without the rules that this scheme cannot run. */
export function withScheme(pass: Pass, scheme: Scheme): Pass {
  const suited = (rule?: string) => (rule && findRule(rule).schemes.includes(scheme) ? rule : undefined);
  return {
    ...pass,
    scheme,
    rule: suited(pass.rule) ?? DEFAULT_RULE,
    tieRule: suited(pass.tieRule),
    overrides: undefined,
  };
}

/** Replays from `decision`, so later overrides go. Without an id, the rule chooses there again. */
export function overrideChoice(decision: number, id: string | undefined): void {
  const earlier = (useStep.getState().pass.overrides ?? []).filter((override) => override.decision < decision);
  const overrides: Override[] = id === undefined ? earlier : [...earlier, { decision, id }];
  changePass({ overrides });
}

export const moveCursor = (cursor: Cursor) => useStep.setState({ cursor });

export function openInStep(pass: Pass, cursor = START): void {
  useStep.setState({ pass, cursor });
  showView('step');
}

// A list and overrides name the activities of one project.
useProjectStore.subscribe(({ project }, before) => {
  if (project === before.project) return;
  changePass({ list: undefined });
  moveCursor(START);
});
