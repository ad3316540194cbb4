/** An error in the user's input. Its message names the place and the cause, and is shown unchanged. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Checks the name, because an error that crossed a worker boundary has lost its class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Puts the file's name before the message of an InputError. Any other error is returned unchanged. */
export function withFileName(file: string, error: unknown): unknown {
  return isInputError(error) ? new InputError(`${file}: ${error.message}`) : error;
}

/** Runs `work`, and names the file in any InputError that it throws. */
export function inFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw withFileName(file, error);
  }
}
