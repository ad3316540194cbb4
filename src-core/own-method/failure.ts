import { InputError, isInputError } from '../input-error';
import { showValue } from '../text';

/** The line of the innermost call in the file at `url`. Every engine writes a frame as url:line:column. */
function lineIn(error: unknown, url?: string, lastLine = Infinity): number | undefined {
  if (!url || !(error instanceof Error)) return undefined;
  const [, ...frames] = String(error.stack).split(`${url}:`);
  return frames.map((frame) => Number.parseInt(frame, 10)).find((line) => line <= lastLine);
}

/** Whatever a user's module threw, as an InputError that names the module, the line and the cause. */
export function failureOf(name: string, error: unknown, url?: string, lastLine?: number): InputError {
  const line = lineIn(error, url, lastLine);
  const cause = isInputError(error)
    ? error.message
    : error instanceof Error
      ? String(error)
      : `It threw ${showValue(error)}.`;
  return new InputError(`${name}${line ? `, line ${line}` : ''}: ${cause}`, { cause: error });
}
