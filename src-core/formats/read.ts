import { InputError, withFileName } from '../input-error';
import { LIMITS } from '../limits';
import { checkDraft, type Draft } from '../project/draft';
import type { Project } from '../project/model';
import { toProjectData } from '../project/project';
import { formatNumber, listWords } from '../text';
import { decodeText } from './decode';
import { dzn } from './dzn';
import type { Format, ReadOptions, Source } from './format';
import { json } from './json';
import { refuseLookalikes } from './other-problems';
import { patterson } from './patterson';
import { PLAN_FORMATS, refuseOtherPlans } from './plan/formats';
import { psplib } from './psplib';
import { delimitedTable, readExportedPlan, workbook } from './table/formats';
import { type AmbiguousTable, type OpenedDraft, openTable } from './table/opening';

/** The first that recognises a file's content reads it. The ending decides only when none does. */
export const FORMATS: readonly Format[] = [workbook, ...PLAN_FORMATS, json, psplib, dzn, patterson, delimitedTable];

const OPENING_LENGTH = 4096;

/** Reads a project in any known format. Throws an InputError that starts with `fileName`. */
export function readProject(bytes: Uint8Array, fileName: string, options?: ReadOptions): Promise<Project> {
  return withFormat(bytes, fileName, (format, source) => format.read(source, options));
}

/** Like `readProject`, but returns an invalid draft or an ambiguous table for the user to resolve in the app. */
export function openProject(bytes: Uint8Array, fileName: string): Promise<OpenedDraft | AmbiguousTable> {
  return withFormat(bytes, fileName, async (format, source) => {
    if (format.readSheets) {
      const sheets = await format.readSheets(source);
      const plan = await readExportedPlan(source.name, sheets);
      return plan ? withFaults(plan.data, plan.notes) : openTable(source.name, sheets);
    }
    if (!format.readDraft) return { draft: toProjectData(await format.read(source)), faults: [], notes: [] };
    const notes: string[] = [];
    const draft = await format.readDraft(source, (note) => notes.push(note));
    return withFaults(draft, notes);
  });
}

function withFaults(draft: Draft, notes: readonly string[]): OpenedDraft {
  return { draft, faults: checkDraft(draft).faults.map(({ message }) => message), notes };
}

export async function withFormat<Result>(
  bytes: Uint8Array,
  fileName: string,
  read: (format: Format, source: Source) => Result | Promise<Result>,
): Promise<Result> {
  checkFileSize(bytes.length, fileName);
  try {
    const source = sourceOf(bytes, fileName);
    return await read(formatOf(source, fileName), source);
  } catch (error) {
    throw withFileName(fileName, error);
  }
}

/** Lets a caller refuse a huge file without loading it. */
export function checkFileSize(byteCount: number, fileName: string): void {
  if (byteCount <= LIMITS.fileBytes) return;
  const megabytes = (count: number) => `${formatNumber(Math.ceil((10 * count) / 2 ** 20) / 10)} MB`;
  throw new InputError(
    `${fileName}: The file has ${megabytes(byteCount)}; the limit is ${megabytes(LIMITS.fileBytes)}.`,
  );
}

function formatByEnding(fileName: string): Format | undefined {
  return FORMATS.find(({ endings }) => endings.some((ending) => fileName.toLowerCase().endsWith(ending)));
}

function sourceOf(bytes: Uint8Array, fileName: string): Source {
  let text: string | undefined;
  return {
    name: fileName.replace(/^.*[/\\]/s, '').replace(/(?<=.)\.[^.]*$/, ''),
    bytes,
    get text() {
      text ??= decodeText(bytes);
      return text;
    },
    get opening() {
      return this.text.trimStart().slice(0, OPENING_LENGTH);
    },
  };
}

function formatOf(source: Source, fileName: string): Format {
  refuseOtherPlans(source, fileName);
  const recognised = FORMATS.find((format) => format.recognises(source));
  if (recognised) return recognised;
  if (source.opening === '') throw new InputError('The file is empty.');
  refuseLookalikes(source);
  const named = formatByEnding(fileName);
  if (named) return named;
  const known = FORMATS.map(({ title, endings }) => `${title} (${endings.join(', ')})`);
  throw new InputError(
    `This is not a project file of a known format. The formats are ${listWords(known, known.length)}.`,
  );
}
