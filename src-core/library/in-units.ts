// The core counts in whole ticks. These functions take and return the file's unit, and pass whole numbers unchanged.
import type { ReadOptions } from '../formats/format';
import * as reading from '../formats/read';
import { ROLES } from '../formats/table/mapping';
import * as writing from '../formats/write';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { memoize } from '../memo';
import * as paths from '../project/critical-path';
import * as generating from '../project/generator/generate';
import { DEFAULT_SETTINGS, type GeneratorSettings } from '../project/generator/settings';
import * as figures from '../project/indicators';
import type { Project, ProjectData, Starts } from '../project/model';
import * as projects from '../project/project';
import { refine, timeInTicks } from '../project/ticks';
import { converted, inUnits, per } from '../project/units';
import type { Locate } from '../project/validate';
import * as stages from '../rules/stage-table';
import * as feasibility from '../schedule/feasibility';
import * as bounds from '../schedule/lower-bounds';
import { listWords } from '../text';
import { check, checkIfGiven, checkOptions, type Demand, FUNCTION, isObject, numberIn, SEED, TEXT } from './checks';
import { checkDataShape, checkProjectShape, inTicks } from './project-checks';

/** For a function whose result holds nothing but times, alone or in lists. */
function returningTimes<Times extends object>(compute: (project: Project) => Times) {
  const inFileUnit = memoize((inner: Project): Times => {
    if (!inner.ticks) return compute(inner);
    const time = per(inner.ticks.time);
    const entries = Object.entries(compute(inner));
    return Object.fromEntries(
      entries.map(([key, value]) => [key, Array.isArray(value) ? value.map(time) : time(value)]),
    ) as Times;
  });
  return (project: Project) => inFileUnit(inTicks(project));
}

/** Checks `data` and throws an InputError for its first fault. */
export function createProject(data: ProjectData, locate?: Locate): Project {
  checkDataShape(data);
  // In `list.map(createProject)` the second argument is an index.
  return inUnits(projects.createProject(data, typeof locate === 'function' ? locate : undefined));
}

export function toProjectData(project: Project): ProjectData {
  checkProjectShape(project);
  return projects.toProjectData(project);
}

/** A random project in the manner of ProGen. The same settings give the same one. */
export function generateProject(settings?: Partial<GeneratorSettings>): Project {
  // The generator checks the ranges.
  const number: Demand = [(value) => value === null || !Number.isNaN(numberIn(value)), 'a number'];
  const given = settings ?? {};
  checkOptions(given, Object.fromEntries(Object.keys(DEFAULT_SETTINGS).map((key) => [key, number])));
  const known = Object.entries(given).filter(([key, value]) => key in DEFAULT_SETTINGS && value !== undefined);
  return generating.generateProject(Object.fromEntries(known.map(([key, value]) => [key, Number(value)])));
}

const isCapacity = (value: unknown) => typeof value === 'number' && value >= 0 && value <= LIMITS.capacity;

const READ_OPTIONS: Readonly<Record<keyof ReadOptions, Demand>> = {
  capacities: [
    (value) =>
      Array.isArray(value)
        ? value.every((entry) => entry === null || isCapacity(entry))
        : isObject(value) && Object.values(value).every(isCapacity),
    `numbers from 0 to ${LIMITS.capacity}, by name as in { Crew: 4 } or in an array`,
  ],
  columns: [
    (value) => isObject(value) && Object.values(value).every((role) => ROLES.some((known) => known === role)),
    `a meaning (${ROLES.join(', ')}) for each heading, as in { Winter: 'duration' }`,
  ],
  sheet: TEXT,
  onNote: FUNCTION,
};

/** Reads a project in any known format. Throws an InputError that starts with `fileName`. */
export async function readProject(bytes: Uint8Array, fileName: string, options?: ReadOptions): Promise<Project> {
  const isBytes = (value: unknown) => ArrayBuffer.isView(value) && 'length' in value;
  check("The file's bytes", bytes, [isBytes, 'a Uint8Array, as readFileSync gives without an encoding']);
  check("The file's name", fileName, TEXT);
  checkOptions(options ?? undefined, READ_OPTIONS);
  return inUnits(await reading.readProject(bytes, fileName, options ?? undefined));
}

/** Throws an InputError if the format cannot hold the project's links, release times or fractions. */
export function writeProject(project: Project, formatId: writing.FormatId): string {
  const inner = inTicks(project);
  const ids = writing.WRITABLE_FORMATS.map(({ id }) => id);
  check('The format', formatId, [(value) => ids.some((id) => id === value), `one of ${listWords(ids)}`]);
  if (writing.scalingOf(inner, formatId))
    throw new InputError(`A .${formatId} file has no place for fractions. Use .json, .csv or .lp.`);
  return writing.writeProject(inner, formatId);
}

export const criticalPath = returningTimes(paths.criticalPath);

export const lowerBounds = returningTimes(bounds.lowerBounds);

export const indicators = (project: Project): figures.Indicators => figures.indicators(inTicks(project));

/** The stage table of a single pass, such as `parallel:LFT`. */
export function trace(project: Project, method: string, seed?: number): stages.StageRow[] {
  const inner = inTicks(project);
  check('The method', method, [TEXT[0], 'the name of a single pass, such as "parallel:LFT"']);
  checkIfGiven('The seed', seed, SEED);
  // The rows are in the file's unit already, but rounded for print.
  const exact = (time: number) => timeInTicks(inner, time) / (inner.ticks?.time ?? 1);
  return stages.trace(inner, method, seed).map((row) => ({
    ...row,
    time: row.time && exact(row.time),
    start: row.start && exact(row.start),
    finish: row.finish && exact(row.finish),
    ...(row.placed && { placed: { start: exact(row.placed.start), finish: exact(row.placed.finish) } }),
  }));
}

/** Empty exactly when `starts` is a feasible schedule. A project of whole numbers takes only whole starts. */
export function findViolations(project: Project, starts: Starts): feasibility.Violation[] {
  const inner = inTicks(project);
  check('The starts', starts, [(value) => Array.isArray(value) || ArrayBuffer.isView(value), 'an array of times']);
  if (!inner.ticks) return feasibility.findViolations(inner, starts);
  // A start may lie between two ticks, so the check counts in ticks that are fine enough for it.
  const ticked = Array.from(starts, (start) => (Number.isFinite(start) ? timeInTicks(inner, start) : Number.NaN));
  const factor = ticked.reduce((fine, start) => (refine(fine, start) < 2 ** 20 ? refine(fine, start) : fine), 1);
  const finer = converted(inner, (time) => time * factor, per());
  const [time, amount] = [per(inner.ticks.time * factor), per(inner.ticks.amount)];
  const fineStarts = ticked.map((start) => timeInTicks({ ticks: { time: factor, amount: 1 } }, start));
  return feasibility
    .findViolations(finer, fineStarts)
    .map((violation) =>
      violation.kind === 'overload'
        ? { ...violation, from: time(violation.from), to: time(violation.to), used: amount(violation.used) }
        : violation,
    );
}
