import { InputError } from '../input-error';
import type { Project } from '../project/model';
import { formatAmount, formatTime } from '../project/ticks';
import { findViolations, type Violation } from '../schedule/feasibility';
import { plural, quote, showValue } from '../text';
import { isArray, nameOf } from './list-check';

/** In ticks. Sums of fractions such as 0.1 stray from a whole tick by far less. */
const ROUNDING = 1e-6;

/** A user's schedule in ticks. Throws an InputError that starts with `what` unless it is feasible. */
export function checkedStarts(project: Project, given: unknown, what: string): number[] {
  const count = project.activities.length;
  if (!isArray(given)) throw new InputError(`${what} is ${showValue(given)}, but must be an array of start times.`);
  if (given.length !== count)
    throw new InputError(
      `${what} has ${plural(given.length, 'start')}, but the project has ${plural(count, 'activity', 'activities')}.`,
    );
  const perUnit = project.ticks?.time ?? 1;
  const starts = Array.from(given, (start, j) => {
    const exact = typeof start === 'number' ? start * perUnit : Number.NaN;
    const ticks = Math.round(exact) + 0;
    if (ticks >= 0 && ticks < 2 ** 52 && Math.abs(exact - ticks) <= ROUNDING) return ticks;
    const wanted = perUnit === 1 ? 'a whole number' : `a multiple of 1/${perUnit}`;
    throw new InputError(
      `${what} starts ${nameOf(project, j)} at ${showValue(start)}, but a start must be ${wanted}, 0 or more.`,
    );
  });
  const [violation] = findViolations(project, starts);
  if (violation) throw new InputError(`${what} is infeasible: ${causeOf(project, starts, violation)}.`);
  return starts;
}

function causeOf(project: Project, starts: number[], violation: Violation): string {
  const time = (ticks = 0) => formatTime(project, ticks);
  if (violation.kind === 'overload') {
    const { name, capacity } = project.resources[violation.resource];
    const [used, limit] = [violation.used, capacity].map((amount) => formatAmount(project, amount));
    return `from time ${time(violation.from)} to ${time(violation.to)} it uses ${used} of ${quote(name)}, whose capacity is ${limit}`;
  }
  const begins = `${nameOf(project, violation.activity)} starts at ${time(starts[violation.activity])}`;
  if (violation.kind !== 'precedence')
    return `${begins}, before its release time ${time(project.activities[violation.activity].release)}`;
  const { predecessor } = violation;
  const [start, finish] = [starts[predecessor], starts[predecessor] + project.activities[predecessor].duration];
  return `${begins}, too early for its link from ${nameOf(project, predecessor)}, which runs from ${time(start)} to ${time(finish)}`;
}
