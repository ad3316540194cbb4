import * as v from 'valibot';
import { InputError } from '../input-error';
import type { Amount, Draft } from '../project/draft';
import { findSizeFault, sizeOf } from '../project/validate';
import { shorten } from '../text';

export const STORED_FORMAT = 'makespan-lab';
const STORED_VERSION = 1;

/** A project as files, browser storage and links hold it. */
export interface StoredDraft extends Draft {
  readonly format: typeof STORED_FORMAT;
  readonly version: typeof STORED_VERSION;
}

/** The entry for version n turns its data into that of version n + 1. */
const MIGRATIONS: Readonly<Record<number, (data: unknown) => unknown>> = {};

const text = v.string('text');
const amount = v.union([v.pipe(v.number(), v.finite('a finite number')), v.string()], 'a number');
const coordinate = v.pipe(v.number('a number'), v.finite('a finite number'));
const listOf = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list');
const objectOf = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, 'an object');
// Hand-written files often give ids as numbers.
const id = v.pipe(v.union([v.string(), v.number()], 'text'), v.transform(String));

const envelopeSchema = objectOf({
  format: v.literal(STORED_FORMAT, `"${STORED_FORMAT}"`),
  version: v.pipe(v.number('a number'), v.integer('a whole number'), v.minValue(1, 'at least 1')),
});

const draftSchema = objectOf({
  name: text,
  resources: listOf(objectOf({ name: text, capacity: amount })),
  activities: listOf(
    objectOf({
      id,
      name: v.optional(text),
      duration: amount,
      demands: listOf(amount),
      predecessors: v.optional(listOf(id), () => []),
      position: v.optional(objectOf({ x: coordinate, y: coordinate })),
    }),
  ),
});

/** JSON has no NaN or Infinity, so they are kept as text. */
const storeAmount = (value: Amount) => (typeof value === 'number' && !Number.isFinite(value) ? String(value) : value);

export function storeDraft({ name, resources, activities }: Draft): StoredDraft {
  return {
    format: STORED_FORMAT,
    version: STORED_VERSION,
    name,
    resources: resources.map(({ name, capacity }) => ({ name, capacity: storeAmount(capacity) })),
    activities: activities.map(({ id, name, duration, demands, predecessors, position }) => ({
      id,
      ...(name && { name }),
      duration: storeAmount(duration),
      demands: demands.map(storeAmount),
      predecessors,
      ...(position && { position: { x: position.x, y: position.y } }),
    })),
  };
}

/** Reads what any release of `storeDraft` wrote. It checks shape and size only, so a draft keeps its faults. */
export function restoreDraft(data: unknown): Draft {
  const { version } = parse(envelopeSchema, data);
  if (version > STORED_VERSION) {
    throw new InputError(
      `The project was saved by a newer Makespan Lab, in format version ${version}. This one reads up to version ${STORED_VERSION}.`,
    );
  }
  let current = data;
  for (let from = version; from < STORED_VERSION; from++) current = MIGRATIONS[from](current);
  const draft = parse(draftSchema, current);
  const sizeFault = findSizeFault(sizeOf(draft));
  if (sizeFault) throw new InputError(sizeFault);
  return draft;
}

function parse<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], input, message, received }] = result.issues;
  const steps = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  const place = steps.join('').slice(1) || 'The project';
  if (input === undefined) throw new InputError(`${place} is missing.`);
  const found = { Object: 'an object', Array: 'a list' }[received] ?? shorten(received, 60).replace(/\p{Cc}/gu, ' ');
  throw new InputError(`${place} must be ${message}, but is ${found}.`);
}
