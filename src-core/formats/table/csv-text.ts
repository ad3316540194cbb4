import Papa from 'papaparse';

/** The text of a CSV file. The cells must already be escaped with `escapeCell`. */
export function csvText(rows: (string | number)[][]): string {
  const text = Papa.unparse(rows, { newline: '\n', quotes: (cell) => /[;|]/.test(String(cell)) });
  // Without the byte-order mark, Excel reads accents in the system's code page.
  return `${/\P{ASCII}/u.test(text) ? '\ufeff' : ''}${text}\n`;
}
