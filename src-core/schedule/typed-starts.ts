import { InputError } from '../input-error';
import type { Project, Starts } from '../project/model';
import { plural, quote } from '../text';
import { findViolations, type Violation } from './feasibility';

export function describeViolation({ activities, resources }: Project, starts: Starts, violation: Violation): string {
  if (violation.kind === 'overload') {
    const { name, capacity } = resources[violation.resource];
    return `From ${violation.from} to ${violation.to}, ${violation.used} of ${quote(name)} are in use, but its capacity is ${capacity}.`;
  }
  const id = quote(activities[violation.activity].id);
  if (violation.kind === 'start') return `The start of ${id} must be a whole number, 0 or more.`;
  const { id: before, duration } = activities[violation.predecessor];
  return `${id} starts at ${starts[violation.activity]}, before its predecessor ${quote(before)} finishes at ${starts[violation.predecessor] + duration}.`;
}

/** Reads one start time per activity, in project order. They need not be feasible. */
export function parseStarts(project: Project, text: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  if (words.length !== project.activities.length) {
    throw new InputError(
      `Found ${plural(words.length, 'start time')} for ${plural(project.activities.length, 'activity', 'activities')}.`,
    );
  }
  return words.map((word, j) => {
    if (/^\d{1,12}$/.test(word)) return Number(word);
    throw new InputError(
      `The start of ${quote(project.activities[j].id)} is ${quote(word)}, but must be a whole number, 0 or more.`,
    );
  });
}

/** Throws an InputError that names the first violation. */
export function checkFeasible(project: Project, starts: Starts): void {
  const [violation] = findViolations(project, starts);
  if (violation) throw new InputError(describeViolation(project, starts, violation));
}
