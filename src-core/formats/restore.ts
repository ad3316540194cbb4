import * as v from 'valibot';
import { InputError } from '../input-error';
import type { Amount, Draft, DraftActivity } from '../project/draft';
import { mapEstimate } from '../project/estimate';
import { LINK_TYPES } from '../project/model';
import { findSizeFault, sizeOf } from '../project/validate';
import { listWords, plural, quote, shorten } from '../text';

export const STORED_FORMAT = 'makespan-lab';
/** Version 2 adds links, release times, fractions and estimates. A project without them is written as version 1. */
const STORED_VERSION = 2;

/** A project as files, browser storage and links hold it. */
export interface StoredDraft extends Draft {
  readonly format: typeof STORED_FORMAT;
  readonly version: 1 | typeof STORED_VERSION;
}

const text = v.string('text');
const amount = v.union([v.pipe(v.number(), v.finite('a finite number')), v.string()], 'a number');
const finite = v.pipe(v.number('a number'), v.finite('a finite number'));
const listOf = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list');
const objectOf = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, 'an object');
// Hand-written files often give ids as numbers.
const id = v.pipe(v.union([v.string(), v.number()], 'text'), v.transform(String));

const envelopeSchema = objectOf({
  format: v.literal(STORED_FORMAT, `"${STORED_FORMAT}"`),
  version: v.pipe(v.number('a number'), v.integer('a whole number'), v.minValue(1, 'at least 1')),
});

const linkSchema = objectOf({
  predecessor: id,
  type: v.optional(v.pipe(text, v.toUpperCase(), v.picklist(LINK_TYPES, 'FS, SS, FF or SF')), 'FS'),
  lag: v.optional(amount, 0),
});

const draftSchema = objectOf({
  name: text,
  resources: listOf(objectOf({ name: text, capacity: amount })),
  activities: listOf(
    objectOf({
      id,
      name: v.optional(text),
      duration: amount,
      estimate: v.optional(objectOf({ optimistic: amount, likely: amount, pessimistic: amount })),
      demands: listOf(amount),
      predecessors: v.optional(listOf(id), () => []),
      links: v.optional(listOf(linkSchema)),
      release: v.optional(amount),
      position: v.optional(objectOf({ x: finite, y: finite })),
    }),
  ),
});

// A hand-written file may use this field for something else, and must still open.
const notesSchema = v.object({ notes: v.array(v.string()) });

/** JSON has no NaN or Infinity, so they are kept as text. */
const storeAmount = (value: Amount) => (typeof value === 'number' && !Number.isFinite(value) ? String(value) : value);

const isFraction = (value: Amount) => Number.isFinite(value) && !Number.isInteger(value);

const needsVersion2 = ({ duration, estimate, demands, links, release }: DraftActivity) =>
  links?.length || release || estimate || isFraction(duration) || demands.some(isFraction);

export function storeDraft({ name, notes, resources, activities }: Draft): StoredDraft {
  const isNew = activities.some(needsVersion2) || resources.some(({ capacity }) => isFraction(capacity));
  return {
    format: STORED_FORMAT,
    version: isNew ? STORED_VERSION : 1,
    name,
    ...(notes?.length && { notes }),
    resources: resources.map(({ name, capacity }) => ({ name, capacity: storeAmount(capacity) })),
    activities: activities.map(({ id, name, duration, estimate, demands, predecessors, links, release, position }) => ({
      id,
      ...(name && { name }),
      duration: storeAmount(duration),
      ...(estimate && { estimate: mapEstimate(estimate, storeAmount) }),
      demands: demands.map(storeAmount),
      predecessors,
      ...(links?.length && {
        links: links.map(({ predecessor, type, lag }) => ({ predecessor, type, lag: storeAmount(lag) })),
      }),
      ...(release && { release: storeAmount(release) }),
      ...(position && { position: { x: position.x, y: position.y } }),
    })),
  };
}

/** Reads what any release of `storeDraft` wrote. It checks shape and size only, so a draft keeps its faults. */
export function restoreDraft(data: unknown, onNote?: (note: string) => void): Draft {
  const { version } = parse(envelopeSchema, data);
  if (version > STORED_VERSION) {
    throw new InputError(
      `The project was saved by a newer Makespan Lab, in format version ${version}. This one reads up to version ${STORED_VERSION}.`,
    );
  }
  const draft: Draft = { ...parse(draftSchema, data), ...(v.is(notesSchema, data) && { notes: data.notes }) };
  const sizeFault = findSizeFault(sizeOf(draft));
  if (sizeFault) throw new InputError(sizeFault);
  if (onNote) noteUnknownFields(data, { ...draft, format: STORED_FORMAT, version }, onNote);
  return draft;
}

/** Names each field of `data` that `read` lacks, by the first place where it stands. */
function noteUnknownFields(data: unknown, read: unknown, onNote: (note: string) => void): void {
  const places = new Map<string, string>();
  const compare = (given: unknown, kept: unknown, place: string) => {
    if (typeof given !== 'object' || given === null) return;
    for (const [key, value] of Object.entries(given)) {
      if (!Object.hasOwn(kept as object, key)) places.set(key, places.get(key) ?? place);
      else if (typeof value === 'object')
        compare(value, Object(kept)[key], Array.isArray(given) ? `${place}[${key}]` : `${place}.${key}`);
    }
  };
  compare(data, read, '');
  const fields = [...places].map(([key, place]) => (place ? `${quote(key)} in ${place.slice(1)}` : quote(key)));
  if (fields.length > 0) onNote(`Left out ${plural(fields.length, 'unknown field')}: ${listWords(fields)}.`);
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
