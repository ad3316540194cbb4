import { readProject } from '@core/formats/read';
import { InputError, isInputError } from '@core/input-error';
import { type MethodOptions, readOptionsOf } from './options';
import { type Report, solveToReport } from './report';

export interface Task {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly options: MethodOptions;
}

export interface Skipped {
  readonly file: string;
  readonly message: string;
}

export type BenchResult = Report | Skipped;

export const isSkipped = (result: object): result is Skipped => 'message' in result;

/** Throws the first file's error if none could be run. */
export function separateSkipped<Done extends object>(results: readonly (Done | Skipped)[]) {
  const reports = results.filter((result): result is Done => !isSkipped(result));
  const skipped = results.filter(isSkipped);
  if (reports.length > 0) return { reports, skipped };
  const others = skipped.length > 1 ? ` None of the ${skipped.length} files can be run.` : '';
  throw new InputError(skipped[0].message + others);
}

/** A bad file is skipped. Any other error is a bug, and ends the run. */
export function skip(file: string, error: unknown): Skipped {
  if (isInputError(error)) return { file, message: error.message };
  throw error;
}

export async function runTask({ file, bytes, options }: Task): Promise<BenchResult> {
  try {
    const notes: string[] = [];
    const onNote = (note: string) => notes.push(note);
    const project = await readProject(bytes, file, { ...readOptionsOf(options), onNote });
    return await solveToReport(file, project, notes, options);
  } catch (error) {
    return skip(file, error);
  }
}
