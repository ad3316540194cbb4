import type { BoundsList } from '@core/study/bounds';
import { repeatCommand } from '@core/study/provenance';
import { listWords } from '@core/text';
import { isSkipped, noneCanRun, type Skipped } from '../skipped';
import { printLines } from '../terminal';
import { listedFor } from './bounds';
import { compare } from './comparison';
import type { OutputOptions } from './options';
import type { Finished } from './pool';
import { csvPrinter } from './print-csv';
import { jsonPrinter } from './print-json';
import { instancesPrinter, methodsPrinter } from './print-text';
import type { Printer, Row } from './printer';
import { hasFailed } from './runner';
import type { Runs } from './runs';
import { type Shard, shardText } from './setup';
import { Tally } from './tally';
import { Warnings } from './warnings';

const MAX_HELD_BACK = 1000;

function printerFor(runs: Runs, { bounds = [], csv, json }: OutputOptions, shard: Shard): Printer {
  const { setup } = runs;
  const options = [
    ...(setup.source.options ?? []),
    ...bounds.flatMap((file) => ['--bounds', file]),
    ...(shard.count > 1 ? ['--shard', shardText(shard)] : []),
    ...(csv ? ['--csv'] : json ? ['--json'] : []),
  ];
  const command = repeatCommand(setup, { ...setup.source, options });
  if (csv) return csvPrinter(setup, command, bounds.length > 0);
  if (json) return jsonPrinter(runs, command);
  return runs.perInstance === 1 ? instancesPrinter() : methodsPrinter(setup, command, shard);
}

/** Prints runs, which it takes in the order of their numbers, and then what they add up to. */
export class Output {
  readonly warnings: Warnings;
  private readonly printer: Printer;
  private readonly tallies: readonly Tally[];
  private readonly instances = new Map<number, { file: string; checksum: string }>();
  private readonly skipped = new Map<number, Skipped>();
  /** Failed runs wait for the first good one, so that a command without any prints only its error. */
  private heldBack: Row[] = [];
  private hasResult = false;
  private isListed = false;

  constructor(
    private readonly runs: Runs,
    private readonly options: OutputOptions,
    private readonly lists: readonly BoundsList[],
    private readonly shard: Shard,
  ) {
    this.warnings = new Warnings(runs);
    this.printer = printerFor(runs, options, shard);
    this.tallies = runs.treatments.map((treatment) => new Tally(treatment, runs.setup.files.length));
  }

  async add(finished: Finished): Promise<void> {
    const row = this.count(finished);
    if (!row) return;
    this.hasResult ||= !hasFailed(row.outcome);
    this.heldBack.push(row);
    if (!this.hasResult && this.heldBack.length < MAX_HELD_BACK) return;
    const lines = this.heldBack.flatMap((each) => [...this.printer.row(each)]);
    this.heldBack = [];
    if (lines.length > 0) await printLines(lines);
  }

  /** Throws an InputError if there were runs, but none gave a result. */
  async end(): Promise<void> {
    const { runs, tallies, lists, warnings } = this;
    // A shard is not at fault if its share is only a file that is no project.
    const failures = this.shard.count > 1 ? this.instances : this.skipped;
    if (!this.hasResult && failures.size > 0) throw noneCanRun([...this.skipped.values()]);
    if (lists.length > 0 && !this.isListed) {
      warnings.add('lists', `No instance is named in ${listWords(lists.map(({ name }) => name))}.`);
    }
    warnings.flush();
    // The p-values of one shard would only mislead.
    const budgets = this.shard.count > 1 ? [] : runs.budgets;
    await printLines(
      this.printer.end({
        summaries: tallies.map((tally) => tally.summary(lists.length > 0)),
        comparisons: budgets.flatMap((budget) => compare(tallies, budget, runs.setup.seeds.length) ?? []),
        instances: [...this.instances.values()],
      }),
    );
  }

  private count(finished: Finished): Row | undefined {
    const { run, instance, outcome } = finished;
    const { file } = instance;
    const tally = this.tallies[run.treatment];
    if (hasFailed(outcome)) {
      const skipped = { file, message: outcome.message };
      tally.skip(run.instance, skipped, !isSkipped(instance));
      if (!this.skipped.has(run.instance)) this.skipped.set(run.instance, skipped);
      this.warnings.addIfFailed(finished);
    }
    if (isSkipped(instance)) return undefined;
    if (!this.instances.has(run.instance)) {
      this.instances.set(run.instance, { file, checksum: instance.checksum });
      const notes = this.options.json ? [] : instance.notes;
      for (const [place, note] of notes.entries())
        this.warnings.add(`${run.instance} note ${place}`, `${file}: ${note}`);
    }
    if (hasFailed(outcome)) return { run, instance, outcome };

    const bounds = this.lists.length > 0 ? listedFor({ file, ...outcome }, this.lists) : undefined;
    this.isListed ||= bounds !== undefined;
    if (bounds?.contradiction) {
      this.warnings.add(`${run.instance} bounds`, `${file}: ${bounds.contradiction} Its listed bounds are not used.`);
    }
    tally.add(run.instance, instance, outcome, bounds);
    return { run, instance, outcome, bounds };
  }
}
