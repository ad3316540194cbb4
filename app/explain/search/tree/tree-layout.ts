import { clamp, range } from '@core/numbers';
export interface NodePlace {
  readonly column: number;
  readonly row: number;
  /** The parent stands one column to the left. */
  readonly parentRow: number;
}

/** Places branches given in depth-first order. The root is at (0, 0), and a first child shares its parent's row. */
export function layOutTree(branches: readonly { readonly depth: number }[]): NodePlace[] {
  const pathRows = [0];
  let row = 0;
  return branches.map(({ depth }) => {
    const column = depth + 1;
    if (column < pathRows.length) row++;
    pathRows.length = column;
    pathRows.push(row);
    return { column, row, parentRow: pathRows[depth] };
  });
}

/** The rows or columns to draw, of `count`, if there is `room` for only some: those around `focus`. */
export function windowAround(focus: number, count: number, room: number): number[] {
  const length = clamp(Math.floor(room), 1, count);
  const first = clamp(focus - Math.floor(length / 2), 0, count - length);
  return range(length).map((place) => first + place);
}
