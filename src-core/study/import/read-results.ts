import { asDecimal, isLikelyDecimal, isNone, parseNumber } from '../../formats/table/cells';
import { InputError, inFile, isInputError } from '../../input-error';
import { sumOf } from '../../numbers';
import type { Project } from '../../project/model';
import { createProject } from '../../project/project';
import { timeInTicks, timeInUnits } from '../../project/ticks';
import { makespanOf } from '../../schedule/schedule';
import { checkFeasible } from '../../schedule/typed-starts';
import { formatExact, listWords, plural, quote } from '../../text';
import { instanceKey } from '../bounds-key';
import type { LoadedInstance, PickedFile } from '../load-instances';
import { instanceChecksum } from '../provenance';
import type { ImportedMethod, ImportedRun, StudyPlan } from '../study';
import { budgetIn, splitByBudget } from './budgets';
import { type Columns, columnsTitled, inSeconds, titleKey } from './columns';
import { guessColumns } from './guess-columns';
import { readStarts, withoutSolverNoise } from './starts-cell';
import { type ResultRow, type ResultTable, readResultTable } from './table';

export interface ImportTarget {
  readonly members: readonly LoadedInstance[];
  readonly plan: StudyPlan;
}

export interface ReadResults {
  readonly titles: readonly string[];
  /** Those that were given, or else a guess. */
  readonly columns: Columns;
  readonly methods: readonly ImportedMethod[];
  /** For each row that cannot be used, its place and the cause. */
  readonly faults: readonly string[];
  /** What else was left out or assumed. */
  readonly notes: readonly string[];
}

const MAX_METHODS = 50;
const MAX_MEGABYTES = 100;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
const NO_RESULT = /^(#n\/a|\?|-1|\+?inf(inity|easible)?|time ?out|unknown|failed|error)$/i;

/** Whether a dropped file is meant as results. A list of bounds has names and makespans too, but no runs. */
export async function isResultsFile(content: Blob): Promise<boolean> {
  if (content.size > MAX_BYTES) return false;
  try {
    const { titles } = readResultTable(new Uint8Array(await content.arrayBuffer()));
    const [instance, makespan, ...ofRuns] = (['instance', 'makespan', 'method', 'seed', 'starts'] as const).map(
      (role) => columnsTitled(titles, role).length > 0,
    );
    const isTaskTable = titles.some((title) => /^(duration|predecessors?|successors?)$/.test(titleKey(title)));
    return instance && makespan && ofRuns.includes(true) && !isTaskTable;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

/** The instances that a name may mean: the one with just that name, or else all that differ in folder, ending or case. */
function instanceFinder(members: readonly LoadedInstance[]): (name: string) => number[] {
  const exact = new Map(members.map(({ instance }, index) => [instance.name, [index]]));
  const loose = new Map<string, number[]>();
  for (const [index, { instance }] of members.entries()) {
    const key = instanceKey(instance.name);
    loose.set(key, [...(loose.get(key) ?? []), index]);
  }
  return (name) => exact.get(name) ?? loose.get(instanceKey(name)) ?? [];
}

function readMakespan(cell: string): number | undefined {
  if (isNone(cell) || NO_RESULT.test(cell)) return undefined;
  const value = parseNumber(isLikelyDecimal(cell) || /^\d+\.000$/.test(cell) ? asDecimal(cell) : cell);
  if (value !== undefined && value >= 0 && value < 1e15) return withoutSolverNoise(value);
  throw new InputError(
    `The makespan is ${quote(cell)}, but must be a number, 0 or more, without a thousands separator.`,
  );
}

/** The makespan of a row. If the row has starts, they must be feasible and give that makespan. */
function verify(project: Project, stated: number | undefined, cell: string) {
  const starts = readStarts(project, cell);
  checkFeasible(project, starts);
  const ticks = makespanOf(project, starts);
  const makespan = timeInUnits(project, ticks);
  if (stated !== undefined && timeInTicks(project, stated) !== ticks) {
    throw new InputError(`The starts give a makespan of ${formatExact(makespan)}, not ${formatExact(stated)}.`);
  }
  return { makespan, starts };
}

/** Collects the runs of a table, row by row. */
class RunReader {
  readonly runs = new Map<string, ImportedRun[]>();
  readonly faults: string[] = [];
  readonly strangers = new Set<string>();
  withoutResult = 0;
  private readonly seen = new Map<string, ImportedRun>();
  private readonly opened = new Map<number, { project: Project; checksum: string }>();

  constructor(
    private readonly titles: readonly string[],
    private readonly columns: Columns,
    private readonly members: readonly LoadedInstance[],
    private readonly find: (name: string) => number[],
    private readonly defaultLabel: string,
  ) {}

  read(row: ResultRow): void {
    const { instance, makespans } = this.columns;
    const name = row.cells[instance ?? -1] ?? '';
    const found = this.find(name);
    if (name && found.length === 0) return void this.strangers.add(name);
    for (const column of makespans.length > 0 ? makespans : [-1]) {
      try {
        if (!name) throw new InputError('The instance’s name is missing.');
        if (found.length > 1) {
          const names = found.map((index) => this.members[index].instance.name);
          throw new InputError(`The name fits ${listWords(names, 3)}. Give it as the study does.`);
        }
        this.readRun(row, found[0], column);
      } catch (error) {
        if (!isInputError(error)) throw error;
        const where = [row.place, name && quote(name), makespans.length > 1 && quote(this.titles[column])];
        this.faults.push(`${where.filter(Boolean).join(', ')}: ${error.message}`);
      }
    }
  }

  private open(instance: number) {
    let opened = this.opened.get(instance);
    if (!opened) {
      const data = JSON.parse(this.members[instance].source);
      opened = { project: createProject(data), checksum: instanceChecksum(data) };
      this.opened.set(instance, opened);
    }
    return opened;
  }

  /** Starts may fill one cell, or run on through numbered columns or past the end of the header. */
  private startsCell({ cells }: ResultRow): string {
    const { titles, columns } = this;
    const first = columns.makespans.length > 1 ? undefined : columns.starts;
    const next = titles.findIndex(
      (title, column) => column > (first ?? 0) && !/^(s|start|column)?\d+$/.test(titleKey(title)),
    );
    if ((first === undefined || next >= 0) && cells.slice(titles.length).some(Boolean)) {
      throw new InputError('The row has more cells than the header. A cell that holds the separator needs quotes.');
    }
    return first === undefined
      ? ''
      : cells
          .slice(first, next < 0 ? undefined : next)
          .join(' ')
          .trim();
  }

  private labelOf(method: string, column: number): string {
    if (this.columns.method !== undefined && !method) throw new InputError('The method’s name is missing.');
    const parts = [method, this.columns.makespans.length > 1 && this.titles[column]];
    return (parts.filter(Boolean).join(' ') || this.defaultLabel).replace(/\s+/g, ' ');
  }

  private readRun(row: ResultRow, instance: number, column: number): void {
    const { columns, titles } = this;
    const cell = (at = -1) => row.cells[at] ?? '';
    const starts = this.startsCell(row);
    const label = this.labelOf(cell(columns.method), column);
    const stated = readMakespan(cell(column));
    const hasStarts = !isNone(starts) && starts !== '[]';
    if (cell(columns.checksum).startsWith('crc32:') && cell(columns.checksum) !== this.open(instance).checksum) {
      throw new InputError('The checksum differs: this run was on another project of the same name.');
    }
    const outcome = hasStarts ? verify(this.open(instance).project, stated, starts) : { makespan: stated };
    if (outcome.makespan === undefined) return void this.withoutResult++;
    const time = parseNumber(asDecimal(cell(columns.time)));
    const run: ImportedRun = {
      ...outcome,
      makespan: outcome.makespan,
      place: row.place,
      instance,
      ...(!isNone(cell(columns.seed)) && { seed: cell(columns.seed) }),
      ...(time !== undefined && time >= 0 && { seconds: inSeconds(time, titles[columns.time ?? -1]) }),
      ...budgetIn(titles[columns.budget ?? -1], cell(columns.budget), cell(columns.unit)),
    };
    if (this.isRepeat(label, run)) return;
    if (!this.runs.has(label)) this.runs.set(label, []);
    this.runs.get(label)?.push(run);
  }

  private isRepeat(label: string, run: ImportedRun): boolean {
    if (run.seed === undefined) return false;
    const key = JSON.stringify([label, run.instance, run.budget, run.unit, run.seed]);
    const earlier = this.seen.get(key);
    if (!earlier) this.seen.set(key, run);
    else if (earlier.makespan !== run.makespan) {
      throw new InputError(`The same method and seed have the makespan ${earlier.makespan} in ${earlier.place}.`);
    }
    return earlier !== undefined;
  }
}

function notesOn({ strangers, withoutResult, runs }: RunReader, { titles }: ResultTable, { seed }: Columns): string[] {
  const repeats = [...runs.values()].some(
    (own) => new Set(own.map(({ instance, budget }) => `${instance} ${budget}`)).size < own.length,
  );
  const names = listWords([...strangers].map(quote), 3);
  return [
    strangers.size > 0 && `Left out, because the study has no such instance: ${names}.`,
    withoutResult > 0 && `Left out: ${plural(withoutResult, 'run')} without a makespan.`,
    repeats && titles[seed ?? -1] === undefined && 'Rows of the same instance and method are averaged, like seeds.',
  ].filter((note) => note !== false);
}

/** Reads another program's results for the instances of a study. A faulty row is listed, and the others are read. */
export function readResults(bytes: Uint8Array, file: string, target: ImportTarget, chosen?: Columns): ReadResults {
  return inFile(file, () => {
    const table = readResultTable(bytes);
    const { titles } = table;
    const find = instanceFinder(target.members);
    const columns = chosen ?? guessColumns(table, (name) => find(name).length > 0);
    const nothing = (fault: string) => ({ titles, columns, methods: [], faults: [fault], notes: [] });
    if (columns.instance === undefined) return nothing('No column names the instances. Choose one.');
    if (columns.makespans.length === 0 && columns.starts === undefined) {
      return nothing('No column holds the makespans. Choose one.');
    }
    const stem = file.replace(/^.*[/\\]|(?<=.)\.\w+$/g, '');
    const reader = new RunReader(titles, columns, target.members, find, stem);
    for (const row of table.rows) reader.read(row);
    const methods = [...reader.runs].flatMap(([label, runs]) => splitByBudget({ label, file, runs }, target.plan));
    if (methods.length > MAX_METHODS) {
      return nothing(`These columns give ${plural(methods.length, 'method')}, and the limit is ${MAX_METHODS}.`);
    }
    const unused = sumOf(reader.runs.values(), ({ length }) => length) - sumOf(methods, ({ runs }) => runs.length);
    const notes = notesOn(reader, table, columns);
    if (unused > 0) notes.push(`Left out: ${plural(unused, 'run')} at budgets that the study does not have.`);
    return { titles, columns, methods, faults: reader.faults, notes };
  });
}

export async function readResultsFile({ path, content }: PickedFile, target: ImportTarget, chosen?: Columns) {
  if (content.size > MAX_BYTES)
    throw new InputError(`${path}: The file is larger than ${MAX_MEGABYTES} MB, the limit.`);
  return readResults(new Uint8Array(await content.arrayBuffer()), path, target, chosen);
}
