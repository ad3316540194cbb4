import { readLocal, STORAGE_REFUSED, writeLocal } from '@app/ui/local-storage';
import { notify } from '@app/ui/notices';
import { InputError, messageOf } from '@core/input-error';
import { create } from 'zustand';
import { isEmbedded } from '../embed';
import { draftText, newId } from '../saving/record';
import { restoreScenes, type Scene, storeScenes } from './format';

interface ScenesState {
  readonly scenes: readonly Scene[];
  /** The scenes came as a link or a file. They last as long as the tab, and the user's own are left as they are. */
  readonly shared: boolean;
  /** Why the stored scenes cannot be read. They are then never overwritten. */
  readonly damage?: string;
}

const KEY = 'scenes';
const areaOf = (shared: boolean) => (shared ? 'sessionStorage' : 'localStorage');

export const storedScenes = (shared: boolean) => readLocal(KEY, areaOf(shared));

function load(shared: boolean): ScenesState {
  const data = storedScenes(shared);
  try {
    return { shared, scenes: data === undefined ? [] : restoreScenes(data), damage: undefined };
  } catch (error) {
    return { shared, scenes: [], damage: messageOf(error) };
  }
}

export const useScenes = create<ScenesState>(() => load(storedScenes(true) !== undefined));

// Another tab changed the user's scenes.
addEventListener('storage', ({ key }) => {
  if (key?.endsWith(KEY) && !useScenes.getState().shared) useScenes.setState(load(false));
});

/** Stores and shows a change to the scenes, or says why it cannot be made. Returns whether it was made. */
export function changeScenes(
  change: (scenes: readonly Scene[]) => readonly Scene[],
  { scenes: before, shared, damage } = useScenes.getState(),
): boolean {
  try {
    if (damage) throw new InputError(`The stored scenes cannot be read. ${damage}`);
    const scenes = change(before);
    if (!writeLocal(KEY, storeScenes(scenes), areaOf(shared)) && !shared) {
      notify({
        tone: 'warning',
        text: 'The browser’s storage is full or blocked, so your scenes will be gone after a reload. Download them as a file.',
      });
    }
    useScenes.setState({ scenes, shared, damage });
    return true;
  } catch (error) {
    notify({ tone: 'error', title: 'The scenes were not changed', text: messageOf(error) });
    return false;
  }
}

export const editScene = (id: string, fields: Partial<Scene>) =>
  changeScenes((scenes) => scenes.map((scene) => (scene.id === id ? { ...scene, ...fields } : scene)));

export const moveScene = (from: number, to: number) =>
  changeScenes((scenes) => scenes.toSpliced(from, 1).toSpliced(to, 0, scenes[from]));

export function receiveScenes(scenes: readonly Scene[]): void {
  useScenes.setState({ scenes, shared: true, damage: undefined });
  if (!isEmbedded) changeScenes(() => scenes);
}

/** Forgets the shared scenes, or the user's own if they are damaged, and lists the user's own. */
export function discardScenes(): void {
  writeLocal(KEY, undefined, areaOf(useScenes.getState().shared));
  useScenes.setState(load(false));
}

/** Appends the shared scenes to the user's own. */
export function keepSharedScenes(): void {
  const copies = useScenes.getState().scenes.map((scene) => ({ ...scene, id: newId() }));
  if (changeScenes((own) => [...own, ...copies], load(false))) writeLocal(KEY, undefined, areaOf(true));
}

/** The user's own scenes as they are stored, with any change that storage has refused. */
export function ownStoredScenes(): unknown {
  const { scenes, shared } = useScenes.getState();
  return shared || scenes.length === 0 ? storedScenes(false) : storeScenes(scenes);
}

const contentOf = ({ name, caption, view, settings, draft, step, stepping }: Scene) =>
  JSON.stringify([name, caption, view, settings, draftText(draft), step, stepping]);

/** Appends those of `scenes` that the user's own lack, and returns how many. Throws an InputError if it cannot. */
export function mergeScenes(scenes: readonly Scene[]): number {
  const state = useScenes.getState();
  const { scenes: own, damage } = state.shared ? load(false) : state;
  if (damage) throw new InputError('Those stored in this browser cannot be read, and are not overwritten.');
  const present = new Set(own.map(contentOf));
  const added = scenes.filter((scene) => !present.has(contentOf(scene))).map((scene) => ({ ...scene, id: newId() }));
  if (added.length === 0) return 0;
  const merged = [...own, ...added];
  if (!writeLocal(KEY, storeScenes(merged))) throw new InputError(STORAGE_REFUSED);
  if (!state.shared) useScenes.setState({ scenes: merged });
  return added.length;
}
