import type { Size } from '@app/ui/size';
import { maxOf, range, sumOf } from '@core/numbers';
import type { Position } from '@core/project/model';
import type { NetworkLayout } from './layout';

/** Columns that stand side by side. A network that is too wide is folded into several bands, like lines of text. */
export interface Band extends Size {
  readonly from: number;
  /** The column after its last. */
  readonly to: number;
}

/** Between two arcs that run back from the end of one band to the start of the next. */
export const LANE = 5;
/** Between those arcs and the nodes. */
export const LANE_MARGIN = 7;

/** For each column, the nodes and passing arcs in it from which an arc goes on to the next. */
export function exitsOf({ nodes, arcs, columns }: NetworkLayout): Position[][] {
  const points = [...new Set(arcs.flatMap(({ from, via }) => [nodes[from], ...via]))].sort((a, b) => a.y - b.y);
  return range(columns).map((column) => points.filter(({ x }) => x === column));
}

/** The width of `count` lanes with their margins. */
export const lanesWidth = (count: number) => (count - 1) * LANE + 2 * LANE_MARGIN;

export function bandOf(columns: readonly Size[], from: number, to: number): Band {
  const own = columns.slice(from, to);
  return { from, to, width: sumOf(own, ({ width }) => width), height: maxOf(own, ({ height }) => height) };
}

/** The lanes that lead back from each band but the last. */
export const lanesAfter = (bands: readonly Band[], exits: readonly Position[][]) =>
  bands.slice(0, -1).map(({ to }) => exits[to - 1].length);

/** Splits the columns into `count` bands that fit `room`, with few arcs between them and of even width. */
export function fold(
  columns: readonly Size[],
  exits: readonly Position[][],
  count: number,
  gap: number,
  room: Size,
): Band[] | undefined {
  const spanOf = ({ from, to, width }: Band) => width + (to - from - 1) * gap;
  let best: { bands: Band[]; cost: number } | undefined;
  const consider = (bands: Band[]) => {
    const lanes = lanesAfter(bands, exits);
    const width = maxOf(bands, spanOf) + 2 * maxOf(lanes, lanesWidth);
    const height = sumOf(bands, ({ height }) => height) + sumOf(lanes, lanesWidth);
    const cost = width + height + sumOf(lanes, (arcs) => arcs * 60);
    if (width <= room.width && height <= room.height && cost < (best?.cost ?? Infinity)) best = { bands, cost };
  };
  const extend = (bands: Band[], from: number) => {
    if (bands.length === count - 1) return consider([...bands, bandOf(columns, from, columns.length)]);
    for (let to = from + 1; to < columns.length; to++) {
      const band = bandOf(columns, from, to);
      if (spanOf(band) > room.width) break;
      extend([...bands, band], to);
    }
  };
  extend([], 0);
  return best?.bands;
}
