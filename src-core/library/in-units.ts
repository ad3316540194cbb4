// The core counts in whole ticks. These functions take and return the file's unit, and pass whole numbers unchanged.
import type { ReadOptions } from '../formats/format';
import * as reading from '../formats/read';
import * as writing from '../formats/write';
import { InputError } from '../input-error';
import { memoize } from '../memo';
import * as paths from '../project/critical-path';
import * as figures from '../project/indicators';
import type { Project, ProjectData, Starts } from '../project/model';
import * as projects from '../project/project';
import { refine, timeInTicks } from '../project/ticks';
import { converted, inUnits, per } from '../project/units';
import type { Locate } from '../project/validate';
import * as stages from '../rules/stage-table';
import * as feasibility from '../schedule/feasibility';
import * as bounds from '../schedule/lower-bounds';
import * as solving from '../search/solve';

/** Looks only at the numbers, so that it also takes a copy of a project, as from a worker's message. */
export const inTicks = memoize((project: Project): Project => {
  const isWhole =
    project.resources.every(({ capacity }) => Number.isInteger(capacity)) &&
    project.activities.every(
      ({ duration, demands, release = 0, links = [] }) =>
        [duration, release, ...demands].every(Number.isInteger) && links.every(({ lag }) => Number.isInteger(lag)),
    );
  return isWhole ? project : projects.createProject(projects.toProjectData(project));
});

/** For a function whose result holds nothing but times, alone or in lists. */
function returningTimes<Times extends object>(compute: (project: Project) => Times) {
  return memoize((project: Project): Times => {
    const inner = inTicks(project);
    if (!inner.ticks) return compute(inner);
    const time = per(inner.ticks.time);
    const entries = Object.entries(compute(inner));
    return Object.fromEntries(
      entries.map(([key, value]) => [key, Array.isArray(value) ? value.map(time) : time(value)]),
    ) as Times;
  });
}

/** Checks `data` and throws an InputError for its first fault. */
export const createProject = (data: ProjectData, locate?: Locate): Project =>
  inUnits(projects.createProject(data, locate));

/** Reads a project in any known format. Throws an InputError that starts with `fileName`. */
export const readProject = async (bytes: Uint8Array, fileName: string, options?: ReadOptions): Promise<Project> =>
  inUnits(await reading.readProject(bytes, fileName, options));

/** Throws an InputError if the format cannot hold the project's links, release times or fractions. */
export function writeProject(project: Project, formatId: writing.FormatId): string {
  const inner = inTicks(project);
  if (writing.scalingOf(inner, formatId))
    throw new InputError(`A .${formatId} file has no place for fractions. Use .json, .csv or .lp.`);
  return writing.writeProject(inner, formatId);
}

export const criticalPath = returningTimes(paths.criticalPath);

export const lowerBounds = returningTimes(bounds.lowerBounds);

export const indicators = (project: Project): figures.Indicators => figures.indicators(inTicks(project));

/** `onIteration` is called after each iteration. Its argument gives the result so far. */
export function solve(
  project: Project,
  method?: string,
  options?: solving.SolveOptions,
  onIteration?: (solution: () => solving.Solution) => void,
): solving.Solution {
  const inner = inTicks(project);
  const time = per(inner.ticks?.time);
  const convert = (solution: solving.Solution) => ({
    ...solution,
    starts: solution.starts.map(time),
    makespan: time(solution.makespan),
    criticalPath: time(solution.criticalPath),
    lowerBound: time(solution.lowerBound),
  });
  return convert(
    solving.solve(inner, method, options, onIteration && ((soFar) => onIteration(() => convert(soFar())))),
  );
}

/** The stage table of a single pass, such as `parallel:LFT`. */
export function trace(project: Project, method: string, seed?: number): stages.StageRow[] {
  const inner = inTicks(project);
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
  if (!inner.ticks) return feasibility.findViolations(inner, starts);
  // A start may lie between two ticks, so the check counts in ticks that are fine enough for it.
  const ticked = starts.map((start) => (Number.isFinite(start) ? timeInTicks(inner, start) : Number.NaN));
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
