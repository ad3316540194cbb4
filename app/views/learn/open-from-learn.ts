// The other views show the open project, so an example of Learn takes its place until the student comes back.
import { readSettings } from '@app/project/links/linked-stores';
import {
  keepOwnScreen,
  type OwnScreen,
  restoreOwnScreen,
  showInstead,
  storeScreen,
  useOwnScreens,
} from '@app/project/own-screen';
import { useAutosave } from '@app/project/saving/autosave';
import { draftText } from '@app/project/saving/record';
import { useProjectStore } from '@app/project/store';
import { showView } from '@app/project/view';
import { readLocal, writeLocal } from '@app/ui/local-storage';
import { dismiss, type Notice, notify } from '@app/ui/notices';
import { restoreDraft } from '@core/formats/restore';
import type { Project } from '@core/project/model';
import { toProjectData } from '@core/project/project';
import { quote } from '@core/text';

/** The replaced screen and the example are stored, so that the way back outlasts a reload. */
const KEY = 'before-example';

/**
 * Calls `open`, which shows another view, with `project` as the open project. The student's own project is back, with
 * its settings and undo history, as soon as they return to Learn.
 */
export function openFromLearn(project: Project, open: () => void): void {
  const own = useProjectStore.getState();
  const example = toProjectData(project);
  if (project !== own.project && draftText(example) !== draftText(own.draft)) {
    const screen = keepOwnScreen('learn');
    writeLocal(KEY, { screen: storeScreen(screen), example: draftText(example) }, 'sessionStorage');
    showInstead(example);
    showWayBack(screen);
  }
  open();
}

function showWayBack(screen: OwnScreen): void {
  const notice: Notice = {
    tone: 'info',
    text: `This is an example from Learn. ${quote(screen.draft.name)} is unchanged.`,
    action: { label: 'Back to Learn', run: () => showView('learn') },
  };
  notify(notice);
  const unsubscribe = useOwnScreens.subscribe(({ screens }) => {
    if (screens.includes(screen)) return;
    dismiss(notice);
    unsubscribe();
  });
}

/** What `openFromLearn` stored before a reload, if its example is still the open project. */
function storedScreen(): OwnScreen | undefined {
  const { screen, example } = Object(readLocal(KEY, 'sessionStorage'));
  if (!screen || useAutosave.getState().target || example !== draftText(useProjectStore.getState().draft)) return;
  try {
    return { ...screen, replacedBy: 'learn', draft: restoreDraft(screen.draft) };
  } catch {
    return undefined;
  }
}

/** Puts the student's own project back. An example that they edited has been saved as a project of its own. */
export async function returnToOwnProject(): Promise<void> {
  const { screens } = useOwnScreens.getState();
  const kept = screens.findLast(({ replacedBy }) => replacedBy !== 'variant');
  const screen = kept ?? storedScreen();
  if (screen?.replacedBy === 'learn') {
    if (!kept) useOwnScreens.setState({ screens: [screen, ...screens] });
    // Back may have led to another page of Learn than the one that was left.
    await restoreOwnScreen(screen, () => ({ learn: readSettings().learn }));
  }
  writeLocal(KEY, undefined, 'sessionStorage');
}
