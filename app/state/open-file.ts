import { inWorker } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import { toProjectData } from '@core/project/project';
import { dismiss, type Notice, notify } from './notices';
import { openDraft } from './project';

let reading: AbortController | undefined;
let lastRefusal: Notice | undefined;

/** A file that cannot be read leaves the current project as it is. */
export async function openFile(file: File): Promise<void> {
  reading?.abort();
  reading = new AbortController();
  const { signal } = reading;
  dismiss(lastRefusal);
  try {
    openDraft(toProjectData(await inWorker(signal, (api) => api.readFile(file))));
  } catch (error) {
    if (signal.aborted) return;
    lastRefusal = { tone: 'error', title: 'The file was not opened', text: messageOf(error) };
    notify(lastRefusal);
  }
}

/** Opens cells that were pasted with their header, as a file would be. */
export function openPastedTable(text: string): Promise<void> {
  return openFile(new File([text], 'Pasted table.tsv'));
}
