import type { Link } from '@app/project/links/link';
import { readSettings } from '@app/project/links/linked-stores';
import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { readLocal, writeLocal } from '@app/ui/local-storage';
import { restoreDraft, storeDraft } from '@core/formats/restore';

const KEY = 'screen';

/** The address is up to a pause behind, and a page that is leaving cannot wait for it to be packed. */
export function keepScreen(): void {
  const project = storeDraft(useProjectStore.getState().draft);
  writeLocal(KEY, { view: useView.getState().view, settings: readSettings(), project }, 'sessionStorage');
}

/** What this tab showed as its last page left. Given once, so that a reload after a crash finds nothing stale. */
export function takeScreen(): Link | undefined {
  const { view, settings, project } = Object(readLocal(KEY, 'sessionStorage'));
  writeLocal(KEY, undefined, 'sessionStorage');
  try {
    return project && { view: String(view), settings: Object(settings), draft: restoreDraft(project) };
  } catch {
    return undefined;
  }
}
