import { passSchema } from '@app/explain/pass/link-schemas';
import { ALL_DECISIONS, type Side } from '@app/explain/pass/open-in-view';
import { countSchema, linkStore } from '@app/project/links/linked-stores';
import { useProjectStore } from '@app/project/store';
import * as v from 'valibot';
import { create } from 'zustand';

export type SideIndex = 0 | 1;

export const COMPARE_TABS = { rules: 'Every rule', analysis: 'Analysis', capacity: 'What if' } as const;

export interface CompareState {
  readonly sides: readonly [Side, Side];
  /** How many decisions are shown. */
  readonly decision: number;
  readonly tab: keyof typeof COMPARE_TABS;
}

export const useCompare = create<CompareState>(() => ({
  sides: [{ pass: { scheme: 'serial', rule: 'LFT' } }, { pass: { scheme: 'parallel', rule: 'LFT' } }],
  decision: ALL_DECISIONS,
  tab: 'rules',
}));

const sideSchema = v.object({
  pass: passSchema,
  label: v.optional(v.string()),
  starts: v.optional(v.array(countSchema)),
});

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    compare: CompareState;
  }
}

linkStore('compare', useCompare, {
  sides: v.tuple([sideSchema, sideSchema]),
  decision: countSchema,
  tab: v.picklist(['rules', 'analysis', 'capacity']),
});

export function setSide(index: SideIndex, side: Side): void {
  useCompare.setState(({ sides }) => ({ sides: index === 0 ? [side, sides[1]] : [sides[0], side] }));
}

// Pinned lists, overrides and start times belong to one project, so they are cleared when it changes.
useProjectStore.subscribe(({ project }, before) => {
  if (project === before.project) return;
  const unpinned = ({ pass }: Side): Side => ({ pass: { ...pass, list: undefined, overrides: undefined } });
  useCompare.setState(({ sides: [left, right] }) => ({
    sides: [unpinned(left), unpinned(right)],
    decision: ALL_DECISIONS,
  }));
});
