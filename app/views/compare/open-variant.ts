import { openInStep, type Side } from '@app/explain/pass/open-in-view';
import { showVariant } from '@app/project/show-variant';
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
  showVariant({
    draft: { ...toProjectData(variant), name: `${project.name} (variant)` },
    text: `Variant: ${variantLabel(project, changes)}. ${quote(project.name)} is unchanged.`,
    backLabel: 'Back to the comparison',
    open: () => openInStep(pass),
    // The user may send a schedule of the variant to Compare.
    watched: () => JSON.stringify(useCompare.getState().sides),
  });
}
