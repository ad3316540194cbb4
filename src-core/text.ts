/** "1 unit", "2 units". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

let numberFormat: Intl.NumberFormat | undefined;

/** Groups thousands, and rounds to three decimals at most. */
export function formatNumber(value: number): string {
  numberFormat ??= new Intl.NumberFormat('en-US', { maximumFractionDigits: 3 });
  return numberFormat.format(value === 0 ? 0 : value).replace('-', '−');
}

/** "a, b and c", cut short after `max` items. */
export function listWords(items: readonly string[], max = 8): string {
  if (items.length > max) return `${items.slice(0, max).join(', ')} and ${items.length - max} more`;
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function shorten(text: string, max: number): string {
  return text.length > max ? `${text.slice(0, max - 1)}…` : text;
}

/** A user's text inside a message: on one line, without control characters, and never very long. */
export function quote(text: string): string {
  return `"${shorten(text, 60).replace(/\p{Cc}/gu, ' ')}"`;
}

export const capitalise = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
