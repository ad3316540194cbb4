import { readProject } from '@core/formats/read';
import { isInputError } from '@core/input-error';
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

export const isSkipped = (result: BenchResult): result is Skipped => 'message' in result;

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
