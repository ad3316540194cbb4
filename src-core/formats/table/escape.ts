const FORMULA_OR_ESCAPED = /^('*[=+\-@]|'+")/;

/** What reading would trim, or change with the line ends. */
const FRAGILE = /^\s|\s$|[^\P{Cc}\n]|\p{Cs}/u;

/** Keeps every character, and keeps the text from being taken for a label such as "Total". */
export const asLiteral = (text: string) => `'${JSON.stringify(text)}`;

/** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
export function escapeCell(text: string): string {
  if (FRAGILE.test(text)) return asLiteral(text);
  return FORMULA_OR_ESCAPED.test(text) ? `'${text}` : text;
}

export function unescapeCell(cell: string): string {
  if (!cell.startsWith("'")) return cell;
  if (!cell.startsWith(`'"`)) return FORMULA_OR_ESCAPED.test(cell.slice(1)) ? cell.slice(1) : cell;
  try {
    return JSON.parse(cell.slice(1));
  } catch {
    return cell;
  }
}
