import type { Attempt } from '../sgs/stage';

/**
 * The misconception behind a wrong answer, with the facts that refute it. Browser storage counts mistakes by `kind`, so
 * never rename one.
 */
export type Mistake =
  | { readonly kind: 'already-scheduled' | 'overlooked'; readonly activity: number }
  | { readonly kind: 'predecessor-unscheduled'; readonly activity: number; readonly predecessor: number }
  /** `example` is a difference between the two sets. Under the serial scheme, `time` is the clock that was imagined. */
  | { readonly kind: 'other-scheme'; readonly time: number; readonly example: Mistake }
  | {
      readonly kind: 'before-ready' | 'link-ignored';
      readonly activity: number;
      readonly start: number;
      readonly predecessor: number;
    }
  | {
      readonly kind: 'resources-ignored' | 'capacity-at-start-only';
      readonly activity: number;
      readonly attempt: Attempt;
    }
  | { readonly kind: 'rule-backwards' | 'not-best' | 'tie'; readonly activity: number }
  | {
      readonly kind: 'gap-missed' | 'needless-wait' | 'not-at-clock' | 'before-release';
      readonly activity: number;
      readonly start: number;
    }
  | { readonly kind: 'wrong-finish' | 'ready-time-missed'; readonly time: number; readonly activity: number }
  | { readonly kind: 'no-finish' | 'clock-not-moved'; readonly time: number };
