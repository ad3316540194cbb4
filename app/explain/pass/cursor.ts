import { memoize } from '@core/memo';
import { countAtMost } from '@core/numbers';
import type { Stage } from '@core/sgs/stage';

export type Granularity = 'stage' | 'line';

/** A position in a run. When the rule changes, the cursor keeps its row, clamped to the new run's length. */
export interface Cursor {
  /** The row of the stage table, from 1. Row 0 is before the first stage. */
  readonly row: number;
  /** An index into the row's pseudocode lines. Undefined means after the last line. */
  readonly line?: number;
}

export const START: Cursor = { row: 0 };
/** Past the last row of any run, so it stays at the end while stages still arrive. */
export const END: Cursor = { row: 1_000_000 };

export type Line = 'clock' | 'sets' | 'eligible' | 'choose' | 'ready' | 'attempt' | 'fit' | 'fix';

/** The lines of the pseudocode that `stage` goes through. */
export function linesOf(stage: Stage): Line[] {
  if (stage.scheme === 'serial') {
    return ['eligible', 'choose', 'ready', ...stage.attempts.map((): Line => 'attempt'), 'fit', 'fix'];
  }
  const opening: Line[] = stage.opensStage ? ['clock', 'sets', 'eligible'] : [];
  return stage.placement ? [...opening, 'choose', 'fix'] : opening;
}

/** For each row, the number of pseudocode lines in the rows before it. The last entry is the total. */
const linesBefore = memoize((stages: readonly Stage[]) => {
  const totals = [0];
  for (const stage of stages) totals.push(totals[totals.length - 1] + linesOf(stage).length);
  return totals;
});

/** Converts between cursors and step numbers (from 0), for the playback controls. */
export interface Timeline {
  readonly last: number;
  stepOf(cursor: Cursor): number;
  cursorAt(step: number): Cursor;
}

export function timelineOf(stages: readonly Stage[], granularity: Granularity): Timeline {
  if (granularity === 'stage') {
    return { last: stages.length, stepOf: ({ row }) => Math.min(row, stages.length), cursorAt: (row) => ({ row }) };
  }
  const before = linesBefore(stages);
  const last = before[stages.length];
  return {
    last,
    stepOf({ row, line = Infinity }) {
      if (row === 0) return 0;
      return row > stages.length ? last : Math.min(before[row - 1] + line + 1, before[row]);
    },
    cursorAt(step) {
      const row = countAtMost(before, step - 1);
      return row === 0 ? START : { row, line: step - 1 - before[row - 1] };
    },
  };
}
