import { openInStep, type Side } from '@app/explain/pass/open-in-view';
import { loadProject, openSaved, useAutosave } from '@app/project/saving/autosave';
import { openDraft, useProjectStore } from '@app/project/store';
import { showView, useView } from '@app/project/view';
import { dismiss, type Notice, notify } from '@app/ui/notices';
import type { Project } from '@core/project/model';
import { toProjectData } from '@core/project/project';
import { quote } from '@core/text';
import { useCompare } from './store';
import { variantLabel, variantOf } from './variants';

/**
 * Opens a side's run in Step. Step shows the open project, so a variant takes that place, with the user's project
 * saved. Going back to Compare restores both the project and the comparison.
 */
export function openSideInStep(project: Project, { pass, changes = [] }: Side): void {
  const variant = variantOf(project, changes).project;
  if (variant === project) {
    openInStep(pass);
    return;
  }
  const comparison = useCompare.getState();
  const { draft } = useProjectStore.getState();
  // A project from a link or an example is not saved yet.
  if (!useAutosave.getState().target) openDraft(draft);
  const savedId = useAutosave.getState().target?.id;
  openDraft({ ...toProjectData(variant), name: `${project.name} (variant)` }, { keep: false });
  openInStep(pass);

  const opened = { ...useProjectStore.getState(), ...useCompare.getState() };
  const goBack = async () => {
    stopWatching();
    const saved = savedId === undefined ? undefined : await loadProject(savedId).catch(() => undefined);
    if (saved) openSaved(saved);
    else openDraft(draft, { keep: false });
    useCompare.setState(comparison);
    showView('compare');
  };
  const notice: Notice = {
    tone: 'info',
    text: `Variant: ${variantLabel(project, changes)}. ${quote(project.name)} is unchanged, under Projects.`,
    action: { label: 'Back to the comparison', run: goBack },
  };
  const subscriptions = [
    // Once the variant is edited, or another project is opened, the user has moved on.
    useProjectStore.subscribe(({ draft }) => draft !== opened.draft && stopWatching()),
    useView.subscribe(({ view }) => view === 'compare' && useCompare.getState().sides === opened.sides && goBack()),
  ];
  function stopWatching() {
    for (const unsubscribe of subscriptions) unsubscribe();
    dismiss(notice);
  }
  notify(notice);
}
