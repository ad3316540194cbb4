import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { download } from '@app/ui/download';
import { notify } from '@app/ui/notices';
import { inWorker } from '@app/worker/client';
import type { FormatId } from '@core/formats/write';
import { messageOf } from '@core/input-error';
import { shorten } from '@core/text';

type Write = () => Promise<{ ending: string; blob: Blob }>;

async function save(prefix: string, write: Write): Promise<void> {
  try {
    const { ending, blob } = await write();
    download(prefix + ending, blob);
  } catch (error) {
    notify({ tone: 'error', title: 'The file was not written', text: messageOf(error) });
  }
}

const projectName = (maxLength: number) =>
  shorten(useProjectStore.getState().draft.name.trim() || 'project', maxLength);

/** Downloads the project on screen. */
export function downloadProject(formatId: FormatId): Promise<void> {
  const { draft } = useProjectStore.getState();
  return save(projectName(100), () => inWorker(new AbortController().signal, (api) => api.writeFile(draft, formatId)));
}

/** Downloads what `write` makes, named after the project. */
export const saveExport = (write: Write) => save(`${projectName(60)} `, write);

/** Downloads a chart. Learn and Study draw other projects than the user's, so their files are named after the view. */
export function saveChart(write: Write): Promise<void> {
  const { view } = useView.getState();
  return save(`${['learn', 'study'].includes(view) ? view : projectName(60)} `, write);
}
