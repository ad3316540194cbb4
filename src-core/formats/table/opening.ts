import type { Draft } from '../../project/draft';
import { findMappingFault, type Guess, guessMapping } from './mapping';
import { candidateSheets } from './read-table';
import type { Sheet } from './sheet';
import { describeFault, readTasks } from './tasks';

export interface OpenedDraft {
  readonly draft: Draft;
  /** Why it is no project yet. */
  readonly faults: readonly string[];
  readonly notes: readonly string[];
}

/** A table that only the user can settle. */
export interface AmbiguousTable {
  readonly name: string;
  readonly sheets: readonly { readonly sheet: Sheet; readonly guess: Guess }[];
}

/** Reads a table for a user who can be asked. */
export function openTable(name: string, allSheets: readonly Sheet[]): OpenedDraft | AmbiguousTable {
  const sheets = candidateSheets(allSheets).map((sheet) => ({ sheet, guess: guessMapping(sheet) }));
  const [{ sheet, guess }] = sheets;
  const isClear = !guess.doubt && guess.columns.every(({ role }) => role) && !findMappingFault(guess.columns);
  if (sheets.length > 1 || !isClear) return { name, sheets };
  const { draft, faults, notes } = readTasks(name, sheet, guess);
  return draft ? { draft, faults: faults.map(describeFault), notes } : { name, sheets };
}
