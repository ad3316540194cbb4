import { parseNumber } from './cells';

/** The events at the two ends of an activity. */
export interface Arrow {
  readonly tail: string;
  readonly head: string;
}

const PAIR = /^[([]? *(\d{1,6}|\p{L}\d{0,3}) *(?:-{0,2}>|--|[-–—−→,;]| to ) *(\d{1,6}|\p{L}\d{0,3}) *[)\]]?$/u;
/** As in "A (1-2)" or "1-2 Dig". */
const PAIR_IN_LABEL = /\((\d+) *[-–—→,] *(\d+)\)$|^(\d+) *[-–—→] *(\d+):? \D/;

/** The same for 2, 02 and 2.0. */
export const eventOf = (text: string) => String(parseNumber(text) ?? text.toUpperCase());

export function parseArrow(text: string): Arrow | undefined {
  const ends = text.length > 200 ? undefined : (PAIR.exec(text) ?? PAIR_IN_LABEL.exec(text));
  const [tail, head] = ends?.slice(1).filter(Boolean) ?? [];
  return ends ? { tail: eventOf(tail), head: eventOf(head) } : undefined;
}

/** Whether most cells are arrows, and some arrow starts where another ends. Ranges such as 1-2 and 3-4 do not meet. */
export function areArrows(cells: readonly string[]): boolean {
  const arrows = cells.flatMap((cell) => parseArrow(cell) ?? []);
  const heads = new Set(arrows.map(({ head }) => head));
  return 2 * arrows.length > cells.filter(Boolean).length && arrows.some(({ tail }) => heads.has(tail));
}
