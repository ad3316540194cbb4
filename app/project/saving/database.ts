import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { checkSave, type Revision, recordOf, type Save } from './record';

let store: UseStore | undefined;

/**
 * Runs `job` on the database, which is opened on first use and again after a failure, since storage may be blocked only
 * for a while.
 */
export async function inDatabase<Result>(job: (store: UseStore) => Promise<Result>): Promise<Result> {
  try {
    store ??= createStore('makespan-lab', 'projects');
    return await job(store);
  } catch (error) {
    store = undefined;
    throw error;
  }
}

/**
 * Writes `save` and returns the stored revision, or undefined on a conflict. Check and write share a transaction, so no
 * other tab can write in between.
 */
export function writeRecord(save: Save): Promise<Revision | undefined> {
  return inDatabase((store) =>
    store('readwrite', async (records) => {
      const raw = await promisifyRequest(records.get(save.id));
      const verdict = checkSave(save, raw);
      if (verdict !== 'write') return verdict === 'already-stored' ? raw.revision : undefined;
      records.put(recordOf(save), save.id);
      await promisifyRequest(records.transaction);
      return save.revision;
    }),
  );
}
