import Papa from 'papaparse';
import { InputError } from '../../input-error';
import { faultAt, lineAt } from '../lines';
import { findHeader, MAX_ROWS, ROWS_ABOVE_HEADER, type Row, rowOf, type Sheet, TOO_MANY_ROWS } from './sheet';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 65_536;
/** The row limit of spreadsheets, some of which save their empty rows too. */
const MAX_LINES = 2 ** 20;
const MAX_LINE_LENGTH = 2 ** 20;

/** The rows of CSV, TSV or pasted cells. */
export function readDelimited(text: string): Sheet {
  refuseLongLines(text);
  const { separator } = detectSeparator(text);
  // Spaces around a quoted cell are typed by hand, and would make its quotes part of the text.
  const padded = new RegExp(`(^|[${separator}])( *)("[^"]*(?:""[^"]*)*")( *)(?=[${separator}]|$)`, 'gm');
  const body = text.replace(SEPARATOR_LINE, '$1').replace(padded, '$1$3');
  const rows: Row[] = [];
  let line = 1;
  Papa.parse<string[]>(body, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      if (errors.some(({ code }) => code === 'MissingQuotes' || data.some((cell) => cell.includes('\n')))) {
        throw faultAt(line, 'A cell opens with a quotation mark that is not closed at its end.');
      }
      const row = rowOf(`line ${line}`, data);
      if (row && rows.push(row) > MAX_ROWS) throw new InputError(TOO_MANY_ROWS);
      if (line++ > MAX_LINES + 1) throw faultAt(line - 1, 'The table has more lines than a spreadsheet holds.');
      if (row) line += data.join('').split('\n').length - 1;
    },
  });
  return { name: '', rows, separator };
}

function refuseLongLines(text: string): void {
  // Jumps to the last line end within the limit, so that a file of short lines takes only a few steps.
  for (let start = 0; start + MAX_LINE_LENGTH < text.length; ) {
    const end = text.lastIndexOf('\n', start + MAX_LINE_LENGTH);
    if (end < start) throw faultAt(lineAt(text, start), 'The line is longer than 1 MB, the limit.');
    start = end + 1;
  }
}

/** Excel's way to state the separator. */
const SEPARATOR_LINE = /^(\s*)"?sep=([\t;,|])"?[\t;,| ]*(?=\n|$)/i;

/** The separator is the one that gives the best header, or else the most rows of one width. */
export function detectSeparator(text: string): { separator: string; hasHeader: boolean } {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  const stated = SEPARATOR_LINE.exec(sample)?.[2];
  const trials = (stated ? [stated] : SEPARATORS).map((separator) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter: separator, newline: '\n', skipEmptyLines: 'greedy' });
    const rows = data.slice(0, ROWS_ABOVE_HEADER).map((cells) => ({ place: '', cells }));
    const width = rows.at(-1)?.cells.length ?? 0;
    const evenRows = width > 1 ? rows.filter(({ cells }) => cells.length === width).length : 0;
    return { separator, score: findHeader(rows).score, evenRows };
  });
  const [{ separator, score }] = trials.sort((a, b) => b.score - a.score || b.evenRows - a.evenRows);
  return { separator, hasHeader: score > 0 };
}
