import { STORAGE_REFUSED } from '@app/ui/local-storage';
import { type Notice, notify } from '@app/ui/notices';
import { storeDraft } from '@core/formats/restore';
import { InputError, inFile, messageOf } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { listWords, plural, quote } from '@core/text';
import { mergeProgress } from '../progress';
import { writeRecord } from '../saving/database';
import { refreshLibrary, useLibrary } from '../saving/library';
import { askOnceForPersistence } from '../saving/persistence';
import { draftText, newId, readRecord, type SavedProject } from '../saving/record';
import { salvageScenes } from '../scenes/format';
import { mergeScenes } from '../scenes/store';
import { labelOf, readBackup } from './format';

const MAX_FAULTS_SHOWN = 5;

interface Outcome {
  projects: number;
  alreadyHere: number;
  scenes: number;
  progress: boolean;
  readonly renamed: string[];
  readonly faults: string[];
}

/** Adds what the browser lacks, and changes nothing that it has. Throws an InputError if the file is no backup. */
export async function restoreBackup(file: File): Promise<void> {
  if (file.size > LIMITS.archiveBytes)
    throw new InputError(`${file.name}: The file is over the limit of ${LIMITS.archiveBytes / 2 ** 20} MB.`);
  const text = await file.text();
  const { entries, faults } = inFile(file.name, () => readBackup(text));
  const outcome: Outcome = { projects: 0, alreadyHere: 0, scenes: 0, progress: false, renamed: [], faults };
  await refreshLibrary();
  const addProject = projectAdder(useLibrary.getState().projects ?? [], outcome);
  for (const entry of entries) {
    try {
      if (entry.kind === 'project') await addProject(readRecord(entry.id, entry.data));
      else if (entry.kind === 'progress') outcome.progress = mergeProgress(entry.data);
      else outcome.scenes += mergeScenes(salvageScenes(entry.data, (fault) => faults.push(fault)));
    } catch (error) {
      const label = entry.kind === 'project' ? labelOf(entry) : `The ${entry.kind}`;
      faults.push(`${label}: ${messageOf(error)}`);
    }
  }
  await refreshLibrary();
  if (outcome.projects > 0) askOnceForPersistence();
  notify(noticeOf(outcome));
}

function projectAdder(existing: readonly SavedProject[], outcome: Outcome) {
  const texts = new Set(existing.map(({ draft }) => draftText(draft)));
  const names = new Set(existing.map(({ draft }) => draft.name));
  return async ({ id, draft, savedAt }: SavedProject) => {
    const renamed = { ...draft, name: `${draft.name} (restored)` };
    if (texts.has(draftText(draft)) || texts.has(draftText(renamed))) {
      outcome.alreadyHere++;
      return;
    }
    const added = names.has(draft.name) ? renamed : draft;
    const save = { spareId: newId(), revision: { writer: newId(), edit: 1 }, savedAt, project: storeDraft(added) };
    try {
      // Under its old key, a project's file finds this record when it is opened again. A key in use is refused.
      if (!(await writeRecord({ ...save, id }))) await writeRecord({ ...save, id: newId() });
    } catch {
      throw new InputError(STORAGE_REFUSED);
    }
    texts.add(draftText(added));
    outcome.projects++;
    if (added === renamed) outcome.renamed.push(quote(renamed.name));
  };
}

function noticeOf({ projects, alreadyHere, scenes, progress, renamed, faults }: Outcome): Notice {
  const restored = [
    projects > 0 && plural(projects, 'project'),
    scenes > 0 && plural(scenes, 'scene'),
    progress && 'your progress in Learn',
  ].filter((part) => part !== false);
  const more = faults.length - MAX_FAULTS_SHOWN;
  const sentences = [
    restored.length > 0 ? `Restored ${listWords(restored)}.` : 'Nothing was added.',
    alreadyHere > 0 && `${plural(alreadyHere, 'project was', 'projects were')} here already.`,
    renamed.length > 0 &&
      `Where a project here has the same name but differs, both are kept: see ${listWords(renamed)}.`,
    ...faults.slice(0, MAX_FAULTS_SHOWN),
    more > 0 && `(${plural(more, 'more fault')} found.)`,
  ];
  const text = sentences.filter(Boolean).join(' ');
  if (faults.length > 0) return { tone: 'warning', title: 'Part of the backup was not restored', text };
  return { tone: renamed.length > 0 ? 'warning' : 'info', text };
}
