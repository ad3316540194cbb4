// This check shares no code with the schemes, so that a bug in a scheme cannot also be a bug in the check.
import type { Project, Starts } from '../project/model';

export type Violation =
  | { readonly kind: 'start'; readonly activity: number }
  | { readonly kind: 'release'; readonly activity: number }
  | { readonly kind: 'precedence'; readonly predecessor: number; readonly activity: number }
  | {
      readonly kind: 'overload';
      readonly resource: number;
      readonly from: number;
      readonly to: number;
      readonly used: number;
    };

/** Empty exactly when `starts` is a feasible schedule. */
export function findViolations(project: Project, starts: Starts): Violation[] {
  const violations: Violation[] = [];
  project.activities.forEach((_, activity) => {
    if (!Number.isInteger(starts[activity]) || starts[activity] < 0) violations.push({ kind: 'start', activity });
  });
  if (violations.length > 0) return violations;

  const endOf = (activity: number, end: string) =>
    starts[activity] + (end === 'F' ? project.activities[activity].duration : 0);
  project.activities.forEach(({ predecessors, links, release = 0 }, activity) => {
    if (starts[activity] < release) violations.push({ kind: 'release', activity });
    const broken = links
      ? links
          .filter(({ predecessor, type, lag }) => endOf(predecessor, type[0]) + lag > endOf(activity, type[1]))
          .map(({ predecessor }) => predecessor)
      : predecessors.filter((predecessor) => endOf(predecessor, 'F') > starts[activity]);
    for (const predecessor of new Set(broken)) violations.push({ kind: 'precedence', predecessor, activity });
  });

  project.resources.forEach(({ capacity }, resource) => {
    const changes = new Map<number, number>();
    project.activities.forEach(({ duration, demands }, activity) => {
      const start = starts[activity];
      if (demands[resource] === 0) return;
      changes.set(start, (changes.get(start) ?? 0) + demands[resource]);
      changes.set(start + duration, (changes.get(start + duration) ?? 0) - demands[resource]);
    });
    const timeline = [...changes].filter(([, change]) => change !== 0).sort(([a], [b]) => a - b);
    let used = 0;
    timeline.forEach(([from, change], index) => {
      used += change;
      if (used > capacity) violations.push({ kind: 'overload', resource, from, to: timeline[index + 1][0], used });
    });
  });
  return violations;
}

export function isFeasible(project: Project, starts: Starts): boolean {
  return findViolations(project, starts).length === 0;
}
