import { isInputError } from '@core/input-error';
import { range } from '@core/numbers';
import type { Design } from '@core/study/design';
import { readDesign } from '@core/study/design-text';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addParameter, MAX_JOBS, positiveNumber, type TableOptions, wholeNumber, withTableOptions } from '../options';
import type { Shard } from './setup';

const MAX_SEEDS = 1_000_000;
const MAX_SHARDS = 100_000;

export interface OutputOptions {
  readonly bounds?: readonly string[];
  readonly csv?: boolean;
  readonly json?: boolean;
}

export interface BenchOptions extends OutputOptions, TableOptions {
  readonly schedules?: readonly number[];
  readonly seconds?: readonly number[];
  readonly seed?: readonly number[];
  readonly generate?: Design;
  readonly jobs: number;
  readonly out?: string;
  readonly shard?: Shard;
}

const append = (text: string, earlier: readonly string[] = []) => [...earlier, text];

const listOf =
  (read: (word: string) => number | number[]) =>
  (text: string, earlier: readonly number[] = []) => [
    ...new Set([...earlier, ...text.split(',').flatMap((word) => read(word.trim()))]),
  ];

/** "1,000" and "0,5" are one number to many users, so they must not pass for two budgets. */
const budgets = (read: (word: string) => number) => (text: string, earlier?: readonly number[]) => {
  if (/(^|,)0,|,0\d/.test(text)) {
    throw new InvalidArgumentError('A comma separates budgets. Write each number without one, as in 1000 or 0.5.');
  }
  return listOf(read)(text, earlier);
};

function seeds(word: string): number[] {
  const [, from = word, to = from] = /^(\d+)-(\d+)$/.exec(word) ?? [];
  const [first, last] = [from, to].map(wholeNumber(0));
  if (last >= first && last - first < MAX_SEEDS) return range(last - first + 1).map((step) => first + step);
  throw new InvalidArgumentError(`A range must rise, as 1-10 does, and hold at most ${MAX_SEEDS} seeds.`);
}

function shard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  throw new InvalidArgumentError(`It must be I/N, with I from 1 to N and N at most ${MAX_SHARDS}, as in 3/20.`);
}

function design(text: string): Design {
  try {
    return readDesign(text);
  } catch (error) {
    throw isInputError(error) ? new InvalidArgumentError(error.message) : error;
  }
}

/** Checks the form at once. Which method the parameter belongs to is settled later. */
function parameter(text: string, earlier?: readonly string[]): string[] {
  addParameter(text);
  return append(text, earlier);
}

/** For `bench` and `merge`. */
export function withOutputOptions(command: Command): Command {
  return command
    .option(
      '--bounds <file>',
      "optima or best known makespans, as one of PSPLIB's lists or a CSV; may be repeated",
      append,
    )
    .addOption(new Option('--csv', 'print CSV, with a row for each run').conflicts('json'))
    .option('--json', 'print JSON');
}

export function withBenchOptions(command: Command): Command {
  command
    .option('-m, --method <name>', 'a method or your own module (default: serial:LFT); may be repeated', append)
    .option('--set <key=value>', 'a parameter of the method before it, or of all if it comes first', parameter)
    .option('--justify', 'justify the schedules of the method before it, or of all if it comes first')
    .option('--label <text>', 'the name of the method before it in the results', append)
    .option('--schedules <list>', 'budgets of schedules per run, as 1000,5000', budgets(wholeNumber(1)))
    .option('--seconds <list>', 'time budgets per run, as 0.1,1', budgets(positiveNumber))
    .option('--seed <list>', 'the seeds, as 7 or 1-10 or 1,5,9 (default: 1)', listOf(seeds))
    .option('--generate <design>', 'generated projects, as "activities=30 rs=0.2,0.5 replications=5"', design)
    .option('--jobs <n>', 'worker threads, each with one run at a time', wholeNumber(1, MAX_JOBS), 1)
    .option('--out <file.jsonl>', 'keep each result in this file as it comes; the same command resumes from it')
    .option('--shard <i/n>', 'run only part i of n; "makespan-lab merge" joins the parts', shard);
  return withTableOptions(withOutputOptions(command));
}

export interface GivenOption {
  readonly name: string;
  readonly text: string;
}

/** A list that fills with the options of these names as they are parsed, because commander forgets their order. */
export function recordOptions(command: Command, names: readonly string[]): readonly GivenOption[] {
  const given: GivenOption[] = [];
  for (const name of names) command.on(`option:${name}`, (text = '') => given.push({ name, text }));
  return given;
}
