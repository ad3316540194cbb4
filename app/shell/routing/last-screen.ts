import type { Link } from '@app/project/links/link';
import { readSettings } from '@app/project/links/linked-stores';
import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { readLocal, writeLocal } from '@app/ui/local-storage';
import { restoreDraft, storeDraft } from '@core/formats/restore';

const KEY = 'screen';

/**
 * Saves what is on screen for a reload. The URL cannot serve: it is throttled, and a closing page cannot wait for
 * compression.
 */
export function keepScreen(): void {
  const project = storeDraft(useProjectStore.getState().draft);
  writeLocal(KEY, { view: useView.getState().view, settings: readSettings(), project }, 'sessionStorage');
}

/** Called once the screen is shown, so that a reload after a crash does not restore an old one. */
export const forgetScreen = () => writeLocal(KEY, undefined, 'sessionStorage');

/** What `keepScreen` saved. */
export function readScreen(): Link | undefined {
  const { view, settings, project } = Object(readLocal(KEY, 'sessionStorage'));
  try {
    return project && { view: String(view), settings: Object(settings), draft: restoreDraft(project) };
  } catch {
    return undefined;
  }
}
