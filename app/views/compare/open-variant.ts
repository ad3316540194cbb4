import { openInStep, type Side } from '@app/explain/pass/open-in-view';
import {
  keepOwnScreen,
  restoreOwnScreen,
  screenBeforeScenes,
  showInstead,
  useOwnScreens,
} from '@app/project/own-screen';
import { saveOpenProject } from '@app/project/saving/autosave';
import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { dismiss, type Notice, notify } from '@app/ui/notices';
import type { Project } from '@core/project/model';
import { toProjectData } from '@core/project/project';
import { quote } from '@core/text';
import { useCompare } from './store';
import { variantLabel, variantOf } from './variants';

/**
 * Opens a side's run in Step. Step shows the open project, so a variant takes that place. Going back to Compare
 * restores the project, its undo history and the comparison.
 */
export function openSideInStep(project: Project, { pass, changes = [] }: Side): void {
  const variant = variantOf(project, changes).project;
  if (variant === project) {
    openInStep(pass);
    return;
  }
  // An example or a link is not saved yet, and a reload would lose it. A scene holds its own project.
  if (!screenBeforeScenes()) saveOpenProject();
  const screen = keepOwnScreen('variant');
  const draft = { ...toProjectData(variant), name: `${project.name} (variant)` };
  showInstead(draft);
  openInStep(pass);

  const goBack = () => restoreOwnScreen(screen);
  const notice: Notice = {
    tone: 'info',
    text: `Variant: ${variantLabel(project, changes)}. ${quote(project.name)} is unchanged.`,
    action: { label: 'Back to the comparison', run: goBack },
  };
  const sidesText = () => JSON.stringify(useCompare.getState().sides);
  const sides = sidesText();
  const isShown = () => useOwnScreens.getState().screens.at(-1) === screen;
  // Once the user has edited the variant, or sent a schedule of it to Compare, only the notice leads back.
  const isUntouched = () => useProjectStore.getState().draft === draft && sidesText() === sides;
  const subscriptions = [
    useView.subscribe(
      ({ view }, before) => view === 'compare' && view !== before.view && isShown() && isUntouched() && goBack(),
    ),
    useOwnScreens.subscribe(({ screens }) => {
      if (isShown()) notify(notice);
      else dismiss(notice);
      if (!screens.includes(screen)) for (const unsubscribe of subscriptions) unsubscribe();
    }),
  ];
  notify(notice);
}
