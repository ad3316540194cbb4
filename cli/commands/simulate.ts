import { InputError } from '@core/input-error';
import { DISTRIBUTIONS, findDistribution } from '@core/risk/distributions';
import { parsePolicyName } from '@core/risk/policies';
import { DEFAULT_POLICY, DEFAULT_REPLICATIONS, MAX_REPLICATIONS } from '@core/risk/settings';
import { DEFAULT_SEED } from '@core/rules/pass';
import { meanOf, percentAbove } from '@core/statistics';
import { listWords, plural } from '@core/text';
import { type Command, InvalidArgumentError } from 'commander';
import { findInstances } from '../instances';
import { MAX_JOBS, wholeNumber, withTableOptions } from '../options';
import { createProgress } from '../progress';
import { type FileReport, type SimulateOptions, simulateInstances } from '../simulate-pool';
import { projectLines, runTitle, setLines } from '../simulate-tables';
import { separateSkipped } from '../skipped';
import { jsonItems, printLines, toJson, warn } from '../terminal';

/** A run of fewer replications ends too soon to need progress. */
const PROGRESS_FROM = 10_000;

export function addSimulate(program: Command): void {
  withTableOptions(program.command('simulate'))
    .description('simulate a policy under uncertain durations')
    .argument('<paths...>', 'project files, folders or zip archives; may hold wildcards, as in j30/*.sm')
    .option(
      '-m, --method <name>',
      'the policy: parallel:RULE, serial:RULE, list:IDS or parallel-list:IDS',
      DEFAULT_POLICY,
    )
    .option(
      '--distribution <name>',
      `${DISTRIBUTIONS.join(', ')} (default: pert for a project with estimates, and otherwise b1)`,
      findDistribution,
    )
    .option('--replications <n>', 'runs per instance', wholeNumber(1, MAX_REPLICATIONS), DEFAULT_REPLICATIONS)
    .option('--seed <n>', 'the seed of the random durations', wholeNumber(0), DEFAULT_SEED)
    .option('--deadline <time>', 'also give the chance of finishing by this time', deadline)
    .option('--jobs <n>', 'worker threads; they change no result', wholeNumber(1, MAX_JOBS), 1)
    .option('--json', 'print JSON')
    .action(simulate);
}

function deadline(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text)) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("It must be a time in the file's unit, 0 or more, such as 42.5.");
}

async function simulate(paths: string[], options: SimulateOptions): Promise<void> {
  parsePolicyName(options.method);
  const instances = await findInstances(paths);
  if (instances.length === 0) throw new InputError(`${listWords(paths)}: There are no files to run.`);

  const total = instances.length * options.replications;
  const progress = createProgress(total, 'replications');
  const showsProgress = instances.length > 1 || total >= PROGRESS_FROM || process.stderr.isTTY;
  const results = await simulateInstances(instances, options, showsProgress ? progress.show : () => {}).finally(
    progress.clear,
  );
  const { reports, skipped } = separateSkipped(results);
  for (const { message } of skipped) warn(`Skipped ${message}`);

  const summary = {
    method: reports[0].method,
    instances: reports.length,
    meanPercentAboveCriticalPath: meanOf(reports, ({ mean, criticalPath }) => percentAbove(mean, criticalPath)),
    skipped,
  };
  if (options.json) return printLines(['{"instances":[', ...jsonItems(reports), `],"summary":${toJson(summary)}}`]);

  warnOfNotes(reports);
  const above = `${summary.meanPercentAboveCriticalPath.toFixed(2)}% above the critical path of the mean durations`;
  const skips = skipped.length > 0 ? ` (${plural(skipped.length, 'file')} skipped)` : '';
  await printLines(
    reports.length === 1
      ? [...projectLines(reports[0], options.deadline), '', `The mean makespan is ${above}.`]
      : [
          ...setLines(reports, options.deadline),
          '',
          `${runTitle(reports[0])}, on ${plural(reports.length, 'instance')}${skips}`,
          `On average, the mean makespan is ${above}.`,
        ],
  );
}

/** A note that several files share is printed once. */
function warnOfNotes(reports: readonly FileReport[]): void {
  const filesOf = new Map<string, string[]>();
  for (const { file, notes } of reports) {
    for (const note of notes) filesOf.set(note, [...(filesOf.get(note) ?? []), file]);
  }
  for (const [note, files] of filesOf) warn(`${listWords(files, 2)}: ${note}`);
}
