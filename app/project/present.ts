import * as v from 'valibot';
import { create } from 'zustand';
import { countSchema, linkStore } from './links/linked-stores';

export const PRESENT_PANELS = {
  explanation: 'Explanation',
  network: 'Network',
  schedule: 'Schedule',
  eligible: 'Eligible set',
  pseudocode: 'Pseudocode',
  stages: 'Stage table',
} as const;

export type PresentPanel = keyof typeof PRESENT_PANELS;

export const EDIT_PARTS = {
  network: 'Network',
  table: 'Table',
  estimates: 'Estimates',
  times: 'Times',
  schedule: 'Schedule',
  bounds: 'Bounds',
} as const;

export interface PresentState {
  readonly presenting: boolean;
  readonly panels: readonly PresentPanel[];
  /** The panel that is shown first, where not all of them fit. */
  readonly panel: PresentPanel;
  /** The part of the editor on screen. */
  readonly editPart: keyof typeof EDIT_PARTS;
  /** The page on screen, of a text that is split into pages. `of` names the text. */
  readonly page: { readonly of: string; readonly step: number };
  /** Hides each choice for one step, so that the audience can guess it. */
  readonly guessing: boolean;
  /** The user's text size, as a factor on the automatic scale for the screen. */
  readonly typeScale: number;
}

export const usePresent = create<PresentState>(() => ({
  presenting: false,
  panels: ['explanation', 'network', 'schedule', 'eligible'],
  panel: 'schedule',
  editPart: 'network',
  page: { of: '', step: 0 },
  guessing: false,
  typeScale: 1,
}));

declare module './links/linked-stores' {
  interface LinkFields {
    present: PresentState;
  }
}

const panelSchema = v.picklist(Object.keys(PRESENT_PANELS) as PresentPanel[]);

linkStore('present', usePresent, {
  presenting: v.boolean(),
  panels: v.array(panelSchema),
  panel: panelSchema,
  editPart: v.picklist(Object.keys(EDIT_PARTS) as PresentState['editPart'][]),
  page: v.object({ of: v.string(), step: countSchema }),
  guessing: v.boolean(),
  typeScale: v.pipe(v.number(), v.minValue(0.5), v.maxValue(2)),
});

/** Whether the view is laid out as a slide, and how it is magnified. A phone presents with its usual stacked layout. */
export const useSlide = create(() => ({ isSlide: false, zoom: 1 }));
export const useIsSlide = () => useSlide(({ isSlide }) => isSlide);
export const useSlideZoom = () => useSlide(({ zoom }) => zoom);

/** Where the playback controls on screen stand. The clicker leaves a scene at their ends. */
export const usePlayback = create<{ playback?: { readonly step: number; readonly last: number } }>(() => ({}));

/** Full screen may be refused, as in a frame or on a phone. The presentation then fills the window. */
export function startPresenting(): void {
  usePresent.setState({ presenting: true });
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  usePresent.setState({ presenting: false });
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}
