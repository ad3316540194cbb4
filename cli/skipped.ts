import { InputError, isInputError } from '@core/input-error';

export interface Skipped {
  readonly file: string;
  readonly message: string;
}

export const isSkipped = (result: object): result is Skipped => 'message' in result;

export function noneCanRun(skipped: readonly Skipped[]): InputError {
  const others = skipped.length > 1 ? ` None of the ${skipped.length} files can be run.` : '';
  return new InputError(skipped[0].message + others);
}

/** Throws the first file's error if none could be run. */
export function separateSkipped<Done extends object>(results: readonly (Done | Skipped)[]) {
  const reports = results.filter((result): result is Done => !isSkipped(result));
  const skipped = results.filter(isSkipped);
  if (reports.length === 0) throw noneCanRun(skipped);
  return { reports, skipped };
}

/** A bad file is skipped. Any other error is a bug, and ends the run. */
export function skip(file: string, error: unknown): Skipped {
  if (isInputError(error)) return { file, message: error.message };
  throw error;
}
