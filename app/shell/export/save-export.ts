import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { download } from '@app/ui/download';
import { notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';
import { shorten } from '@core/text';

type Write = () => Promise<{ ending: string; blob: Blob }>;

async function save(prefix: string, write: Write): Promise<void> {
  try {
    const { ending, blob } = await write();
    download(`${prefix} ${ending}`, blob);
  } catch (error) {
    notify({ tone: 'error', title: 'The file was not written', text: messageOf(error) });
  }
}

const projectName = () => shorten(useProjectStore.getState().draft.name.trim() || 'project', 60);

/** Downloads what `write` makes, named after the project. */
export const saveExport = (write: Write) => save(projectName(), write);

/** Downloads a chart. Learn and Study draw other projects than the user's, so their files are named after the view. */
export function saveChart(write: Write): Promise<void> {
  const { view } = useView.getState();
  return save(['learn', 'study'].includes(view) ? view : projectName(), write);
}
