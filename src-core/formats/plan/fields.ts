import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { formatNumber, quote } from '../../text';
import { type Moment, parseMoment } from './working-time';

/** The values of one record of a plan, such as a task. An empty value counts as absent. */
export class Fields {
  constructor(
    private readonly values: { get(field: string): string | undefined },
    /** Names the record in an error: `Task "Dig"`, or `line 12`. */
    private readonly place: (record: Fields) => string,
  ) {}

  /** As written, with its spaces. */
  raw(field: string): string {
    return this.values.get(field) ?? '';
  }

  text(field: string): string | undefined {
    return this.raw(field).trim() || undefined;
  }

  /** Takes a decimal comma too, which Primavera writes in some countries. */
  number(field: string): number | undefined {
    return this.parsed(field, 'a number', (text) => {
      const value = /^[-+.,\de]+$/i.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
      return Number.isFinite(value) ? value : undefined;
    });
  }

  flag(field: string): boolean | undefined {
    return this.parsed(field, '0 or 1', (text) =>
      /^(-?1|true)$/i.test(text) ? true : /^(0|false)$/i.test(text) ? false : undefined,
    );
  }

  moment(field: string): Moment | undefined {
    return this.parsed(field, 'a date such as 2025-03-31', parseMoment);
  }

  choice<Value>(field: string, choices: Readonly<Record<string, Value>>): Value | undefined {
    return this.parsed(field, `one of ${Object.keys(choices).join(', ')}`, (text) =>
      Object.hasOwn(choices, text) ? choices[text] : undefined,
    );
  }

  parsed<Value>(field: string, expected: string, parse: (text: string) => Value | undefined): Value | undefined {
    const text = this.text(field);
    if (text === undefined) return undefined;
    return parse(text) ?? this.refuse(`${field} is ${quote(text)}, but must be ${expected}.`);
  }

  refuse(cause: string): never {
    throw new InputError(`${this.place(this)}: ${cause}`);
  }
}

/** The index of each record by its key, which must not stand twice. */
export function indexBy(records: readonly Fields[], field: string): Map<string | undefined, number> {
  const indices = new Map<string | undefined, number>();
  records.forEach((record, index) => {
    const key = record.text(field);
    if (key === undefined) return;
    if (indices.has(key)) record.refuse(`${field} ${quote(key)} is used twice.`);
    indices.set(key, index);
  });
  return indices;
}

/** Leaves room for summaries, and for a company's whole pool of resources. */
const MAX_ROWS = 4 * LIMITS.activities;

const MAX_RECORDS = {
  tasks: [MAX_ROWS, `${formatNumber(LIMITS.activities)} activities`],
  resources: [MAX_ROWS, `${LIMITS.resources} resources`],
  calendars: [MAX_ROWS],
  projects: [MAX_ROWS],
  links: [LIMITS.arcs, `${formatNumber(LIMITS.arcs)} arcs`],
  assignments: [LIMITS.activities * LIMITS.resources],
  'other entries': [LIMITS.arcs],
} as const;

export type RecordKind = keyof typeof MAX_RECORDS;

/** Lets a reader stop early in a file that is far past the limits. */
export function checkCount(kind: RecordKind, count: number): void {
  const [max, limit = formatNumber(max)] = MAX_RECORDS[kind];
  if (count > max) throw new InputError(`The plan has more than ${formatNumber(max)} ${kind}; the limit is ${limit}.`);
}
