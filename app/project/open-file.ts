import { dismiss, type Notice, notify } from '@app/ui/notices';
import { inWorker } from '@app/worker/client';
import type { Choices } from '@core/formats/preview/preview';
import { messageOf } from '@core/input-error';
import type { CheckedDraft, Draft } from '@core/project/draft';
import { plural } from '@core/text';
import { create } from 'zustand';
import { isBackupFile } from './backup/recognise';
import { isScenesFile } from './scenes/recognise';
import { openDraft, useProjectStore } from './store';
import { showView } from './view';

/** A table or a plan, and how the user wants it read. */
export interface Import {
  readonly file: File;
  /** Tells the worker whether it has parsed this file already. */
  readonly key: number;
  readonly choices: Choices;
}

interface ImportState {
  /** What the import preview shows. */
  readonly previewed?: Import;
  /** Where the project on screen came from, with the draft that it gave. A reload forgets it. */
  readonly origin?: Import & { readonly draft: Draft };
  /** How the notes of the project on screen are shown. */
  readonly notesIn?: 'bar' | 'dialog';
}

export const useImport = create<ImportState>(() => ({}));

useProjectStore.subscribe(({ opened }, before) => {
  if (opened !== before.opened) useImport.setState({ origin: undefined, notesIn: undefined });
});

export const closeImport = () => useImport.setState({ previewed: undefined });
export const reopenImport = () => useImport.setState(({ origin }) => ({ previewed: origin, notesIn: undefined }));
export const showNotes = () => useImport.setState({ notesIn: 'dialog' });
export const hideNotes = () => useImport.setState({ notesIn: undefined });

let reading: AbortController | undefined;
let lastRefusal: Notice | undefined;
let filesRead = 0;

/** A file that cannot be read, or has faults, leaves the current project as it is. */
export async function openFile(chosen: File): Promise<void> {
  reading?.abort();
  reading = new AbortController();
  const { signal } = reading;
  dismiss(lastRefusal);
  closeImport();
  try {
    if (await isBackupFile(chosen)) return await (await import('./backup/restore')).restoreBackup(chosen);
    if (await isScenesFile(chosen)) {
      const show = await (await import('./scenes/walk')).openScenesFile(chosen);
      return signal.aborted ? undefined : show();
    }
    const { file, opened } = await inWorker(signal, async (api) => api.readFile(chosen));
    // Receiving a large project and showing it would together block the page, so each gets a task of its own.
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const origin = file && { file, key: ++filesRead, choices: {} };
    if (!opened) useImport.setState({ previewed: origin });
    else if (opened.faults.length > 0) {
      const [first, ...others] = opened.faults;
      const more = others.length > 0 ? ` (${plural(others.length, 'more fault')} found.)` : '';
      const run = () => {
        openImported(opened.draft, opened.checked, origin);
        showView('edit');
      };
      refuseFile(`${chosen.name}: ${first}${more}`, { label: 'Open in the editor', run });
    } else {
      openImported(opened.draft, opened.checked, origin);
      if (opened.draft.notes?.length) useImport.setState({ notesIn: 'bar' });
      if (opened.remarks.length > 0) notify({ tone: 'info', text: opened.remarks.join(' ') });
    }
  } catch (error) {
    if (!signal.aborted) refuseFile(messageOf(error));
  }
}

/** Opens cells that were pasted with their header, as a file would be. */
export function openPastedTable(text: string): Promise<void> {
  return openFile(new File([text], 'Pasted table.tsv'));
}

export function openImported(draft: Draft, checked: CheckedDraft, origin: Import | undefined): void {
  openDraft(draft, { checked });
  useImport.setState({ previewed: undefined, origin: origin && { ...origin, draft } });
}

export function refuseFile(text: string, action?: Notice['action']): void {
  lastRefusal = { tone: 'error', title: 'The file was not opened', text, action };
  notify(lastRefusal);
}
