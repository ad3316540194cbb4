import type { Drawing } from '@app/charts/drawing';
import { range } from '@core/numbers';

/** A lower row has no room for its label. */
export const MIN_LABELLED_ROW = 12;
const MAX_ROW = 64;
/** More rows than this are shown only page by page. */
const MAX_SQUEEZED_ROWS = 320;

/** The rows from `first` up to `end`. */
export interface RowRange {
  readonly first: number;
  readonly end: number;
}

export interface RowLayout extends RowRange {
  readonly top: number;
  readonly bottom: number;
  readonly rowHeight: number;
  readonly labelled: boolean;
  /** If the rows do not fit with their labels: all of them squeezed, and then a page at a time. */
  readonly pages: readonly RowRange[];
  readonly page: number;
}

/** A chart with a row for each activity. */
export interface RowDrawing extends Drawing {
  readonly layout: RowLayout;
  /** The activity of each row, on any page. */
  readonly activities: readonly (number | undefined)[];
}

/** Shares the height from `top` to `limit` among `count` rows, or among those of one page. */
export function layOutRows(count: number, top: number, limit: number, wantedPage = 0): RowLayout {
  const room = Math.max(MIN_LABELLED_ROW, limit - top);
  const pageCount = Math.ceil(count / Math.floor(room / MIN_LABELLED_ROW));
  const perPage = Math.ceil(count / pageCount);
  const parts = range(pageCount).map((page) => ({ first: page * perPage, end: Math.min(count, (page + 1) * perPage) }));
  const pages = pageCount === 1 || count > MAX_SQUEEZED_ROWS ? parts : [{ first: 0, end: count }, ...parts];
  const page = Math.min(wantedPage, pages.length - 1);
  const { first, end } = pages[page];
  const rowHeight = Math.min(MAX_ROW, room / Math.max(perPage, end - first));
  const bottom = top + (end - first) * rowHeight;
  return { first, end, top, bottom, rowHeight, labelled: end - first <= perPage, pages, page };
}

export const rowMiddle = ({ top, first, rowHeight }: RowLayout, row: number) => top + (row - first + 0.5) * rowHeight;

export const shownRows = ({ first, end }: RowRange) => range(end - first).map((offset) => first + offset);

export function activityAt({ layout, activities }: RowDrawing, y: number): number | undefined {
  if (y < layout.top || y >= layout.bottom) return undefined;
  return activities[layout.first + Math.floor((y - layout.top) / layout.rowHeight)];
}

/** The height of a chart of `count` rows where panels are stacked, with room for its key and axis. */
export const stackedHeight = (count: number) => Math.min(620, 100 + 26 * count);
