import { InputError } from '@core/input-error';
import { formatNumber, quote } from '@core/text';

export interface FieldRule {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  readonly several?: boolean;
}

const MAX_RANGE_LENGTH = 1000;

function spanOf(min: number, max: number): string {
  if (min === -Infinity) return max === Infinity ? '' : ` up to ${formatNumber(max)}`;
  return max === Infinity ? ` from ${min} up` : ` from ${min} to ${formatNumber(max)}`;
}

/** The distinct numbers of a field, ascending. Where they are whole, "1-5" stands for five of them. */
export function readNumbers({ label, min, max, whole, several }: FieldRule, text: string): number[] {
  const fault = (reason: string) => new InputError(`${label}: ${reason}`);
  const numberOf = (word: string) => {
    // "1,000" would otherwise pass as 1 and 0.
    if (/^0\d/.test(word)) throw fault('Write numbers without separators, such as 1000.');
    const value = (whole ? /^-?\d+$/ : /^-?(\d+\.?\d*|\.\d+)(e-?\d{1,2})?$/).test(word) ? Number(word) : Number.NaN;
    if (value >= min && value <= max) return value;
    const kind = whole ? 'whole number' : 'number';
    throw fault(`${quote(word)} is not a ${kind}${spanOf(min, max)}.`);
  };
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const values = words.flatMap((word) => {
    const ends = whole && /^(\d+)[-–](\d+)$/.exec(word);
    if (!ends) return numberOf(word);
    const [from, to] = ends.slice(1).map(numberOf);
    if (from > to || to - from >= MAX_RANGE_LENGTH) {
      throw fault(`A range must ascend, and hold ${formatNumber(MAX_RANGE_LENGTH)} numbers at most.`);
    }
    return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  });
  if (values.length === 0 || (values.length > 1 && !several)) {
    throw fault(several ? 'Give one number or more.' : 'Give one number.');
  }
  return [...new Set(values)].sort((a, b) => a - b);
}
