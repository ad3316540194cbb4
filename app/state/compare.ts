import type { Project, Starts } from '@core/project/model';
import { idsOf } from '@core/project/project';
import { startOrder } from '@core/schedule/left-justify';
import type { Pass } from '@core/sgs/pass';
import { create } from 'zustand';
import { useProjectStore } from './project';
import { showView } from './view';

/** One of the two schedules under comparison. */
export interface Side {
  readonly pass: Pass;
  /** Where a pinned schedule came from, such as "Optimum". */
  readonly label?: string;
  /** Start times that no scheme need build. They stand in place of the pass. */
  readonly starts?: Starts;
}

export type SideIndex = 0 | 1;

export const COMPARE_TABS = { rules: 'Every rule', analysis: 'Analysis', capacity: 'What if' } as const;

export interface CompareState {
  readonly sides: readonly [Side, Side];
  /** How many decisions are shown. */
  readonly decision: number;
  readonly tab: keyof typeof COMPARE_TABS;
}

export const ALL_DECISIONS = 1_000_000;

export const useCompare = create<CompareState>(() => ({
  sides: [{ pass: { scheme: 'serial', rule: 'LFT' } }, { pass: { scheme: 'parallel', rule: 'LFT' } }],
  decision: ALL_DECISIONS,
  tab: 'rules',
}));

export function setSide(index: SideIndex, side: Side): void {
  useCompare.setState(({ sides }) => ({ sides: index === 0 ? [side, sides[1]] : [sides[0], side] }));
}

/** Opens Compare with `side` on the right, finished. */
export function showInCompare(side: Side, against?: Side): void {
  setSide(1, side);
  if (against) setSide(0, against);
  useCompare.setState({ decision: ALL_DECISIONS });
  showView('compare');
}

/** The pass that builds an active schedule again, so that it can be stepped through. */
export function passOfSchedule(project: Project, starts: Starts): Pass {
  return { scheme: 'serial', rule: 'LFT', list: idsOf(project, startOrder(project, starts)) };
}

// What is pinned names the activities of one project.
useProjectStore.subscribe(({ project }, before) => {
  if (project === before.project) return;
  const unpinned = ({ pass }: Side): Side => ({ pass: { ...pass, list: undefined, overrides: undefined } });
  useCompare.setState(({ sides: [left, right] }) => ({
    sides: [unpinned(left), unpinned(right)],
    decision: ALL_DECISIONS,
  }));
});
