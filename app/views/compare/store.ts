import { passSchema } from '@app/explain/pass/link-schemas';
import { ALL_DECISIONS, type Side } from '@app/explain/pass/open-in-view';
import { countSchema, linkStore } from '@app/project/links/linked-stores';
import { useProjectStore } from '@app/project/store';
import { LINK_TYPES } from '@core/project/model';
import type { Change } from '@core/project/variant';
import { DIRECTIONS, type Direction } from '@core/sgs/stage';
import * as v from 'valibot';
import { create } from 'zustand';

export type SideIndex = 0 | 1;

export const SIDES: readonly SideIndex[] = [0, 1];
export const SIDE_WORDS = ['Left', 'Right'] as const;

export const COMPARE_TABS = {
  rules: 'Every rule',
  analysis: 'Analysis',
  capacity: 'What if',
  gap: 'Gap',
  why: 'Why not shorter?',
} as const;

/** In Present, these tabs take the room of the schedules too. */
export const fillsSlide = (tab: CompareState['tab']) => tab === 'rules' || tab === 'gap' || tab === 'why';

export interface CompareState {
  readonly sides: readonly [Side, Side];
  /** How many decisions are shown. */
  readonly decision: number;
  readonly tab: keyof typeof COMPARE_TABS;
  /** Whether Present shows the tab. Otherwise it shows the schedules alone. */
  readonly presentsTab: boolean;
  /** The side whose variant the tabs are about, and change. */
  readonly tabSide: SideIndex;
  readonly allRules: boolean;
  readonly bestFirst: boolean;
  /** Of the passes in the grid of rules. */
  readonly direction: Direction;
  /** The resource that What if varies. */
  readonly resource: number;
}

export const useCompare = create<CompareState>(() => ({
  sides: [{ pass: { scheme: 'serial', rule: 'LFT' } }, { pass: { scheme: 'parallel', rule: 'LFT' } }],
  decision: ALL_DECISIONS,
  tab: 'rules',
  presentsTab: false,
  tabSide: 1,
  allRules: false,
  bestFirst: false,
  direction: 'forward',
  resource: 0,
}));

const quantitySchema = v.pipe(v.number(), v.minValue(0), v.maxValue(Number.MAX_SAFE_INTEGER));

const changeSchema = v.variant('kind', [
  v.object({ kind: v.literal('capacity'), resource: v.string(), index: countSchema, capacity: quantitySchema }),
  v.object({ kind: v.literal('duration'), id: v.string(), duration: quantitySchema }),
  v.object({
    kind: v.literal('arc'),
    from: v.string(),
    to: v.string(),
    present: v.boolean(),
    link: v.optional(v.object({ type: v.picklist(LINK_TYPES), lag: v.pipe(v.number(), v.finite()) })),
  }),
]);

const sideSchema = v.object({
  pass: passSchema,
  label: v.optional(v.string()),
  starts: v.optional(v.array(quantitySchema)),
  changes: v.optional(v.array(changeSchema)),
});

declare module '@app/project/links/linked-stores' {
  interface LinkFields {
    compare: CompareState;
  }
}

linkStore('compare', useCompare, {
  sides: v.tuple([sideSchema, sideSchema]),
  decision: countSchema,
  tab: v.picklist(['rules', 'analysis', 'capacity', 'gap', 'why']),
  presentsTab: v.boolean(),
  tabSide: v.picklist([0, 1]),
  allRules: v.boolean(),
  bestFirst: v.boolean(),
  direction: v.picklist(DIRECTIONS),
  resource: countSchema,
});

export function setSide(index: SideIndex, side: Side): void {
  useCompare.setState(({ sides }) => ({ sides: index === 0 ? [side, sides[1]] : [sides[0], side] }));
}

/** Shows another schedule of the side's variant. */
export function setSchedule(index: SideIndex, schedule: Side): void {
  setSide(index, { ...schedule, changes: useCompare.getState().sides[index].changes });
}

/** Keeps the side's method. Its start times, and a label such as "Optimum", would not hold for the new variant. */
export function setChanges(index: SideIndex, changes: readonly Change[]): void {
  const { pass, changes: before = [] } = useCompare.getState().sides[index];
  if (JSON.stringify(changes) === JSON.stringify(before)) return;
  setSide(index, { pass, changes: changes.length > 0 ? changes : undefined });
}

// Pinned lists, overrides and start times are cleared whenever the project changes. Variants outlast an edit.
useProjectStore.subscribe(({ project, opened }, before) => {
  if (project === before.project && opened === before.opened) return;
  const unpinned = ({ pass, changes }: Side): Side => ({
    pass: { ...pass, list: undefined, overrides: undefined },
    changes: opened === before.opened ? changes : undefined,
  });
  useCompare.setState(({ sides: [left, right] }) => ({
    sides: [unpinned(left), unpinned(right)],
    decision: ALL_DECISIONS,
  }));
});
