import { dismiss, type Notice, notify } from '@app/ui/notices';
import { inWorker } from '@app/worker/client';
import type { AmbiguousTable, OpenedDraft } from '@core/formats/table/opening';
import { messageOf } from '@core/input-error';
import type { Draft } from '@core/project/draft';
import { plural } from '@core/text';
import { create } from 'zustand';
import { isBackupFile } from './backup/recognise';
import { isScenesFile } from './scenes/recognise';
import { openDraft } from './store';
import { showView } from './view';

/** The table in the import preview. */
export const useImport = create<{ table?: AmbiguousTable }>(() => ({}));

export const closeImport = () => useImport.setState({ table: undefined });

let reading: AbortController | undefined;
let lastRefusal: Notice | undefined;

/** A file that cannot be read, or has faults, leaves the current project as it is. */
export async function openFile(file: File): Promise<void> {
  reading?.abort();
  reading = new AbortController();
  const { signal } = reading;
  dismiss(lastRefusal);
  closeImport();
  try {
    if (await isBackupFile(file)) return await (await import('./backup/restore')).restoreBackup(file);
    if (await isScenesFile(file)) {
      const show = await (await import('./scenes/walk')).openScenesFile(file);
      return signal.aborted ? undefined : show();
    }
    const opened = await inWorker(signal, async (api) => api.readFile(file));
    if ('sheets' in opened) useImport.setState({ table: opened });
    else if (opened.faults.length > 0) offerEditor(file.name, opened);
    else {
      openDraft(opened.draft);
      if (opened.notes.length > 0) notify({ tone: 'info', text: opened.notes.join(' ') });
    }
  } catch (error) {
    if (!signal.aborted) refuseFile(messageOf(error));
  }
}

/** Opens cells that were pasted with their header, as a file would be. */
export function openPastedTable(text: string): Promise<void> {
  return openFile(new File([text], 'Pasted table.tsv'));
}

export function openInEditor(draft: Draft): void {
  openDraft(draft);
  showView('edit');
}

export function refuseFile(text: string, action?: Notice['action']): void {
  lastRefusal = { tone: 'error', title: 'The file was not opened', text, action };
  notify(lastRefusal);
}

function offerEditor(fileName: string, { draft, faults: [first, ...others] }: OpenedDraft): void {
  const more = others.length > 0 ? ` (${plural(others.length, 'more fault')} found.)` : '';
  refuseFile(`${fileName}: ${first}${more}`, { label: 'Open in the editor', run: () => openInEditor(draft) });
}
