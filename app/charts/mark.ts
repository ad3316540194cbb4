import type { ActivityState } from './activity-mark';

/** What a mark stands for. Each role is a class in the style sheets and a style in TikZ. */
export type MarkRole =
  | 'shape'
  | 'many-bars'
  | 'usage'
  | 'attempt'
  | 'overload'
  | 'failed'
  | 'released'
  | 'release-time'
  | 'link-note'
  | 'arc'
  | 'current-arc'
  | 'arrowhead'
  | 'current-arrowhead'
  | 'deciding-arc'
  | 'box'
  | 'box-value'
  | 'box-read'
  | 'box-new'
  | 'dummy'
  | 'ring'
  | 'caption'
  | 'grid-line'
  | 'square-line'
  | 'axis-line'
  | 'capacity-line'
  | 'tick'
  | 'note'
  | 'resource-name'
  | 'free'
  | 'free-enough'
  | 'free-short'
  | 'free-window'
  | 'clock'
  | 'clock-badge'
  | 'goal'
  | 'bound'
  | 'makespan'
  | 'cut'
  | 'interval'
  | 'time-window'
  | 'former-window'
  | 'window-edge'
  | 'misfit'
  | 'pale-key'
  | 'solid-key'
  | 'selected-row'
  | 'start-band'
  | 'finish-band'
  | 'through-links'
  | 'through-resources'
  | 'link-wait'
  | 'resource-wait'
  | 'earlier'
  | 'later'
  | 'spread'
  | 'point'
  | 'buffer'
  | 'buffer-overhang'
  | 'normal'
  | 'normal-area'
  | 'unlimited'
  | 'unlimited-area'
  | 'simulated'
  | 'simulated-area'
  | 'bin'
  | 'chosen-bin'
  | 'funnel';

/**
 * One thing that a chart draws: a rectangle or a path, a text, or both. Screen, paper and TikZ all draw from a list of
 * marks. Every field is a plain value, so that React can skip a mark that did not change.
 */
export interface Mark {
  /** Stays the same from step to step, so that the mark glides to its new place. */
  readonly id: string;
  readonly role: MarkRole;
  /** In pixels. The shape and the text are relative to this point. */
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
  readonly radius?: number;
  /** In place of a rectangle. Uses the commands M, L, H, V, C and Z only. */
  readonly path?: string;
  readonly text?: string;
  /** The text's anchor, at its middle height. */
  readonly textX?: number;
  readonly textY?: number;
  readonly anchor?: 'start' | 'end';
  readonly fontSize?: number;
  readonly activity?: number;
  /** For a mark that stands for many activities. */
  readonly hue?: number;
  readonly state?: ActivityState;
  readonly tooltip?: string;
  /** A data attribute for scripts, such as `data-bar`, and its value. */
  readonly attribute?: `data-${string}`;
  readonly value?: string | number;
  /** How the mark comes in. `still` never glides, because its position is already animated. */
  readonly motion?: 'drops' | 'drops-late' | 'appears' | 'appears-late' | 'still';
}

export const FONT_SIZE = 12;

/** Rounded for a path. A hundredth of a pixel cannot be seen. */
export const pixels = (value: number) => Math.round(value * 100) / 100;

export function isSameMark(before: Mark, mark: Mark): boolean {
  let field: keyof Mark;
  for (field in mark) if (mark[field] !== before[field]) return false;
  for (field in before) if (mark[field] !== before[field]) return false;
  return true;
}
