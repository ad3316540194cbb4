import type { ReadOptions } from '@core/formats/format';
import { LIMITS } from '@core/limits';
import { DEFAULT_SEED } from '@core/rules/pass';
import { DEFAULT_METHOD, type SolveOptions } from '@core/search/solve';
import { type Command, InvalidArgumentError } from 'commander';

export interface TableOptions {
  readonly capacity?: ReadOptions['capacities'];
  readonly sheet?: string;
}

export interface MethodOptions extends SolveOptions, TableOptions {
  readonly method: string;
  readonly seed: number;
  readonly jobs: number;
  readonly set?: SolveOptions['parameters'];
  readonly json?: boolean;
}

const MAX_JOBS = 256;

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    const span = max === Number.MAX_SAFE_INTEGER && value <= max ? `, ${min} or more` : ` from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number${span}.`);
  };
}

function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

function capacity(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= LIMITS.capacity) return Number(text);
  throw new InvalidArgumentError(`It must be a number from 0 to ${LIMITS.capacity}, such as 4 or 1.5.`);
}

function capacityList(text: string): (number | null)[] {
  return text.split(',').map((word) => (word.trim() === '-' ? null : capacity(word.trim())));
}

function addParameter(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('It must be a key and a value, as in alpha=2.');
  return { ...earlier, [key]: value };
}

/** For every command that reads a project. */
export function withTableOptions(command: Command): Command {
  return command
    .option(
      '--capacity <list>',
      'capacities for a table that states none, as 4,1.5; "-" leaves a column out',
      capacityList,
    )
    .option('--sheet <name>', 'the sheet to read, where a workbook has several task tables');
}

/** For `solve`, `bench` and `trace`. */
export function withMethodOptions(command: Command, methodHelp = 'the method; "makespan-lab methods" lists them') {
  return withTableOptions(command)
    .option('-m, --method <name>', methodHelp, DEFAULT_METHOD)
    .option('--schedules <n>', 'the most schedules to generate per instance', wholeNumber(1))
    .option('--seconds <s>', 'the time budget per instance', positiveNumber)
    .option('--seed <n>', 'the seed of all random choices', wholeNumber(0), DEFAULT_SEED)
    .option('--justify', 'justify each schedule to the right and to the left, at two more passes')
    .option('--set <key=value>', 'a parameter of the method; may be repeated', addParameter)
    .option('--jobs <n>', 'worker threads; solve uses them only with --seconds alone', wholeNumber(1, MAX_JOBS), 1)
    .option('--json', 'print JSON');
}
