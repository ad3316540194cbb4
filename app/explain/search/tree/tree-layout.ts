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
