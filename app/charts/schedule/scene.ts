import type { Attempt } from '@core/sgs/stage';
import type { ScaleLinear } from 'd3';
import type { CSSProperties } from 'react';
import type { ActivityState } from '../activity-mark';
import type { ScheduleGeometry } from './geometry';
import type { SchedulePlan } from './plan';

export type TimeScale = ScaleLinear<number, number>;

/** A vertical line through the whole chart. */
export interface TimeMarker {
  readonly time: number;
  readonly label: string;
  readonly kind: 'clock' | 'goal' | 'bound' | 'makespan' | 'cut';
}

/** What a schedule chart shows of its plan. With nothing but the plan, it shows the finished schedule. */
export interface ScheduleScene {
  readonly plan: SchedulePlan;
  /** Whether an activity is on the chart yet. */
  readonly shown?: (activity: number) => boolean;
  readonly states?: readonly (ActivityState | undefined)[];
  /** The activity being placed, with the start times that failed. */
  readonly trial?: { readonly activity: number; readonly attempts: readonly Attempt[]; readonly inTurn: boolean };
  readonly markers?: readonly TimeMarker[];
  /** Draws a line at every period and unit, as on squared paper. */
  readonly squared?: boolean;
}

export interface LayerProps {
  readonly scene: ScheduleScene;
  readonly geometry: ScheduleGeometry;
  readonly x: TimeScale;
}

export function inWindow(x: TimeScale, from: number, to: number): boolean {
  const [first, last] = x.domain();
  return to >= first && from <= last;
}

/** When a whole stage is one step, its failed times appear in turn and the start that works comes last. */
export function arrivalDelay({ trial }: ScheduleScene, turn = trial?.attempts.length ?? 0): number {
  return trial?.inTurn ? Math.round(turn * Math.min(160, 480 / (trial.attempts.length || 1))) : 0;
}

export const delayStyle = (milliseconds: number) => ({ '--delay': `${milliseconds}ms` }) as CSSProperties;
