import { restoreDraft, storeDraft } from '@core/formats/restore';
import { readLocal, writeLocal } from '../local';
import { useProjectStore } from '../project';
import { useView } from '../view';
import type { Link } from './link';
import { readSettings } from './linked-stores';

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
