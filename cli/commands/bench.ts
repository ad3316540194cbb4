import { InputError } from '@core/input-error';
import { DEFAULT_SEED } from '@core/rules/pass';
import { listWords } from '@core/text';
import { VERSION } from '@core/version';
import type { Command } from 'commander';
import { loadBounds } from '../bench/bounds';
import { runIntoFile, runIntoOutput } from '../bench/experiment';
import { generatedInstances } from '../bench/generated';
import { METHOD_OPTIONS, readMethods } from '../bench/methods';
import { type BenchOptions, type GivenOption, recordOptions, withBenchOptions } from '../bench/options';
import { Output } from '../bench/output';
import { Runs } from '../bench/runs';
import { shardText, WHOLE } from '../bench/setup';
import { findInstances } from '../instances';
import { warn } from '../terminal';

const TABLE_OPTIONS = ['capacity', 'column', 'sheet'];

export function addBench(program: Command): void {
  const command = withBenchOptions(program.command('bench'))
    .description('run methods over files, folders or zip archives, and compare them')
    .argument('[paths...]', 'project files, folders or zip archives; may hold wildcards, as in j30/*.sm');
  const ofMethods = recordOptions(command, METHOD_OPTIONS);
  const ofTables = recordOptions(command, TABLE_OPTIONS);
  command.action((paths: string[], options: BenchOptions) => {
    if (paths.length === 0 && !options.generate) command.error("missing required argument 'paths'");
    return bench(paths, options, ofMethods, ofTables);
  });
}

async function bench(
  paths: string[],
  options: BenchOptions,
  ofMethods: readonly GivenOption[],
  ofTables: readonly GivenOption[],
): Promise<void> {
  const { schedules = [], seconds = [], seed: seeds = [DEFAULT_SEED], generate: design, shard = WHOLE, out } = options;
  if (out !== undefined && !/\.jsonl$/i.test(out)) {
    throw new InputError(`${out}: --out writes JSON Lines, so the name must end in .jsonl. For a table, add --csv.`);
  }
  const methods = await readMethods(ofMethods);
  const lists = await loadBounds(options.bounds ?? []);
  const found = await findInstances(paths);
  // Results files may lie among the instances, and grow in number while the shards start.
  const files = out === undefined ? found : found.filter(({ file }) => !/\.jsonl$/i.test(file));
  const instances = [...files, ...(design ? generatedInstances(design) : [])];
  if (instances.length === 0) throw new InputError(`${listWords(paths)}: There are no files to run.`);

  const runs = new Runs({
    ...{ version: VERSION, methods, schedules, seconds, seeds },
    source: { paths, design, options: ofTables.flatMap(({ name, text }) => [`--${name}`, text]) },
    files: instances.map(({ file }) => file),
  });
  if (shard.count > 1 && out === undefined) warn('makespan-lab: Without --out, "merge" cannot use this part.');
  if (runs.countWhere((run) => runs.isIn(shard, run)) === 0) {
    warn(`Part ${shardText(shard)} has no runs, because there are more parts than instances times seeds.`);
  }
  const output = new Output(runs, options, lists, shard);
  const job = { runs, instances, shard, options, output };
  await (out === undefined ? runIntoOutput(job) : runIntoFile(job, out));
  await output.end();
}
