import Papa from 'papaparse';
import { InputError } from '../../input-error';
import { faultAt, lineAt } from '../lines';
import { hasMarkdownTable, markdownRecords, type TextRecord } from './markdown';
import {
  findHeader,
  MAX_COLUMNS,
  MAX_ROWS,
  ROWS_ABOVE_HEADER,
  type Row,
  rowOf,
  type Sheet,
  TOO_MANY_ROWS,
} from './sheet';
import { hasSpacedHeader, readSpaced } from './spaced';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 65_536;
const MAX_LINE_LENGTH = 2 ** 20;
/** Divider lines and comments are no rows, but each costs time. */
const MAX_FILLED_LINES = 4 * MAX_ROWS;

/** The rows of CSV, TSV, a Markdown table or pasted cells. */
export function readDelimited(text: string): Sheet {
  refuseLongLines(text);
  const { separator } = detectSeparator(text);
  if (separator === ' ') return readSpaced(text);
  const body = text.replace(SEPARATOR_LINE, '$1');
  const isMarkdown = separator === '|' && hasMarkdownTable(body.slice(0, SAMPLE_LENGTH));
  const rows: Row[] = [];
  let count = 0;
  for (const { line, cells } of isMarkdown ? markdownRecords(body) : csvRecords(body, separator)) {
    const row = rowOf(`line ${line}`, cells);
    if (row) rows.push(row);
    if (rows.length > MAX_ROWS || ++count > MAX_FILLED_LINES) throw new InputError(TOO_MANY_ROWS);
  }
  return { name: '', rows, separator };
}

/** Gives Papa Parse one filled record at a time: on a whole text, empty cells and stray quotes cost it too much. */
export function* csvRecords(text: string, separator: string): Generator<TextRecord> {
  const filled = new RegExp(`[^\\s${separator}]`, 'g');
  const quotedFilled = new RegExp(`[^\\s${separator}"]|"""|(?<!")"(?!")`, 'g');
  const pattern = text.includes('""') ? quotedFilled : filled;
  // Spaces around a quoted cell are typed by hand, and would make its quotes part of the text.
  const padded = new RegExp(`(^|[${separator}])( *)("[^"]*(?:""[^"]*)*")( *)(?=[${separator}]|$)`, 'gm');
  let [line, counted] = [1, 0];
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const start = text.lastIndexOf('\n', found.index) + 1;
    for (; counted < start; counted++) if (text.charCodeAt(counted) === 10) line++;
    const end = endOfRecord(text, start, separator);
    if (end < 0) throw faultAt(line, 'A cell opens with a quotation mark that is not closed at its end.');
    pattern.lastIndex = end;
    let last = end;
    while (last > start + MAX_COLUMNS && text[last - 1] === separator && text[last - 2] === separator) last--;
    const record = text.slice(start, last);
    const options = { delimiter: separator, newline: '\n' } as const;
    const cells = record.includes('"')
      ? Papa.parse<string[]>(record.replace(padded, '$1$3'), options).data[0]
      : record.split(separator);
    yield { line, cells };
  }
}

/** The first line end outside quotes, or -1 if a quoted cell is not closed. */
function endOfRecord(text: string, start: number, separator: string): number {
  const limit = Math.min(text.length, start + MAX_LINE_LENGTH + 1);
  const skipSpaces = (from: number) => {
    let at = from;
    while (text[at] === ' ') at++;
    return at;
  };
  const endsCell = (at: number) => at === text.length || text[at] === separator || text[at] === '\n';
  for (let at = start; at <= limit; at++) {
    at = skipSpaces(at);
    if (text[at] === '"') {
      // A stray quote inside is kept as text, unless the cell also spans lines: then it has swallowed other rows.
      let [hasStrayQuote, spansLines] = [false, false];
      for (at++; ; at++) {
        if (at >= limit || (hasStrayQuote && spansLines)) return -1;
        spansLines ||= text[at] === '\n';
        if (text[at] !== '"') continue;
        if (text[at + 1] === '"') at++;
        else if (endsCell(skipSpaces(at + 1))) break;
        else hasStrayQuote = true;
      }
    }
    while (!endsCell(at)) at++;
    if (text[at] !== separator) return at;
  }
  return -1;
}

export function refuseLongLines(text: string): void {
  // Jumps to the last line end within the limit, so that a file of short lines takes only a few steps.
  for (let start = 0; start + MAX_LINE_LENGTH < text.length; ) {
    const end = text.lastIndexOf('\n', start + MAX_LINE_LENGTH);
    if (end < start) throw faultAt(lineAt(text, start), 'The line is longer than 1 MB, the limit.');
    start = end + 1;
  }
}

/** Excel's way to state the separator. */
export const SEPARATOR_LINE = /^(\s*)"?sep=([\t;,|])"?[\t;,| ]*(?=\n|$)/i;

/** The separator is the one that gives the best header, or else the most rows of one width. Spaces come last. */
export function detectSeparator(text: string): { separator: string; hasHeader: boolean } {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  const stated = SEPARATOR_LINE.exec(sample)?.[2];
  const trials = (stated ? [stated] : SEPARATORS).map((separator) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter: separator, newline: '\n', skipEmptyLines: 'greedy' });
    const rows = data.slice(0, ROWS_ABOVE_HEADER).map((cells) => ({ place: '', cells }));
    const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
    const evenRows = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return { separator, score: findHeader(rows).score, evenRows };
  });
  const [{ separator, score }] = trials.sort((a, b) => b.score - a.score || b.evenRows - a.evenRows);
  if (!stated && score === 0 && hasSpacedHeader(sample)) return { separator: ' ', hasHeader: true };
  return { separator, hasHeader: score > 0 };
}
