import { download } from '@app/ui/download';
import { notify } from '@app/ui/notices';
import { storeDraft } from '@core/formats/restore';
import { listWords } from '@core/text';
import { storeProgress } from '../progress';
import { refreshLibrary, useLibrary } from '../saving/library';
import { ownStoredScenes } from '../scenes/store';
import { type BackupEntry, labelOf, writeBackup } from './format';
import { BACKUP_ENDING } from './recognise';

/** Downloads every project, with edits that are not saved yet, and the scenes and Learn's progress. */
export async function downloadBackup(): Promise<void> {
  await refreshLibrary();
  const { projects = [], damaged, blocked } = useLibrary.getState();
  // A newer release may be able to read these, so they go in as they are.
  const unreadable = damaged.map(({ id, raw }): BackupEntry & { id: string } => ({ kind: 'project', id, data: raw }));
  const entries: BackupEntry[] = [
    ...projects.map(
      ({ id, revision, savedAt, draft }): BackupEntry => ({
        kind: 'project',
        id,
        data: { revision, savedAt, project: storeDraft(draft) },
      }),
    ),
    ...unreadable,
    { kind: 'progress', data: storeProgress() },
  ];
  const scenes = ownStoredScenes();
  if (scenes !== undefined) entries.push({ kind: 'scenes', data: scenes });
  const day = new Date().toLocaleDateString('sv'); // Swedish dates are written 2026-12-31.
  download(`makespan-lab-${day}${BACKUP_ENDING}`, new Blob(writeBackup(entries), { type: 'application/jsonl' }));

  if (blocked) {
    notify({
      tone: 'warning',
      text: 'The browser blocks its storage, so the backup holds only the work of this visit.',
    });
  }
  if (unreadable.length > 0) {
    notify({
      tone: 'warning',
      title: 'The backup holds records that this version cannot restore',
      text: `${listWords(unreadable.map(labelOf))} cannot be read, and went into the file unchanged.`,
    });
  }
}
