import { readLocal, writeLocal } from '@app/ui/local-storage';
import { restoreDraft, storeDraft } from '@core/formats/restore';
import type { Link } from '../links/link';
import { applySettings, readSettings } from '../links/linked-stores';
import { loadProject, openSaved, useAutosave } from '../saving/autosave';
import { draftText, type RecordKeys } from '../saving/record';
import { openDraft, useProjectStore } from '../store';
import { isView, showView, useView } from '../view';

const history = useProjectStore.temporal;

/** What the user had on screen before the first scene replaced it. */
interface OwnScreen extends Required<Omit<Link, 'notes'>> {
  readonly keys?: RecordKeys;
  readonly undo?: ReturnType<typeof history.getState>;
}

const KEY = 'before-scenes';

function readAfterReload(): OwnScreen | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const stored = Object(readLocal(KEY, 'sessionStorage'));
  try {
    return navigation?.type === 'reload' ? { ...stored, draft: restoreDraft(stored.draft) } : undefined;
  } catch {
    return undefined;
  }
}

let own = readAfterReload();

export function keepOwnScreen(): void {
  if (own) return;
  const { draft } = useProjectStore.getState();
  const screen = { view: useView.getState().view, settings: readSettings(), keys: useAutosave.getState().target };
  own = { ...screen, draft, undo: history.getState() };
  writeLocal(KEY, { ...screen, draft: storeDraft(draft) }, 'sessionStorage');
}

export function forgetOwnScreen(): void {
  own = undefined;
  writeLocal(KEY, undefined, 'sessionStorage');
}

/** Puts the user's project back, with its view, settings and undo history. Edits go to its record again. */
export async function restoreOwnScreen(): Promise<void> {
  const screen = own;
  if (!screen) return;
  const { view, settings, draft, keys, undo } = screen;
  const load = (id: string) => loadProject(id).catch(() => undefined);
  const saved = keys && ((await load(keys.spareId)) ?? (await load(keys.id)));
  if (own !== screen) return;
  forgetOwnScreen();
  if (saved) openSaved(saved);
  else openDraft(draft, { keep: false });
  applySettings({ ...settings, present: { ...Object(settings.present), presenting: false } });
  if (isView(view)) showView(view);

  // Another tab may have edited the project meanwhile, and undo must not revert that.
  if (!undo || (saved && draftText(saved.draft) !== draftText(draft))) return;
  const { opened } = useProjectStore.getState();
  const [pastStates, futureStates] = [undo.pastStates, undo.futureStates].map((states) =>
    states.map((state) => ({ ...state, opened })),
  );
  history.setState({ pastStates, futureStates });
}
