import { readLocal, STORAGE_REFUSED, writeLocal } from '@app/ui/local-storage';
import { InputError } from '@core/input-error';
import * as v from 'valibot';
import { create } from 'zustand';

const KEY = 'progress';

/** Learn's counters by name, such as `lesson:serial` or `practice:parallel:2`. Names are stored in browsers: never change one. */
const storedSchema = v.object({ version: v.literal(1), counts: v.array(v.tuple([v.string(), v.number()])) });

function readCounts(): Map<string, number> {
  const stored = readLocal(KEY);
  return new Map(v.is(storedSchema, stored) ? stored.counts : []);
}

export const useProgress = create<{ counts: ReadonlyMap<string, number> }>(() => ({ counts: readCounts() }));

/** Storage is read again, because another tab may have counted too. */
const latestCounts = () => new Map([...useProgress.getState().counts, ...readCounts()]);

export const storeProgress = (counts: ReadonlyMap<string, number> = latestCounts()) => ({
  version: 1,
  counts: [...counts],
});

function keep(counts: ReadonlyMap<string, number>): boolean {
  useProgress.setState({ counts });
  return writeLocal(KEY, storeProgress(counts));
}

export function countProgress(name: string): void {
  const counts = latestCounts();
  keep(counts.set(name, (counts.get(name) ?? 0) + 1));
}

export function resetProgress(prefix: string): void {
  keep(new Map([...latestCounts()].filter(([name]) => !name.startsWith(prefix))));
}

/** Raises each counter to its value in `stored`, so that merging twice counts nothing twice. Returns whether any rose. */
export function mergeProgress(stored: unknown): boolean {
  if (!v.is(storedSchema, stored)) throw new InputError('It is damaged, or from a newer Makespan Lab.');
  const counts = latestCounts();
  const higher = stored.counts.filter(([name, count]) => count > (counts.get(name) ?? 0));
  if (higher.length === 0) return false;
  if (!keep(new Map([...counts, ...higher]))) throw new InputError(STORAGE_REFUSED);
  return true;
}
