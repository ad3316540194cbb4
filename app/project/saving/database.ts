import { lazyStore } from '@app/ui/indexed-db';
import { promisifyRequest } from 'idb-keyval';
import { checkSave, type Revision, recordOf, type Save } from './record';

export const inDatabase = lazyStore('makespan-lab', 'projects');

/**
 * Writes `save` and returns the stored revision, or undefined on a conflict. Check and write share a transaction, so no
 * other tab can write in between.
 */
export function writeRecord(save: Save): Promise<Revision | undefined> {
  return inDatabase((store) =>
    store('readwrite', async (records) => {
      const raw = await promisifyRequest(records.get(save.id));
      const verdict = checkSave(save, raw);
      if (verdict !== 'write') return verdict === 'held' ? raw.revision : undefined;
      records.put(recordOf(save), save.id);
      await promisifyRequest(records.transaction);
      return save.revision;
    }),
  );
}
