import { writeSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { InputError } from '@core/input-error';
import type { Search } from '@core/search/search';
import { quote } from '@core/text';
import { warn } from './terminal';

const STANDARD_ERROR = 2;

/** A worker's streams wait until its thread is idle, and lose what is left when it is ended. */
function writeAtOnce(chunk: string | Uint8Array): boolean {
  let rest = Buffer.from(chunk);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(STANDARD_ERROR, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break;
    }
  }
  return true;
}

let shields = 0;
let restore = () => {};

/**
 * Sends what a user's code prints to standard error, so that JSON and CSV stay whole, and keeps it from ending the
 * program. Returns the way back.
 */
export function shieldProgram(): () => void {
  if (shields++ === 0) {
    const { stdout, stderr, exit } = process;
    const [out, err] = [stdout.write, stderr.write];
    stdout.write = stderr.write = isMainThread ? err.bind(stderr) : writeAtOnce;
    process.exit = () => {
      throw new InputError('A method cannot call process.exit. To end early, return.');
    };
    restore = () => {
      process.exit = exit;
      stdout.write = out;
      stderr.write = err;
    };
  }
  return () => {
    if (--shields === 0) restore();
  };
}

/** How long a method may go on after its time, to finish a pass or to return: a tenth of it, and at least a second. */
const graceFor = (seconds: number) => Math.max(1, seconds / 10);

const LONGEST_TIMEOUT = 2 ** 31 - 1;

let caller: { script: Script; context: { run?: () => unknown } } | undefined;

/** Runs a user's method. Under a time budget it is cut off even in a loop that never calls a decoder. */
export function supervise(file: string, run: () => unknown, search: Search): unknown {
  const { seconds = Infinity } = search.budget;
  const timeout = Math.ceil(1000 * (Math.max(0, seconds - search.seconds) + graceFor(seconds)));
  const unshield = shieldProgram();
  try {
    if (timeout > LONGEST_TIMEOUT) return run();
    caller ??= { script: new Script('run()'), context: createContext({}) };
    caller.context.run = run;
    return caller.script.runInContext(caller.context, { timeout, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    if (search.makespan === Infinity)
      throw new InputError(`It made no schedule within its ${seconds} s, and was cut off.`);
    const which = `${quote(search.project.name)} with seed ${search.seed}`;
    warn(`${file}: On ${which} it ran past its ${seconds} s, and was cut off. Its best schedule is kept.`);
    return undefined;
  } finally {
    unshield();
  }
}
