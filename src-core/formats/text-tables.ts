import { csvText } from './table/csv-text';
import { escapeCell } from './table/escape';

export interface TextColumn {
  readonly title: string;
  /** Stands for the title in LaTeX, unescaped. Never a user's text. */
  readonly latexTitle?: string;
  /** By default right, as for numbers. In LaTeX, `wrap` breaks long cells into lines. */
  readonly align?: 'left' | 'right' | 'wrap';
}

/** Strings may be users' text, and stay text in every format. Null is a blank. */
export type TextCell = string | number | null;

export interface TextTable {
  /** Above a Markdown table, and a comment in LaTeX. CSV has no place for it. */
  readonly caption?: string;
  readonly columns: readonly TextColumn[];
  readonly rows: readonly (readonly TextCell[])[];
}

const oneLine = (text: string) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

const LATEX_SIGNS = new Map(
  Object.entries({
    '\\': '\\textbackslash{}',
    '~': '\\textasciitilde{}',
    '^': '\\textasciicircum{}',
    '<': '\\textless{}',
    '>': '\\textgreater{}',
    '|': '\\textbar{}',
    '"': '{\\ttfamily\\char34}',
    '`': '\\textasciigrave{}',
    // After the `\\` that ends a row, LaTeX would read these as its options.
    '[': '{[}',
    '*': '{*}',
    '\u00a0': '~',
    '…': '\\dots{}',
    '−': '$-$',
    '±': '$\\pm$',
    '†': '\\dag{}',
    χ: '$\\chi$',
    '²': '$^2$',
    '×': '$\\times$',
    '÷': '$\\div$',
    '→': '$\\to$',
    '←': '$\\leftarrow$',
    '↑': '$\\uparrow$',
    '↓': '$\\downarrow$',
    Δ: '$\\Delta$',
    '≈': '$\\approx$',
    '∞': '$\\infty$',
    Σ: '$\\Sigma$',
    '≤': '$\\le$',
    '≥': '$\\ge$',
    σ: '$\\sigma$',
    α: '$\\alpha$',
    ε: '$\\varepsilon$',
  }),
);

/** What pdfLaTeX can set in its default font encoding. */
const PLAIN_LATEX = /[ -~À-ÏÑ-Ýß-ïñ-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĹ-ľŁ-ňŌ-ťŨ-űŴ-ž–—‘’“”§°·£€]/;

/** Sets any text as it is. A character that pdfLaTeX lacks shows as its code there, and as itself in XeLaTeX and LuaLaTeX. */
export function escapeLatex(text: string): string {
  const escaped = [...oneLine(text).normalize()].map((sign) => {
    if ('#$%&_{}'.includes(sign)) return `\\${sign}`;
    const known = LATEX_SIGNS.get(sign) ?? (PLAIN_LATEX.test(sign) ? sign : undefined);
    const code = sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return known ?? `{\\ifdefined\\Umathcode ${sign}\\else[U+${code}]\\fi}`;
  });
  // Doubled, these would join into a dash or a quotation mark.
  return escaped.join('').replace(/([-',])(?=\1)/g, '$1{}');
}

/** TeX reads `^^M` as the end of a line, so carets are kept apart. */
export const latexComment = (text: string) => `% ${oneLine(text).replace(/\^(?=\^)/g, '^ ')}`;

export const escapeMarkdown = (text: string) => oneLine(text).replace(/[\\`*_[\]<>|~&$#]/g, '\\$&');

const cellsAs = (row: readonly TextCell[], escapeText: (text: string) => string) =>
  row.map((cell) => (typeof cell === 'string' ? escapeText(cell) : String(cell ?? '')));

const isRight = ({ align = 'right' }: TextColumn) => align === 'right';

export function csvTable({ columns, rows }: TextTable): string {
  return csvText([columns.map(({ title }) => title), ...rows].map((row) => cellsAs(row, escapeCell)));
}

export function markdownTable({ caption, columns, rows }: TextTable): string {
  const lines = [
    columns.map(({ title }) => escapeMarkdown(title)),
    columns.map((column) => (isRight(column) ? '---:' : ':---')),
    ...rows.map((row) => cellsAs(row, escapeMarkdown)),
  ].map((cells) => `| ${cells.join(' | ')} |\n`);
  return (caption ? `**${escapeMarkdown(caption).trim()}**\n\n` : '') + lines.join('');
}

const MAX_PAGE_LINES = 40;
const WRAP_CHARACTERS = 24;
/** The share of the line width that all wrapping columns get together. */
const WRAP_SHARE = 0.42;

/** A `tabular` to `\input`, or a `longtable` if it would not fit on a page. */
export function latexTable({ caption, columns, rows }: TextTable): string {
  const linesOf = (row: readonly TextCell[], column: number) =>
    columns[column].align === 'wrap' ? Math.ceil(String(row[column] ?? '').length / WRAP_CHARACTERS) : 1;
  const height = rows.reduce((sum, row) => sum + Math.max(...row.map((_, column) => linesOf(row, column))), 0);
  const long = height > MAX_PAGE_LINES;
  const environment = long ? 'longtable' : 'tabular';
  const wrapping = columns.map((_, place) => rows.some((row) => linesOf(row, place) > 1));
  const share = (WRAP_SHARE / wrapping.filter(Boolean).length).toFixed(2);
  const alignments = columns.map((column, place) => {
    if (wrapping[place]) return `>{\\raggedright\\arraybackslash}p{${share}\\linewidth}`;
    return isRight(column) ? 'r' : 'l';
  });
  const line = (cells: readonly string[]) => `  ${cells.join(' & ')} \\\\`;
  return [
    ...(caption ? [latexComment(caption)] : []),
    `% Needs \\usepackage{array,booktabs${long ? ',longtable' : ''}}.`,
    `\\begin{${environment}}{${alignments.join('')}}`,
    '  \\toprule',
    line(columns.map(({ title, latexTitle }) => latexTitle ?? escapeLatex(title))),
    `  \\midrule${long ? '\\endhead' : ''}`,
    ...rows.map((row) => line(cellsAs(row, escapeLatex))),
    '  \\bottomrule',
    `\\end{${environment}}\n`,
  ].join('\n');
}

export const TABLE_FORMATS = {
  csv: { title: 'CSV', ending: '.csv', write: csvTable },
  markdown: { title: 'Markdown', ending: '.md', write: markdownTable },
  latex: { title: 'LaTeX', ending: '.tex', write: latexTable },
} as const;

export type TableFormat = keyof typeof TABLE_FORMATS;
