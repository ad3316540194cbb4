import { dismiss, type Notice, notify } from '@app/ui/notices';
import type { Draft } from '@core/project/draft';
import { keepOwnScreen, restoreOwnScreen, screenBeforeScenes, showInstead, useOwnScreens } from './own-screen';
import { saveOpenProject } from './saving/autosave';
import { useProjectStore } from './store';
import { useView } from './view';

interface Variant {
  readonly draft: Draft;
  /** The notice that says what is on screen, and its button. */
  readonly text: string;
  readonly backLabel: string;
  /** Shows the view in which the variant is to be seen. */
  readonly open: () => void;
  /** What the user may set meanwhile in the view that they left. It is not overwritten without asking. */
  readonly watched?: () => string;
}

/**
 * Puts a variant in the open project's place. Going back to the view that was left restores the project, its undo
 * history and its settings.
 */
export function showVariant({ draft, text, backLabel, open, watched }: Variant): void {
  // An example or a link is not saved yet, and a reload would lose it. A scene holds its own project.
  if (!screenBeforeScenes()) saveOpenProject();
  const screen = keepOwnScreen('variant');
  showInstead(draft);
  open();

  const goBack = () => restoreOwnScreen(screen);
  const notice: Notice = { tone: 'info', text, action: { label: backLabel, run: goBack } };
  const atFirst = watched?.();
  const isShown = () => useOwnScreens.getState().screens.at(-1) === screen;
  // Once the user has changed something, only the notice leads back.
  const isUntouched = () => useProjectStore.getState().draft === draft && watched?.() === atFirst;
  const subscriptions = [
    useView.subscribe(
      ({ view }, before) => view === screen.view && view !== before.view && isShown() && isUntouched() && goBack(),
    ),
    useOwnScreens.subscribe(({ screens }) => {
      if (isShown()) notify(notice);
      else dismiss(notice);
      if (!screens.includes(screen)) for (const unsubscribe of subscriptions) unsubscribe();
    }),
  ];
  notify(notice);
}
