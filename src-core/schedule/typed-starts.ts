import { InputError } from '../input-error';
import { distanceBetween, linksInto } from '../project/links';
import type { Link, Project, Starts } from '../project/model';
import { amountInUnits, timeInTicks, timeInUnits } from '../project/ticks';
import { plural, quote } from '../text';
import { findViolations, type Violation } from './feasibility';
import { finishOf } from './schedule';

const startRule = (project: Project) =>
  `must be ${(project.ticks?.time ?? 1) === 1 ? 'a whole number' : `a multiple of ${timeInUnits(project, 1)}`}, 0 or more`;

export function describeViolation(project: Project, starts: Starts, violation: Violation): string {
  const { activities, resources } = project;
  const time = (ticks: number) => timeInUnits(project, ticks);
  if (violation.kind === 'overload') {
    const { name, capacity } = resources[violation.resource];
    const [used, most] = [violation.used, capacity].map((amount) => amountInUnits(project, amount));
    return `From ${time(violation.from)} to ${time(violation.to)}, ${used} of ${quote(name)} are in use, but its capacity is ${most}.`;
  }
  const j = violation.activity;
  const id = quote(activities[j].id);
  if (violation.kind === 'start') return `The start of ${id} ${startRule(project)}.`;
  if (violation.kind === 'release') {
    return `${id} starts at ${time(starts[j])}, before its release time ${time(activities[j].release ?? 0)}.`;
  }
  const i = violation.predecessor;
  const distance = distanceBetween(project, i, j);
  const { type, lag } = linksInto(project, j).find(
    (link) => link.predecessor === i && link.distance === distance,
  ) as Link;
  const [before, own] = [i, j].map((activity, side) =>
    type[side] === 'F'
      ? `finishes at ${time(finishOf(project, starts, activity))}`
      : `starts at ${time(starts[activity])}`,
  );
  const gap = lag > 0 ? `less than ${time(lag)} after` : lag < 0 ? `more than ${time(-lag)} before` : 'before';
  return `${id} ${own}, ${gap} its predecessor ${quote(activities[i].id)} ${before}.`;
}

/** Reads one start time per activity, in project order and the file's unit. They need not be feasible. */
export function parseStarts(project: Project, text: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  if (words.length !== project.activities.length) {
    throw new InputError(
      `Found ${plural(words.length, 'start time')} for ${plural(project.activities.length, 'activity', 'activities')}.`,
    );
  }
  return words.map((word, j) => {
    const start = /^\d{1,12}(\.\d+)?$/.test(word) ? timeInTicks(project, Number(word)) : Number.NaN;
    if (Number.isInteger(start)) return start;
    throw new InputError(
      `The start of ${quote(project.activities[j].id)} is ${quote(word)}, but ${startRule(project)}.`,
    );
  });
}

/** Throws an InputError that names the first violation. */
export function checkFeasible(project: Project, starts: Starts): void {
  const [violation] = findViolations(project, starts);
  if (violation) throw new InputError(describeViolation(project, starts, violation));
}
