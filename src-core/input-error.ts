/** A fault in what the user gave us. Its message names the place and the cause, and is shown as it stands. */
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
