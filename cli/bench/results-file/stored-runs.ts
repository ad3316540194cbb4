import { closeSync, openSync } from 'node:fs';
import { InputError, inFile } from '@core/input-error';
import { maxOf } from '@core/numbers';
import { timeInUnits } from '@core/project/ticks';
import { listWords } from '@core/text';
import { fileError } from '../../files';
import { isSkipped } from '../../skipped';
import type { Finished } from '../pool';
import { hasFailed } from '../runner';
import { Runs } from '../runs';
import { instanceNames, type Shard } from '../setup';
import { differences } from './differences';
import { type Header, OPENING, RUN_OPENING, readHeader, readRunLine } from './format';
import { type Line, linesOf, readAt } from './lines';

/** Enough of a file's start to see that it is no results file, without reading a huge first line. */
const PEEK_BYTES = 4096;

function withFile<Result>(path: string, work: (descriptor: number) => Result): Result {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return inFile(path, () => work(descriptor as number));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EISDIR') throw new InputError(`${path}: This is a folder.`);
    throw fileError(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Undefined if the program was stopped before it had written the header. */
export function headerOf(path: string): Header | undefined {
  return withFile(path, (descriptor) => {
    const start = readAt(descriptor, 0, PEEK_BYTES).toString().trimStart();
    if (OPENING.startsWith(start)) return undefined;
    if (!start.startsWith('{')) return readHeader(start);
    for (const { text, isEnded } of linesOf(descriptor)) {
      if (text.trim() === '') continue;
      try {
        return readHeader(text);
      } catch (error) {
        // A file that has lost its line ends still holds results, and must not be written over.
        if (isEnded || !text.startsWith(OPENING) || text.includes(RUN_OPENING)) throw error;
      }
    }
    return undefined;
  });
}

export interface Scan {
  /** A sentence on the lines that cannot be used, other than a last one that was cut off. */
  readonly damage?: string;
  /** The last line, if it has no line end, and whether it is usable all the same. */
  readonly unended?: Line & { readonly isWhole: boolean };
}

/** Where each run's line is, in one results file or in several. The results themselves stay on the disk. */
export class StoredRuns {
  readonly runs: Runs;
  private readonly names: readonly string[];
  private readonly paths: string[] = [];
  private readonly files: Uint32Array;
  private readonly offsets: Float64Array;
  private readonly lengths: Uint32Array;

  constructor(readonly header: Header) {
    this.runs = new Runs(header.setup);
    this.names = instanceNames(header.setup.files);
    this.files = new Uint32Array(this.runs.count);
    this.offsets = new Float64Array(this.runs.count);
    this.lengths = new Uint32Array(this.runs.count);
  }

  /** Whether nothing is left to do for a run. A file that cannot be read needs no lines. */
  has(run: number): boolean {
    return this.lengths[run] > 0 || isSkipped(this.header.instances[Math.floor(run / this.runs.perInstance)]);
  }

  nameOf(instance: number): string {
    return this.names[instance];
  }

  /** Notes the runs of a file. Of a run that is there twice, as after two starts at once, the first counts. */
  scan(path: string, shard: Shard): Scan {
    const file = this.paths.push(path) - 1;
    const damaged: string[] = [];
    let unended: Scan['unended'];
    let number = 0;
    withFile(path, (descriptor) => {
      for (const line of linesOf(descriptor)) {
        number++;
        const text = line.text.trim();
        const isHeader = text.startsWith(OPENING);
        if (isHeader) this.checkHeader(text, number, shard);
        const run = this.runOf(text, shard);
        const isWhole = isHeader || text === '' || run !== undefined;
        if (!line.isEnded) unended = { ...line, isWhole };
        else if (!isWhole) damaged.push(`${number}`);
        if (run === undefined || this.has(run)) continue;
        [this.files[run], this.offsets[run], this.lengths[run]] = [file, line.offset, line.length];
      }
    });
    const lines = damaged.length === 1 ? `Line ${damaged[0]} is` : `Lines ${listWords(damaged, 5)} are`;
    return { unended, damage: damaged.length > 0 ? `${path}: ${lines} damaged, and not used.` : undefined };
  }

  /** The runs of `shard` that are stored, in the order of their numbers. */
  *read(shard: Shard): Generator<Finished> {
    let open: { file: number; descriptor: number } | undefined;
    try {
      for (const run of this.runs.where((index) => this.runs.isIn(shard, index) && this.has(index))) {
        const instance = this.header.instances[run.instance];
        if (isSkipped(instance)) {
          yield { run, instance, outcome: instance };
          continue;
        }
        const file = this.files[run.index];
        // One file at a time: there may be more parts than a process may keep open.
        if (open?.file !== file) {
          if (open) closeSync(open.descriptor);
          open = undefined;
          open = { file, descriptor: openSync(this.paths[file], 'r') };
        }
        const line = readRunLine(readAt(open.descriptor, this.offsets[run.index], this.lengths[run.index]).toString());
        if (line?.run !== run.index) throw new InputError(`${this.paths[file]}: It changed while it was read.`);
        yield { run, instance, outcome: line.outcome };
      }
    } finally {
      if (open) closeSync(open.descriptor);
    }
  }

  /** A second header comes from files that were joined by hand, or from two jobs that were given one file. */
  private checkHeader(text: string, number: number, shard: Shard): void {
    if (number === 1) return;
    const other = readHeader(text);
    if (other.shard.index === shard.index && differences(other, this.header).length === 0) return;
    throw new InputError(`line ${number}: Another part begins here. Each part needs a file of its own.`);
  }

  /** The number of the run on a line. Undefined unless the line fits the set-up, and its starts fit its makespan. */
  private runOf(text: string, shard: Shard): number | undefined {
    const line = readRunLine(text);
    if (!line || line.run >= this.runs.count || !this.runs.isIn(shard, line.run)) return undefined;
    const { instance: place, method, seed } = this.runs.at(line.run);
    const instance = this.header.instances[place];
    if (isSkipped(instance) || line.instance !== this.names[place]) return undefined;
    if (line.method !== method.label || line.seed !== seed) return undefined;
    if (hasFailed(line.outcome)) return line.run;
    const { starts, makespan } = line.outcome;
    if (starts.length !== instance.activities.length) return undefined;
    const finish = maxOf(instance.activities.keys(), (j) => starts[j] + instance.activities[j][2], 0);
    return timeInUnits(instance, finish) === makespan ? line.run : undefined;
  }
}
