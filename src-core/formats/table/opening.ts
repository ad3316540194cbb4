import type { Draft } from '../../project/draft';
import { findMappingFault, type Guess, guessMapping } from './mapping';
import { candidateSheets } from './read-table';
import type { Sheet } from './sheet';
import { describeFault, readTasks } from './tasks';

export interface OpenedDraft {
  readonly draft: Draft;
  /** Why the draft is not yet a valid project. */
  readonly faults: readonly string[];
  readonly notes: readonly string[];
}

/** A table whose sheet or columns the user must choose. */
export interface AmbiguousTable {
  readonly name: string;
  readonly sheets: readonly { readonly sheet: Sheet; readonly guess: Guess }[];
}

/** Reads a table in the app, where the user can resolve what is ambiguous. */
export function openTable(name: string, allSheets: readonly Sheet[]): OpenedDraft | AmbiguousTable {
  const sheets = candidateSheets(allSheets).map((sheet) => ({ sheet, guess: guessMapping(sheet) }));
  const [{ sheet, guess }] = sheets;
  const isClear =
    guess.doubts.length === 0 && guess.columns.every(({ role }) => role) && !findMappingFault(guess.columns);
  if (sheets.length > 1 || !isClear) return { name, sheets };
  const { draft, faults, notes } = readTasks(name, sheet, guess);
  const asks = faults.some(({ option }) => option);
  return draft && !asks ? { draft, faults: faults.map(describeFault), notes } : { name, sheets };
}
