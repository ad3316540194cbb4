import * as v from 'valibot';
import { create } from 'zustand';
import { linkStore } from './links/linked-stores';

export const PRESENT_PANELS = {
  explanation: 'Explanation',
  network: 'Network',
  schedule: 'Schedule',
  eligible: 'Eligible set',
  pseudocode: 'Pseudocode',
  stages: 'Stage table',
} as const;

export type PresentPanel = keyof typeof PRESENT_PANELS;

export interface PresentState {
  readonly presenting: boolean;
  readonly panels: readonly PresentPanel[];
  /** Hides each choice for one step, so that the audience can guess it. */
  readonly guessing: boolean;
  /** The user's text size, as a factor on the automatic scale for the screen. */
  readonly typeScale: number;
}

export const usePresent = create<PresentState>(() => ({
  presenting: false,
  panels: ['explanation', 'network', 'schedule', 'eligible'],
  guessing: false,
  typeScale: 1,
}));

declare module './links/linked-stores' {
  interface LinkFields {
    present: PresentState;
  }
}

linkStore('present', usePresent, {
  presenting: v.boolean(),
  panels: v.array(v.picklist(Object.keys(PRESENT_PANELS) as PresentPanel[])),
  guessing: v.boolean(),
  typeScale: v.pipe(v.number(), v.minValue(0.5), v.maxValue(2)),
});

/** Full screen may be refused, as in a frame or on a phone. The presentation then fills the window. */
export function startPresenting(): void {
  usePresent.setState({ presenting: true });
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  usePresent.setState({ presenting: false });
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}
