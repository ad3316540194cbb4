import { memoize } from '@core/memo';
import { countAtMost } from '@core/numbers';
import type { Stage } from '@core/sgs/stage';

export const GRANULARITIES = ['stage', 'try', 'line'] as const;
export type Granularity = (typeof GRANULARITIES)[number];

/** A position in a run. When the rule changes, the cursor keeps its row, clamped to the new run's length. */
export interface Cursor {
  /** The row of the stage table, from 1. Row 0 is before the first stage, and the result follows the last. */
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

/** The places in `linesOf(stage)` that are steps. The last line always is one. */
function stopsOf(stage: Stage, granularity: Granularity): number[] {
  const lines = linesOf(stage);
  // In the parallel scheme, the clock's move is a step before the choice.
  const isTry = (line: Line) =>
    line === 'attempt' || (line === 'eligible' && stage.scheme === 'parallel' && stage.time > 0);
  return [...lines.keys()].filter(
    (place) => place === lines.length - 1 || granularity === 'line' || (granularity === 'try' && isTry(lines[place])),
  );
}

/** The place in `linesOf(stage)` that is shown for `line`: the next one that is a step. */
export function placeOf(stage: Stage, line: number | undefined, granularity: Granularity): number {
  const stops = stopsOf(stage, granularity);
  return stops.find((place) => place >= (line ?? Infinity)) ?? stops[stops.length - 1];
}

/** Numbers the steps of a run from 0, for the playback controls. The last one is the result. */
export interface Timeline {
  readonly last: number;
  stepOf(cursor: Cursor): number;
  cursorAt(step: number): Cursor;
}

const timelines = memoize((_: readonly Stage[]): Partial<Record<Granularity, Timeline>> => ({}));

export function timelineOf(stages: readonly Stage[], granularity: Granularity): Timeline {
  const known = timelines(stages);
  known[granularity] ??= numberSteps(stages, granularity);
  return known[granularity];
}

function numberSteps(stages: readonly Stage[], granularity: Granularity): Timeline {
  /** How many steps lie before each row. */
  const before = [0];
  for (const stage of stages) before.push(before[before.length - 1] + stopsOf(stage, granularity).length);
  const last = stages.length > 0 ? before[stages.length] + 1 : 0;
  return {
    last,
    stepOf({ row, line = Infinity }) {
      if (row === 0) return 0;
      if (row > stages.length) return last;
      const stops = stopsOf(stages[row - 1], granularity);
      return before[row - 1] + Math.min(countAtMost(stops, line - 1) + 1, stops.length);
    },
    cursorAt(step) {
      if (step <= 0) return START;
      // Before any stage has arrived, a step counts as a row.
      if (step >= last) return { row: stages.length + 1 + step - Math.max(1, last) };
      const row = countAtMost(before, step - 1);
      if (step === before[row]) return { row };
      return { row, line: stopsOf(stages[row - 1], granularity)[step - 1 - before[row - 1]] };
    },
  };
}
