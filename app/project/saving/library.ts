import { storeDraft } from '@core/formats/restore';
import { messageOf } from '@core/input-error';
import { chapterExample } from '@core/project/chapter-example';
import type { Draft } from '@core/project/draft';
import { toProjectData } from '@core/project/project';
import { del, entries, get, promisifyRequest } from 'idb-keyval';
import { create } from 'zustand';
import { editDraft, openDraft } from '../store';
import { loadProject, openSaved, useAutosave } from './autosave';
import { inDatabase } from './database';
import { dequeue, enqueue, flush, useQueue } from './queue';
import { copyName, newId, type Revision, readRecord, recordOf, type SavedProject } from './record';

export interface DamagedRecord {
  readonly id: string;
  readonly raw: unknown;
  readonly cause: string;
}

export interface DeletedRecord {
  /** Tells apart two deletions under one id, as of a file that was opened twice. */
  readonly key: string;
  readonly id: string;
  readonly name: string;
  readonly raw: unknown;
  readonly wasOpen: boolean;
}

interface LibraryState {
  /** The newest first. Absent until it has been read. */
  readonly projects?: readonly SavedProject[];
  readonly damaged: readonly DamagedRecord[];
  /** Deleted records, kept for Undo until the page closes. */
  readonly deleted: readonly DeletedRecord[];
  readonly blocked: boolean;
}

export const useLibrary = create<LibraryState>(() => ({ damaged: [], deleted: [], blocked: false }));

const isOpen = (id: string) => useAutosave.getState().target?.id === id;

export async function refreshLibrary(): Promise<void> {
  await flush();
  const stored = await inDatabase((store) => entries<string, unknown>(store)).catch(() => undefined);
  const records = new Map(stored);
  for (const save of useQueue.getState().waiting) records.set(save.id, save);
  const projects: SavedProject[] = [];
  const damaged: DamagedRecord[] = [];
  for (const [id, raw] of records) {
    try {
      projects.push(readRecord(id, raw));
    } catch (error) {
      damaged.push({ id, raw, cause: messageOf(error) });
    }
  }
  useLibrary.setState({ projects: projects.sort((a, b) => b.savedAt - a.savedAt), damaged, blocked: !stored });
}

/** Reads the record again, because another tab may have changed it since it was listed. */
const latestOf = async (listed: SavedProject) => (await loadProject(listed.id)) ?? listed;

function put(id: string, draft: Draft, savedAt: number, base?: Revision): void {
  enqueue({ id, spareId: newId(), base, revision: { writer: newId(), edit: 1 }, savedAt, project: storeDraft(draft) });
}

export async function openProject(listed: SavedProject): Promise<void> {
  const latest = await latestOf(listed);
  // The project is already open, and reopening it would clear its undo history.
  if (isOpen(listed.id) && latest.revision.writer === useAutosave.getState().revision.writer) return;
  openSaved(latest);
}

export async function renameProject(listed: SavedProject, name: string): Promise<void> {
  if (isOpen(listed.id)) editDraft((draft) => ({ ...draft, name }));
  else {
    const { id, draft, savedAt, revision } = await latestOf(listed);
    put(id, { ...draft, name }, savedAt, revision);
  }
  await refreshLibrary();
}

export async function duplicateProject(listed: SavedProject): Promise<void> {
  const { draft } = await latestOf(listed);
  put(newId(), { ...draft, name: copyName(draft.name) }, Date.now());
  await refreshLibrary();
}

export async function deleteRecord(id: string, name: string): Promise<void> {
  await flush();
  const unsaved = useQueue.getState().waiting.filter((save) => save.id === id);
  const stored = await inDatabase(async (store) => {
    const raw = await get(id, store);
    await del(id, store);
    return raw;
  }).catch((error) => {
    if (unsaved.length === 0) throw error;
  });
  for (const { revision } of unsaved) dequeue(revision.writer);
  const record = { key: newId(), id, name, raw: unsaved.map(recordOf).at(-1) ?? stored, wasOpen: isOpen(id) };
  if (record.wasOpen) openDraft(toProjectData(chapterExample), { keep: false });
  await refreshLibrary();
  useLibrary.setState(({ deleted }) => ({ deleted: [...deleted, record] }));
}

export async function undoDelete(record: DeletedRecord): Promise<void> {
  const id = await inDatabase((store) =>
    store('readwrite', async (records) => {
      // Another tab may have saved under the key since.
      const key = (await promisifyRequest(records.count(record.id))) > 0 ? newId() : record.id;
      records.add(record.raw, key);
      await promisifyRequest(records.transaction);
      return key;
    }),
  ).catch(() => {
    const { draft, savedAt } = readRecord(record.id, record.raw);
    put(record.id, draft, savedAt);
    return record.id;
  });
  useLibrary.setState(({ deleted }) => ({ deleted: deleted.filter((other) => other !== record) }));
  if (record.wasOpen && !useAutosave.getState().target) openSaved(readRecord(id, record.raw));
  await refreshLibrary();
}
