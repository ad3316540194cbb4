import { readLocal, writeLocal } from '@app/ui/local-storage';
import { notify } from '@app/ui/notices';
import { InputError } from '@core/input-error';
import { shorten } from '@core/text';
import { create } from 'zustand';
import { type Settings, withoutPunctuation } from '../links/link';
import { applySettings, readSettings } from '../links/linked-stores';
import { unpack } from '../links/pack';
import {
  forgetScreensAfter,
  keepOwnScreen,
  restoreOwnScreen,
  screenBeforeScenes,
  showInstead,
  useOwnScreens,
} from '../own-screen';
import { usePlayback, usePresent } from '../present';
import { useAutosave } from '../saving/autosave';
import { draftText, newId } from '../saving/record';
import { useProjectStore } from '../store';
import { isView, showView, useView, VIEW_TITLES } from '../view';
import { leavesScene } from './clicker';
import { MAX_NAME, readScenesFile, restoreScenes, type Scene } from './format';
import { SCENES_LINK_START } from './recognise';
import { changeScenes, editScene, receiveScenes, useScenes } from './store';

const KEY = 'current-scene';
const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];

/** The id of the scene on screen. */
export const useCurrentScene = create<{ id?: unknown }>(() => ({
  id: navigation?.type === 'reload' ? readLocal(KEY, 'sessionStorage') : undefined,
}));
useCurrentScene.subscribe(({ id }) => writeLocal(KEY, id, 'sessionStorage'));

/** How each scene was left, so that going back retraces the same steps. */
const leftAt = new Map<string, Settings>();
let changingScene = false;

const onScreen = () => ({
  view: useView.getState().view,
  settings: readSettings(),
  draft: useProjectStore.getState().draft,
  step: usePlayback.getState().playback?.step,
});

export function addScene(): void {
  const screen = onScreen();
  const name = shorten(`${VIEW_TITLES[screen.view]}: ${screen.draft.name}`, MAX_NAME / 2);
  changeScenes((scenes) => [...scenes, { id: newId(), name, caption: '', stepping: true, ...screen }]);
}

export function replaceScene(id: string): void {
  leftAt.delete(id);
  editScene(id, onScreen());
}

export function showScene(scene: Scene, settings = scene.settings): void {
  forgetScreensAfter(screenBeforeScenes() ?? keepOwnScreen('scenes'));
  changingScene = true;
  if (useAutosave.getState().target || draftText(useProjectStore.getState().draft) !== draftText(scene.draft))
    showInstead(scene.draft);
  // The type size suits the room, whichever room the scene was made for.
  const { typeScale } = usePresent.getState();
  const known = applySettings(settings) && isView(scene.view);
  usePresent.setState({ presenting: true, typeScale });
  showView(isView(scene.view) ? scene.view : 'step');
  useCurrentScene.setState({ id: scene.id });
  changingScene = false;
  if (!known) notify({ tone: 'warning', text: 'The scene asks for a view or method that this version does not know.' });
}

/** Shows the next or the previous scene, if a click in `direction` leaves this one. Returns whether it was used up. */
export function clickThroughScenes(direction: 1 | -1): boolean {
  const { scenes } = useScenes.getState();
  const index = scenes.findIndex(({ id }) => id === useCurrentScene.getState().id);
  if (index < 0) return false;
  const scene = scenes[index];
  const { playback } = usePlayback.getState();
  // A quick second click must not skip a scene whose run is still being computed.
  if (scene.stepping && !playback?.last && document.querySelector('main [aria-busy=true]')) return true;
  if (!leavesScene(direction, scene, scenes[index + 1], playback)) return false;
  const target = scenes[index + direction];
  if (!target) return !scene.stepping;
  const { view, draft, settings } = onScreen();
  if (view === scene.view && draftText(draft) === draftText(scene.draft)) leftAt.set(scene.id, settings);
  showScene(target, direction < 0 ? leftAt.get(target.id) : undefined);
  return true;
}

function showShared(scenes: readonly Scene[]): () => void {
  if (scenes.length === 0) throw new InputError('It holds no scenes.');
  return () => {
    leftAt.clear();
    receiveScenes(scenes);
    showScene(scenes[0]);
  };
}

/** Both readers return a function that shows the first scene. */
export const openScenesFile = async (file: File) => showShared(await readScenesFile(file));

export const openScenesLink = async (fragment: string) =>
  showShared(restoreScenes(await unpack(withoutPunctuation(fragment).slice(SCENES_LINK_START.length))));

// Opening another project ends the scenes.
useOwnScreens.subscribe(() => !screenBeforeScenes() && useCurrentScene.setState({ id: undefined }));

usePresent.subscribe(({ presenting }, before) => {
  if (changingScene || presenting || !before.presenting) return;
  useCurrentScene.setState({ id: undefined });
  leftAt.clear();
  const own = screenBeforeScenes();
  if (own) restoreOwnScreen(own);
});
