import { namedCapacities, type ReadOptions } from '@core/formats/format';
import { parseMoment } from '@core/formats/plan/working-time';
import { ROLES } from '@core/formats/table/mapping';
import { LIMITS } from '@core/limits';
import { DEFAULT_SEED } from '@core/rules/pass';
import { DEFAULT_METHOD, type SolveOptions } from '@core/search/solve';
import { type Command, InvalidArgumentError } from 'commander';

export interface TableOptions {
  readonly capacity?: ReadOptions['capacities'];
  readonly column?: ReadOptions['columns'];
  readonly sheet?: string;
}

export const readOptionsOf = ({ capacity, column, sheet }: TableOptions): ReadOptions => ({
  capacities: capacity,
  columns: column,
  sheet,
});

export interface MethodOptions extends SolveOptions, TableOptions {
  readonly method: string;
  readonly seed: number;
  readonly jobs: number;
  readonly set?: SolveOptions['parameters'];
  readonly json?: boolean;
}

export const MAX_JOBS = 256;

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    const span = max === Number.MAX_SAFE_INTEGER && value <= max ? `, ${min} or more` : ` from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number${span}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

function capacity(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= LIMITS.capacity) return Number(text);
  throw new InvalidArgumentError(`It must be a number from 0 to ${LIMITS.capacity}, such as 4 or 1.5.`);
}

function addCapacities(text: string, earlier: ReadOptions['capacities']): ReadOptions['capacities'] {
  if (!text.includes('=')) return text.split(',').map((word) => (word.trim() === '-' ? null : capacity(word.trim())));
  // A name may hold a comma, as in "Smith, J.=1".
  const entries = text.split(/(?<==[^=,]*),/).map((entry) => {
    const [, name, value] = /^(.*[^=\s])\s*=(.*)$/s.exec(entry.trim()) ?? [];
    if (name === undefined) throw new InvalidArgumentError('Each capacity needs a name, as in Mason=3,Crane=1.5.');
    return [name, capacity(value.trim())];
  });
  return { ...namedCapacities({ capacities: earlier }), ...Object.fromEntries(entries) };
}

function addColumn(text: string, earlier: ReadOptions['columns'] = {}): ReadOptions['columns'] {
  const [, meaning, heading] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  const role = ROLES.find((role) => role.toLowerCase() === meaning?.toLowerCase().replace(/[\s_-]/g, ''));
  if (role) return { ...earlier, [heading.trim()]: role };
  throw new InvalidArgumentError(
    `It must be a meaning and a heading or letter, as in duration="Duration winter". The meanings are ${ROLES.join(', ')}.`,
  );
}

export function addParameter(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('It must be a key and a value, as in alpha=2.');
  return { ...earlier, [key]: value };
}

/** For every command that reads a project. */
export function withTableOptions(command: Command): Command {
  return command
    .option(
      '--capacity <list>',
      'capacities by name, as Mason=3,Crane=1.5, or for the columns without one, as 4,1.5 ("-" leaves one out)',
      addCapacities,
    )
    .option(
      '--column <meaning=heading>',
      'what a column holds, as duration=Winter or ignore=F; may be repeated',
      addColumn,
    )
    .option('--sheet <name>', 'the sheet to read, where a workbook has several task tables');
}

/** For `solve` and `trace`. */
export function withMethodOptions(
  command: Command,
  methodHelp = 'a name from "makespan-lab methods", or your own ./method.mjs',
) {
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

function date(text: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseMoment(text) !== undefined) return text;
  throw new InvalidArgumentError('It must be a date, such as 2025-03-31.');
}

/** For the commands that write MS Project XML. */
export const START_DATE_OPTION = [
  '--start-date <date>',
  "the date of time 0 in an .xml file (default: the plan's own, or the coming Monday)",
  date,
] as const;
