import { linkedStore } from '@app/project/links/linked-stores';
import { showView } from '@app/project/view';
import type { Project, Starts } from '@core/project/model';
import { idsOf } from '@core/project/project';
import type { Change } from '@core/project/variant';
import type { Pass } from '@core/rules/pass';
import { startOrder } from '@core/schedule/left-justify';
import { START } from './cursor';

/** One of the two schedules in Compare. */
export interface Side {
  readonly pass: Pass;
  /** Where a pinned schedule came from, such as "Optimum". */
  readonly label?: string;
  /** Start times given directly, such as a student's, in the file's unit. If present, they are shown instead of the pass. */
  readonly starts?: Starts;
  /** Makes the side a variant of the open project. */
  readonly changes?: readonly Change[];
}

export const ALL_DECISIONS = 1_000_000;

export function openInStep(pass: Pass, cursor = START): void {
  linkedStore('step').setState({ pass, cursor, cpm: undefined });
  showView('step');
}

/** Opens Compare at its last decision, with `right` on the right. */
export function showInCompare(right: Side, left?: Side): void {
  linkedStore('compare').setState(({ sides }) => ({ sides: [left ?? sides[0], right], decision: ALL_DECISIONS }));
  showView('compare');
}

/** A serial pass whose activity list rebuilds the given active schedule, so that Step can show it. With lags, ask `isRebuilt`. */
export function passOfSchedule(project: Project, starts: Starts): Pass {
  return { scheme: 'serial', rule: 'LFT', list: idsOf(project, startOrder(project, starts)) };
}
