import { storeDraft } from '@core/formats/restore';
import type { Draft } from '@core/project/draft';
import { get } from 'idb-keyval';
import { create } from 'zustand';
import { editDraft, openDraft, useProjectStore } from '../store';
import { inDatabase } from './database';
import { askOnceForPersistence } from './persistence';
import { dequeue, enqueue, onWritten, type SaveTarget, startQueue, useQueue } from './queue';
import { copyName, draftText, newId, type Revision, readRecord, type SavedProject } from './record';

interface AutosaveState {
  /** Absent while the project on screen is an untouched example or link. */
  readonly target?: SaveTarget;
  readonly revision: Revision;
}

const firstRevision = (): Revision => ({ writer: newId(), edit: 0 });

export const useAutosave = create<AutosaveState>(() => ({ revision: firstRevision() }));

/**
 * An FNV-1a hash of the draft, so that a file opened twice gets the same record. After a collision the project is saved
 * under its `spareId`.
 */
function contentId(draft: Draft): string {
  const text = draftText(draft);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

function save(draft: Draft, target: SaveTarget = { id: newId(), spareId: newId() }): void {
  const { writer, edit } = useAutosave.getState().revision;
  const revision = { writer, edit: edit + 1 };
  enqueue({ ...target, revision, savedAt: Date.now(), project: storeDraft(draft) });
  useAutosave.setState({ target, revision });
}

/** Saves the project on screen, if it is an untouched example or link. */
export function saveOpenProject(): void {
  const { draft } = useProjectStore.getState();
  if (!useAutosave.getState().target) save(draft, { id: contentId(draft), spareId: newId() });
}

export const waitingFor = (id: string) => useQueue.getState().waiting.findLast((save) => save.id === id);

/** The newest state of a project, saved or still waiting. Rejects for a damaged record or blocked storage. */
export async function loadProject(id: string): Promise<SavedProject | undefined> {
  const raw = waitingFor(id) ?? (await inDatabase((store) => get(id, store)));
  return raw === undefined ? undefined : readRecord(id, raw);
}

/** Puts one of the user's projects on screen, so that edits go to its record. */
export function openSaved({ id, draft, revision }: SavedProject): void {
  const unsaved = waitingFor(id);
  openDraft(draft, { keep: false });
  if (unsaved) {
    dequeue(unsaved.revision.writer);
    save(draft, { id, spareId: unsaved.spareId, base: unsaved.base });
  } else useAutosave.setState({ target: { id, spareId: newId(), base: revision } });
}

/** Starts saving every edit. Resolves once the edits that closed tabs left unsaved have been written. */
export function startAutosave(): Promise<void> {
  useProjectStore.subscribe(({ draft, opened, keep }, before) => {
    if (opened !== before.opened) {
      useAutosave.setState({ target: undefined, revision: firstRevision() });
      if (keep) saveOpenProject();
    } else if (draft !== before.draft) save(draft, useAutosave.getState().target);
  });
  onWritten((writer, target, copied) => {
    if (writer !== useAutosave.getState().revision.writer) return;
    useAutosave.setState({ target });
    askOnceForPersistence();
    if (copied) editDraft((draft) => ({ ...draft, name: copyName(draft.name) }));
  });
  return startQueue();
}

export function useSaveStatus(): 'untouched' | 'saving' | 'saved' | 'failed' {
  const id = useAutosave(({ target }) => target?.id);
  return useQueue(({ waiting, failing }) => {
    if (id === undefined) return 'untouched';
    if (!waiting.some((save) => save.id === id)) return 'saved';
    return failing ? 'failed' : 'saving';
  });
}
