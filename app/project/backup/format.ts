// A backup is JSON Lines: a header, then one entry per line. So damage to one line costs only that entry.
import { checkJsonSize } from '@core/formats/json-size';
import { InputError } from '@core/input-error';
import { formatNumber, quote } from '@core/text';
import * as v from 'valibot';
import { BACKUP_FORMAT } from './recognise';

const VERSION = 1;
const MAX_LINES = 100_000;

const headerSchema = v.object({ format: v.literal(BACKUP_FORMAT), version: v.number(), entries: v.number() });

/** `data` is the form in which the browser stores it. */
const entrySchema = v.variant('kind', [
  v.object({ kind: v.literal('project'), id: v.string(), data: v.unknown() }),
  v.object({ kind: v.picklist(['scenes', 'progress']), data: v.unknown() }),
]);

export type BackupEntry = v.InferOutput<typeof entrySchema>;

export const writeBackup = (entries: readonly BackupEntry[]): string[] =>
  [{ format: BACKUP_FORMAT, version: VERSION, entries: entries.length }, ...entries].map(
    (line) => `${JSON.stringify(line)}\n`,
  );

function parseLine(line: string): unknown {
  try {
    checkJsonSize(line);
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** The entries that can be read, and a sentence for each that cannot. Throws an InputError if the file is no backup. */
export function readBackup(text: string): { entries: BackupEntry[]; faults: string[] } {
  const [first, ...lines] = text.split('\n', MAX_LINES + 1);
  const header = parseLine(first);
  const { version } = Object(header);
  if (version > VERSION) {
    throw new InputError(
      `The backup was made by a newer Makespan Lab, in format version ${version}. This one reads up to version ${VERSION}.`,
    );
  }
  if (lines.length === MAX_LINES) throw new InputError(`It has over ${formatNumber(MAX_LINES)} lines, the limit.`);
  const entries: BackupEntry[] = [];
  const faults: string[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '') continue;
    const entry = parseLine(line);
    if (v.is(entrySchema, entry)) entries.push(entry);
    else {
      const name = /^\{"kind":"project".*?"name":("(?:[^"\\]|\\.)*")/.exec(line.slice(0, 400))?.[1];
      faults.push(`Line ${index + 2}${name ? ` (${name})` : ''} is damaged.`);
    }
  }
  if (!v.is(headerSchema, header)) {
    if (entries.length === 0) throw new InputError('It is not a backup of Makespan Lab, or all of it is damaged.');
    return { entries, faults: ['Line 1 is damaged.', ...faults] };
  }
  const found = entries.length + faults.length;
  if (found < header.entries) faults.push(`The file was cut short: it has ${found} of its ${header.entries} entries.`);
  return { entries, faults };
}

/** Names a project in a message, even if its record cannot be read. */
export function labelOf({ id, data }: { id: string; data: unknown }): string {
  const { name } = Object(Object(data).project);
  return typeof name === 'string' && name ? quote(name) : `The record ${quote(id)}`;
}
