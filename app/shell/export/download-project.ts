import { useProjectStore } from '@app/project/store';
import { download } from '@app/ui/download';
import { notify } from '@app/ui/notices';
import { inWorker } from '@app/worker/client';
import type { FormatId } from '@core/formats/write';
import { messageOf } from '@core/input-error';
import { shorten } from '@core/text';

/** Downloads the project on screen. */
export async function downloadProject(formatId: FormatId): Promise<void> {
  const { draft } = useProjectStore.getState();
  try {
    const { ending, blob } = await inWorker(new AbortController().signal, (api) => api.writeFile(draft, formatId));
    download(shorten(draft.name.trim() || 'project', 100) + ending, blob);
  } catch (error) {
    notify({ tone: 'error', title: 'The file was not written', text: messageOf(error) });
  }
}
