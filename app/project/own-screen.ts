// Scenes, Compare's variants, Risk's rolls and Learn's examples show another project for a while. This keeps what they
// replace, and puts it back.
import { readLocal, writeLocal } from '@app/ui/local-storage';
import { restoreDraft, storeDraft } from '@core/formats/restore';
import type { Draft } from '@core/project/draft';
import { create } from 'zustand';
import type { Link, Settings } from './links/link';
import { applySettings, readSettings } from './links/linked-stores';
import { usePresent } from './present';
import { loadProject, openSaved, useAutosave } from './saving/autosave';
import { draftText, type RecordKeys } from './saving/record';
import { openDraft, useProjectStore } from './store';
import { isView, showView, useView } from './view';

const history = useProjectStore.temporal;

export interface OwnScreen extends Required<Omit<Link, 'notes'>> {
  readonly replacedBy: 'scenes' | 'variant' | 'learn';
  readonly keys?: RecordKeys;
  readonly undo?: ReturnType<typeof history.getState>;
}

/** Scenes go on after a reload, so the screen that they replaced is stored too. */
const KEY = 'before-scenes';

function readAfterReload(): OwnScreen[] {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const stored = Object(readLocal(KEY, 'sessionStorage'));
  try {
    return navigation?.type === 'reload'
      ? [{ ...stored, replacedBy: 'scenes', draft: restoreDraft(stored.draft) }]
      : [];
  } catch {
    return [];
  }
}

/** The latest last. There can be several, since a scene may open a variant, and scenes may start from one. */
export const useOwnScreens = create<{ screens: readonly OwnScreen[] }>(() => ({ screens: readAfterReload() }));

export const screenBeforeScenes = () =>
  useOwnScreens.getState().screens.find(({ replacedBy }) => replacedBy === 'scenes');

function setScreens(screens: readonly OwnScreen[]): void {
  useOwnScreens.setState({ screens });
  if (!screenBeforeScenes()) writeLocal(KEY, undefined, 'sessionStorage');
}

export const storeScreen = ({ view, settings, keys, draft }: OwnScreen) => ({
  view,
  settings,
  keys,
  draft: storeDraft(draft),
});

export function keepOwnScreen(replacedBy: OwnScreen['replacedBy']): OwnScreen {
  const { draft } = useProjectStore.getState();
  const shown = { view: useView.getState().view, settings: readSettings(), keys: useAutosave.getState().target };
  const screen = { ...shown, replacedBy, draft, undo: history.getState() };
  setScreens([...useOwnScreens.getState().screens, screen]);
  if (replacedBy === 'scenes') writeLocal(KEY, storeScreen(screen), 'sessionStorage');
  return screen;
}

export function forgetScreensAfter(screen: OwnScreen): void {
  const { screens } = useOwnScreens.getState();
  setScreens(screens.slice(0, screens.indexOf(screen) + 1));
}

let switching = false;

function switchProject(open: () => void): void {
  switching = true;
  try {
    open();
  } finally {
    switching = false;
  }
}

/** Shows an unsaved copy of `draft`, so that an edit never reaches one of the user's projects. */
export const showInstead = (draft: Draft) => switchProject(() => openDraft(draft, { keep: false }));

// A project that the user opens meanwhile stays on screen.
useProjectStore.subscribe(({ opened }, before) => !switching && opened !== before.opened && setScreens([]));

/**
 * Puts the user's project back, with its view, settings and undo history. Edits go to its record again. `staying` gives
 * the settings that are not to be put back.
 */
export async function restoreOwnScreen(screen: OwnScreen, staying?: () => Settings): Promise<void> {
  const { view, settings, draft, keys, undo } = screen;
  const load = (id: string) => loadProject(id).catch(() => undefined);
  const saved = keys && ((await load(keys.spareId)) ?? (await load(keys.id)));
  const { screens } = useOwnScreens.getState();
  if (!screens.includes(screen)) return;
  switchProject(() => (saved ? openSaved(saved) : openDraft(draft, { keep: false })));
  const { presenting } = usePresent.getState();
  applySettings({ ...settings, ...staying?.(), present: { ...Object(settings.present), presenting } });
  if (isView(view)) showView(view);
  setScreens(screens.slice(0, screens.indexOf(screen)));

  // Another tab may have edited the project meanwhile, and undo must not revert that.
  if (!undo || (saved && draftText(saved.draft) !== draftText(draft))) return;
  const { opened } = useProjectStore.getState();
  const [pastStates, futureStates] = [undo.pastStates, undo.futureStates].map((states) =>
    states.map((state) => ({ ...state, opened })),
  );
  history.setState({ pastStates, futureStates });
}
