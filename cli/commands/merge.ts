import { existsSync } from 'node:fs';
import { InputError } from '@core/input-error';
import type { Command } from 'commander';
import { loadBounds } from '../bench/bounds';
import { type OutputOptions, withOutputOptions } from '../bench/options';
import { Output } from '../bench/output';
import { joinParts, sentences } from '../bench/results-file/parts';
import { WHOLE } from '../bench/setup';
import { warn } from '../terminal';
import { expandPattern, isPattern } from '../wildcards';

interface MergeOptions extends OutputOptions {
  readonly partial?: boolean;
}

export function addMerge(program: Command): void {
  withOutputOptions(program.command('merge'))
    .description('print the results in the files of "bench --out", as one run would have')
    .argument('<files...>', 'one results file, or that of each shard; may hold wildcards')
    .option('--partial', 'print what there is, although runs are missing')
    .action(merge);
}

async function filesAt(pattern: string): Promise<string[]> {
  const files = isPattern(pattern) ? await expandPattern(pattern) : [pattern];
  if (files.length === 0) throw new InputError(`${pattern}: No file matches this pattern.`);
  return files;
}

/** The lists that `bench` was given, as far as they can be found from here. */
function earlierBounds(files: readonly string[] = []): string[] {
  for (const file of files)
    if (!existsSync(file)) warn(`${file}: This list of bounds is not here. Name it with --bounds.`);
  return files.filter((file) => existsSync(file));
}

async function merge(patterns: string[], options: MergeOptions): Promise<void> {
  const { stored, damage, gaps } = joinParts((await Promise.all(patterns.map(filesAt))).flat());
  damage.forEach(warn);
  if (gaps.length > 0 && !options.partial) {
    throw new InputError(`${sentences(gaps)} Let bench finish, or add --partial.`);
  }
  gaps.forEach(warn);
  const bounds = options.bounds ?? earlierBounds(stored.header.bounds);
  const output = new Output(stored.runs, { ...options, bounds }, await loadBounds(bounds), WHOLE);
  for (const finished of stored.read(WHOLE)) await output.add(finished);
  await output.end();
}
