const FORMULA_OR_ESCAPED = /^('*[=+\-@]|'+")/;

/** Text that would not read back unchanged: outer spaces, control characters and lone surrogates. */
const FRAGILE = /^\s|\s$|[^\P{Cc}\n]|\p{Cs}/u;

/** Writes text as an apostrophe and a JSON string, which reads back exactly and never as a label such as "Total". */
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
