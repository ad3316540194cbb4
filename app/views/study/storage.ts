import { lazyStore } from '@app/ui/indexed-db';
import type { Design } from '@core/study/design';
import type { LoadedFiles } from '@core/study/load-instances';
import type { ImportedMethod, StudyPlan } from '@core/study/study';
import type { TrialResult } from '@core/study/tasks';
import { promisifyRequest } from 'idb-keyval';
import type { Form } from './setup';

/** All of a study but its outcomes. */
export interface StudyRecord extends LoadedFiles {
  readonly id: string;
  readonly title: string;
  readonly plan: StudyPlan;
  /** Set if the instances were generated. */
  readonly design?: Design;
  /** The form that it was started from. Studies of the first release have neither this nor a design. */
  readonly setup?: Form;
  /** Results of other programs. */
  readonly imports?: readonly ImportedMethod[];
}

/** An outcome with the number of its task. */
export type IndexedResult = readonly [index: number, outcome: TrialResult];

const VERSIONS = [1, 2, 3];

/** The lowest version that can hold the study, so that an older release opens all that it can run. */
function versionOf({ plan, members }: Pick<StudyRecord, 'plan' | 'members'>): number {
  if (plan.definitions || plan.unit) return 3;
  return members.some(({ needsVersion2 }) => needsVersion2) ? 2 : 1;
}

// The keys are 'head' (the version and the study's id), 'study', 'lists', 'imports', and ['outcomes', n] for each batch.
const batches = () => IDBKeyRange.bound(['outcomes', 0], ['outcomes', Infinity]);

const inDatabase = lazyStore('makespan-lab-study', 'study');

function inStore<Result>(mode: IDBTransactionMode, job: (records: IDBObjectStore) => Promise<Result>) {
  return inDatabase((store) =>
    store(mode, async (records) => {
      const [result] = await Promise.all([job(records), promisifyRequest(records.transaction)]);
      return result;
    }),
  );
}

export class StoredStudyError extends Error {}

export function loadStudy(): Promise<{ record: StudyRecord; outcomes: IndexedResult[] } | undefined> {
  return inStore('readonly', async (records) => {
    const requests = [
      ...['head', 'study', 'lists', 'imports'].map((key) => records.get(key)),
      records.getAll(batches()),
    ];
    const [head, study, lists, imports, outcomes] = await Promise.all(
      requests.map((request) => promisifyRequest(request)),
    );
    if (!head) return undefined;
    if (!VERSIONS.includes(head.version))
      throw new StoredStudyError('It was stored by a newer release. Reload the page.');
    if (!Array.isArray(study?.members) || !Array.isArray(lists)) throw new StoredStudyError('It is damaged.');
    return { record: { ...study, lists, imports }, outcomes: outcomes.flat() };
  });
}

/** Takes the place of the stored study. */
export function storeStudy({ lists, ...study }: StudyRecord): Promise<void> {
  return inStore('readwrite', async (records) => {
    records.clear();
    records.put({ version: versionOf(study), id: study.id }, 'head');
    records.put(study, 'study');
    records.put(lists, 'lists');
  });
}

function extend(id: string, write: (records: IDBObjectStore) => Promise<unknown>): Promise<unknown> {
  return inStore('readwrite', async (records) => {
    const head = await promisifyRequest(records.get('head'));
    if (head?.id !== id) throw new StoredStudyError('Another tab has stored a study in its place.');
    return write(records);
  });
}

export const storeLists = ({ id, lists }: StudyRecord) => extend(id, async (records) => records.put(lists, 'lists'));

export const storeImports = ({ id, imports }: StudyRecord) =>
  extend(id, async (records) => records.put(imports, 'imports'));

export const storeOutcomes = (id: string, batch: readonly IndexedResult[]) =>
  extend(id, async (records) => {
    const last = await promisifyRequest(records.openKeyCursor(batches(), 'prev'));
    records.put(batch, ['outcomes', last ? (last.key as [string, number])[1] + 1 : 0]);
  });
