/** "1 unit", "2 units". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatExact(count)} ${count === 1 ? one : many}`;
}

function numberFormatter(maximumFractionDigits: number): (value: number) => string {
  let format: Intl.NumberFormat | undefined;
  return (value) => {
    // Charts print thousands of these at each step, and Intl is slow.
    if (Number.isInteger(value) && value >= 0 && value < 1000) return String(value);
    format ??= new Intl.NumberFormat('en-US', { maximumFractionDigits });
    return format.format(value).replace('-', '−');
  };
}

/** Groups thousands, and rounds to three decimals at most. */
export const formatNumber = numberFormatter(3);

/** Groups thousands, and keeps every decimal. */
export const formatExact = numberFormatter(20);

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

/** Any value that a program handed us, inside a message. */
export function showValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Promise) return 'a promise';
  return Array.isArray(value) || ArrayBuffer.isView(value) ? 'an array' : 'an object';
}
