import { createStore, type UseStore } from 'idb-keyval';

/**
 * Returns a function that runs jobs on an IndexedDB store. The store is opened on first use and again after a failure,
 * since storage may be blocked only for a while.
 */
export function lazyStore(databaseName: string, storeName: string) {
  let store: UseStore | undefined;
  return async <Result>(job: (store: UseStore) => Promise<Result>): Promise<Result> => {
    try {
      store ??= createStore(databaseName, storeName);
      return await job(store);
    } catch (error) {
      store = undefined;
      throw error;
    }
  };
}
