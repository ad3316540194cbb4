import { download } from '@app/ui/download';
import { localKeys, readLocal, writeLocal } from '@app/ui/local-storage';
import { dismiss, type Notice, notify } from '@app/ui/notices';
import { restoreDraft } from '@core/formats/restore';
import { quote } from '@core/text';
import * as v from 'valibot';
import { create } from 'zustand';
import { writeRecord } from './database';
import { copyName, newId, type RecordKeys, type Revision, type Save, saveSchema } from './record';

interface QueueState {
  /** The latest save of each writer that the database does not hold yet. */
  readonly waiting: readonly Save[];
  readonly failing: boolean;
}

export const useQueue = create<QueueState>(() => ({ waiting: [], failing: false }));

/** Where a writer's next save goes. */
export interface SaveTarget extends RecordKeys {
  readonly base?: Revision;
}

/** `copied`: the record was changed by someone else, so this writer goes on with a copy. */
type WrittenListener = (writer: string, target: SaveTarget, copied: boolean) => void;

const writtenListeners: WrittenListener[] = [];
export const onWritten = (listener: WrittenListener) => writtenListeners.push(listener);

const JOURNAL = 'unsaved:';
const DELAY_MILLISECONDS = 200;

let timer: ReturnType<typeof setTimeout> | undefined;
let flushing = Promise.resolve();
let failure: Notice | undefined;

const othersThan = (writer: string) => useQueue.getState().waiting.filter((save) => save.revision.writer !== writer);
const nameOf = (save: Save) => (save.project as { name: string }).name;

export function enqueue(save: Save): void {
  useQueue.setState({ waiting: [...othersThan(save.revision.writer), save] });
  timer ??= setTimeout(flush, DELAY_MILLISECONDS);
}

export function dequeue(writer: string): void {
  writeLocal(JOURNAL + writer, undefined);
  useQueue.setState({ waiting: othersThan(writer) });
}

/** Writes the queued saves. It never rejects: a failed save stays in the queue, and the user is told. */
export function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  flushing = flushing.then(async () => {
    let failed: { save: Save; error: unknown } | undefined;
    for (const save of useQueue.getState().waiting) {
      await write(save).catch((error) => {
        failed = { save, error };
      });
    }
    if (failed) {
      writeJournal();
      if (!useQueue.getState().failing) reportFailure(failed.save, failed.error);
    } else dismiss(failure);
    useQueue.setState({ failing: failed !== undefined });
  });
  return flushing;
}

async function write(save: Save): Promise<void> {
  const { writer } = save.revision;
  let target: SaveTarget = { id: save.id, spareId: save.spareId, base: await writeRecord(save) };
  // A save without a base is a file that was opened again after its first record was edited. It gets a new record, but
  // is not reported as a conflict.
  const copied = !target.base && save.base !== undefined;
  if (!target.base) {
    const project = copied ? { ...(save.project as object), name: copyName(nameOf(save)) } : save.project;
    let id = save.spareId;
    let base = await writeRecord({ ...save, id, project });
    if (!base) {
      id = newId();
      base = await writeRecord({ ...save, id, project });
    }
    target = { id, spareId: newId(), base };
  }
  const newer = useQueue.getState().waiting.find((other) => other.revision.writer === writer && other !== save);
  if (newer) enqueue({ ...newer, ...target });
  else dequeue(writer);
  for (const listener of writtenListeners) listener(writer, target, copied);
  if (!copied) return;
  notify({
    tone: 'warning',
    title: 'This project was also changed in another tab',
    text: `Both versions are kept. The one edited here is now ${quote(copyName(nameOf(save)))}.`,
  });
}

function reportFailure(save: Save, error: unknown): void {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  const cause = full ? "The browser's storage is full" : 'The browser blocks its storage';
  const run = () => {
    const latest = useQueue.getState().waiting.findLast(({ id }) => id === save.id) ?? save;
    download(`${nameOf(latest)}.json`, new Blob([JSON.stringify(latest.project)], { type: 'application/json' }));
  };
  failure = {
    tone: 'error',
    title: `${quote(nameOf(save))} is not saved`,
    text: `${cause}. Download the project to keep it${full ? ', or delete others to make room' : ''}.`,
    action: { label: 'Download', run },
  };
  notify(failure);
}

/**
 * Copies the queue to localStorage, which is synchronous, since a closing page cannot wait for IndexedDB. Returns
 * whether every save fitted.
 */
function writeJournal(): boolean {
  const { waiting } = useQueue.getState();
  return waiting.map((save) => writeLocal(JOURNAL + save.revision.writer, save)).every(Boolean);
}

function isReadable({ project }: Save): boolean {
  try {
    restoreDraft(project);
    return true;
  } catch {
    return false;
  }
}

/** Queues the saves that closed tabs left in the journal, and makes this tab write its own journal when it closes. */
export function startQueue(): Promise<void> {
  for (const key of localKeys().filter((key) => key.startsWith(JOURNAL))) {
    const save = readLocal(key);
    if (v.is(saveSchema, save) && isReadable(save)) enqueue(save);
  }
  addEventListener('beforeunload', (event) => {
    const { failing, waiting } = useQueue.getState();
    if (!writeJournal() || (failing && waiting.length > 0)) event.preventDefault();
  });
  addEventListener('pagehide', writeJournal);
  // A phone may kill a hidden page without another event, so hiding writes the journal. It does not flush: an
  // unfinished transaction would block the next page.
  document.addEventListener('visibilitychange', () => (document.hidden ? writeJournal() : flush()));
  return flush();
}
