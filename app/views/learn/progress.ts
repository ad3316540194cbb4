import { readLocal, writeLocal } from '@app/ui/local-storage';
import * as v from 'valibot';
import { create } from 'zustand';

const KEY = 'progress';

/** Counters by name, such as `lesson:serial` or `practice:parallel:2`. Names are stored in browsers: never change one. */
const storedSchema = v.object({ version: v.literal(1), counts: v.array(v.tuple([v.string(), v.number()])) });

function readCounts(): Map<string, number> {
  const stored = readLocal(KEY);
  return new Map(v.is(storedSchema, stored) ? stored.counts : []);
}

export const useProgress = create<{ counts: ReadonlyMap<string, number> }>(() => ({ counts: readCounts() }));

function keep(counts: ReadonlyMap<string, number>): void {
  useProgress.setState({ counts });
  writeLocal(KEY, { version: 1, counts: [...counts] });
}

/** Storage is read again first, because another tab may have counted too. */
export function countProgress(name: string): void {
  const counts = new Map([...useProgress.getState().counts, ...readCounts()]);
  keep(counts.set(name, (counts.get(name) ?? 0) + 1));
}

export function resetProgress(prefix: string): void {
  keep(new Map([...useProgress.getState().counts, ...readCounts()].filter(([name]) => !name.startsWith(prefix))));
}
