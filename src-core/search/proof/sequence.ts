// A set of activities of which no two can overlap, and which is longer than the interval that holds all their windows.
import { maxOf, minOf, sumOf } from '../../numbers';
import { linksInto } from '../../project/links';
import type { Project } from '../../project/model';
import type { Windows } from './windows';

export interface Sequence {
  readonly kind: 'sequence';
  /** By earliest start. */
  readonly activities: readonly number[];
  readonly from: number;
  readonly to: number;
  /** Those that keep some two of the activities apart. */
  readonly resources: readonly number[];
  /** Whether some two are kept apart by links alone. */
  readonly linked: boolean;
}

/** At [j][i], the least time from the start of i to that of j, over all paths of links. */
function longestPaths(project: Project): number[][] {
  const paths = project.activities.map((_, j) => project.activities.map((_, i) => (i === j ? 0 : -Infinity)));
  for (const j of project.topologicalOrder) {
    for (const { predecessor, distance } of linksInto(project, j))
      paths[j] = paths[j].map((length, i) => Math.max(length, paths[predecessor][i] + distance));
  }
  return paths;
}

/** Candidates that are pairwise apart, and together longer than `room`. */
function findClique(
  candidates: readonly number[],
  room: number,
  apart: readonly boolean[][],
  durationOf: (activity: number) => number,
): number[] | undefined {
  if (room < 0) return [];
  let left = sumOf(candidates, durationOf);
  for (const [place, j] of candidates.entries()) {
    if (left <= room) break;
    const others = candidates.slice(place + 1).filter((i) => apart[i][j]);
    const rest = findClique(others, room - durationOf(j), apart, durationOf);
    if (rest) return [j, ...rest];
    left -= durationOf(j);
  }
  return undefined;
}

/** Tries every interval with its longest activities first, and keeps the smallest set found. */
export function findSequence(project: Project, { earliest, latest }: Windows): Sequence | undefined {
  const { activities, resources } = project;
  const durationOf = (j: number) => activities[j].duration;
  const finishOf = (j: number) => latest[j] + durationOf(j);
  const paths = longestPaths(project);
  const ordered = (i: number, j: number) => paths[j][i] >= durationOf(i) || paths[i][j] >= durationOf(j);
  const clash = (i: number, j: number) =>
    resources.findIndex(({ capacity }, k) => activities[i].holds[k] + activities[j].holds[k] > capacity);
  const apart = activities.map((_, i) => activities.map((_, j) => ordered(i, j) || clash(i, j) >= 0));
  const longestFirst = [...activities.keys()].filter(durationOf).sort((a, b) => durationOf(b) - durationOf(a));

  let best: number[] | undefined;
  for (const from of new Set(longestFirst.map((j) => earliest[j]))) {
    for (const to of new Set(longestFirst.map(finishOf))) {
      const inside = longestFirst.filter((j) => earliest[j] >= from && finishOf(j) <= to);
      const found = to > from ? findClique(inside, to - from, apart, durationOf) : undefined;
      if (found && found.length < (best?.length ?? Infinity)) best = found;
    }
  }
  if (!best) return undefined;
  const set = best.sort((a, b) => earliest[a] - earliest[b] || a - b);
  const clashes = new Set(set.flatMap((i, place) => set.slice(place + 1).map((j) => clash(i, j))));
  return {
    kind: 'sequence',
    activities: set,
    from: minOf(set, (j) => earliest[j]),
    to: maxOf(set, finishOf),
    resources: [...resources.keys()].filter((k) => clashes.has(k)),
    linked: clashes.has(-1),
  };
}
