import { type Cursor, GRANULARITIES, type Granularity, START } from '@app/explain/pass/cursor';
import { cursorSchema, passSchema } from '@app/explain/pass/link-schemas';
import { DEFAULT_RULE, withScheme } from '@app/explain/pass/with-scheme';
import { linkStore } from '@app/project/links/linked-stores';
import { useProjectStore } from '@app/project/store';
import type { Override, Pass } from '@core/rules/pass';
import * as v from 'valibot';
import { create } from 'zustand';

export interface StepState {
  readonly pass: Pass;
  readonly cursor: Cursor;
  readonly granularity: Granularity;
  /** Present while the critical path method is shown in place of the pass. */
  readonly cpm?: { readonly cursor: Cursor };
  /** The critical path method numbers days from 1. */
  readonly fromDayOne?: boolean;
}

export const useStep = create<StepState>(() => ({
  pass: { scheme: 'serial', rule: DEFAULT_RULE },
  cursor: START,
  granularity: 'try',
}));

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    step: StepState;
  }
}

linkStore('step', useStep, {
  pass: passSchema,
  cursor: cursorSchema,
  granularity: v.picklist(GRANULARITIES),
  cpm: v.optional(v.object({ cursor: cursorSchema })),
  fromDayOne: v.optional(v.boolean()),
});

/** Changes the pass and clears its overrides, which belonged to the old run. The cursor stays. */
export function changePass(change: Partial<Pass>): void {
  useStep.setState(({ pass }) => ({ pass: { ...pass, overrides: undefined, ...change } }));
}

/** Shows a scheme, at the stage where it was left unless it is to `restart`, or the critical path method. */
export function chooseMethod(method: Pass['scheme'] | 'cpm', { restart = false } = {}): void {
  useStep.setState(({ pass, cursor }) => {
    if (method === 'cpm') return { cpm: { cursor: START } };
    return {
      cpm: undefined,
      pass: method === pass.scheme ? pass : withScheme(pass, method),
      cursor: restart ? START : cursor,
    };
  });
}

/** Overrides the choice at `decision` and clears later overrides. Without an `id`, the rule chooses there again. */
export function overrideChoice(decision: number, id: string | undefined): void {
  const earlier = (useStep.getState().pass.overrides ?? []).filter((override) => override.decision < decision);
  const overrides: Override[] = id === undefined ? earlier : [...earlier, { decision, id }];
  changePass({ overrides });
}

export const moveCursor = (cursor: Cursor) => useStep.setState({ cursor });

// An activity list and overrides belong to one project, so they are cleared when it changes.
useProjectStore.subscribe(({ project }, before) => {
  if (project === before.project) return;
  changePass({ list: undefined });
  useStep.setState(({ cpm }) => ({ cursor: START, cpm: cpm && { cursor: START } }));
});
