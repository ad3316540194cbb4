// Tables whose cells are parted by spaces, as they come from a PDF.
import { InputError } from '../../input-error';
import { listWords, quote } from '../../text';
import { faultAt, linesOf } from '../lines';
import { headerScore } from './columns';
import { MAX_ROWS, ROWS_ABOVE_HEADER, rowOf, type Sheet, TOO_MANY_ROWS } from './sheet';
import { headingChoices, looksLikeId, WordSplitter } from './spaced-words';

const MAX_LINE_LENGTH = 1000;
const SAMPLE_ROWS = 30;
/** Bounds the time spent on prose, in which many lines hold a heading's word. */
const MAX_TRIALS = 64;

interface Line {
  readonly number: number;
  /** With its leading spaces. */
  readonly text: string;
}

/** Text between gaps of two spaces or more. */
interface Chunk {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const chunksOf = (text: string): Chunk[] =>
  Array.from(text.matchAll(/\S+(?:[^\S\t]\S+)*/g), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

function firstLines(text: string, count: number): Line[] {
  const lines: Line[] = [];
  let end = 0;
  for (const { number, text: content } of linesOf(text)) {
    const at = text.indexOf(content, end);
    end = at + content.length;
    if (lines.push({ number, text: text.slice(text.lastIndexOf('\n', at) + 1, end) }) === count) break;
  }
  return lines;
}

/** The header's index and headings. Of the ways to part it, the one that fits the most rows wins. */
function findSpacedHeader(lines: readonly Line[]) {
  let best: { index: number; headings: readonly string[]; score: number; fits: number } | undefined;
  let trials = 0;
  for (const [index, { text }] of lines.slice(0, ROWS_ABOVE_HEADER).entries()) {
    if (text.length > MAX_LINE_LENGTH || /[,;|]/.test(text.replace(/\([^()]*\)/g, ''))) continue;
    const body = lines.slice(index + 1).map((line) => line.text);
    const chunks = chunksOf(text).map((chunk) => chunk.text);
    const isAligned = chunks.length > 1 && headerScore(chunks) > 0;
    for (const headings of isAligned ? [chunks] : headingChoices(text)) {
      if (++trials > MAX_TRIALS) return best;
      const score = headerScore(headings);
      const splitter = new WordSplitter(headings, body.slice(0, 500));
      const isRow = (row: string) => (isAligned && chunksOf(row).length > 1) || splitter.readings(row).length > 0;
      const fits = body.slice(0, SAMPLE_ROWS).filter(isRow).length;
      if (fits > 0 && (!best || (fits - best.fits || score - best.score) > 0)) best = { index, headings, score, fits };
    }
    if (best && best.score > 2) break;
  }
  return best;
}

export const hasSpacedHeader = (sample: string) =>
  findSpacedHeader(firstLines(sample, ROWS_ABOVE_HEADER + SAMPLE_ROWS)) !== undefined;

export function readSpaced(text: string): Sheet {
  const lines = firstLines(text, MAX_ROWS + 1);
  if (lines.length > MAX_ROWS) throw new InputError(TOO_MANY_ROWS);
  const { index: header, headings } = findSpacedHeader(lines) ?? { index: lines.length, headings: [] };
  const columns = chunksOf(lines[header]?.text ?? '');
  const splitter = new WordSplitter(
    headings,
    lines.slice(header + 1).map((line) => line.text),
  );
  const isAligned = columns.length === headings.length;
  const cellsOf = ({ number, text }: Line): readonly string[] => {
    if (text.length > MAX_LINE_LENGTH) throw faultAt(number, `The line is too long to be parted at spaces. ${ADVICE}`);
    if (/^[-=_\s]+$/.test(text)) return [];
    const aligned = isAligned ? alignedCells(chunksOf(text), columns) : undefined;
    if (aligned) return aligned;
    const readings = splitter.readings(text);
    if (readings.length === 1) return readings[0];
    if (readings.length === 0 && !looksLikeId(text.trim().split(/\s/, 1)[0])) return [text.trim()];
    const cause = readings.length > 1 ? 'fit the columns in more than one way' : 'do not fit the columns';
    throw faultAt(number, `The words ${quote(text.trim())} ${cause}: ${listWords(headings.map(quote))}. ${ADVICE}`);
  };
  const rows = lines.flatMap((line, index) => {
    const cells = index > header ? cellsOf(line) : index === header ? headings : [line.text];
    return rowOf(`line ${line.number}`, cells) ?? [];
  });
  const notes = [`Spaces part the cells. The columns are ${listWords(headings.map(quote))}.`];
  return { name: '', rows, separator: ' ', notes };
}

const ADVICE = 'Part the cells with tabs or semicolons.';

/** Undefined unless there is a chunk for each heading, or each chunk stands under a heading of its own. */
function alignedCells(chunks: readonly Chunk[], columns: readonly Chunk[]): string[] | undefined {
  if (chunks.length < 2) return undefined;
  const cells = columns.map(() => '');
  const isInPlace = chunks.every(({ text, start, end }) => {
    const above = columns.filter((column) => column.start < end && start < column.end);
    const column = columns.indexOf(above[0]);
    if (above.length !== 1 || cells[column]) return false;
    // A cell that ends with its heading is aligned to the right, and not indented.
    cells[column] = ' '.repeat(end === above[0].end ? 0 : Math.max(0, start - above[0].start)) + text;
    return true;
  });
  if (isInPlace) return cells;
  return chunks.length === columns.length ? chunks.map(({ text }) => text) : undefined;
}
