import { featuresOf } from '../project/links';
import type { Project } from '../project/model';
import { startOrder } from '../schedule/left-justify';

/** Sorts a precedence-feasible `list` by the starts of a schedule that keeps the links. It stays feasible. */
export function sortByStart(project: Project, list: Int32Array, starts: ArrayLike<number>): Int32Array {
  if (!featuresOf(project).negativeDistances) return list.sort((a, b) => starts[a] - starts[b]);
  list.set(startOrder(project, Array.from(starts)));
  return list;
}

/** Does the same, and is faster for a list that is nearly in order. */
export function restoreStartOrder(project: Project, list: Int32Array, starts: ArrayLike<number>): Int32Array {
  if (featuresOf(project).negativeDistances) return sortByStart(project, list, starts);
  for (let next = 1; next < list.length; next++) {
    const activity = list[next];
    let place = next;
    for (; place > 0 && starts[list[place - 1]] > starts[activity]; place--) list[place] = list[place - 1];
    list[place] = activity;
  }
  return list;
}
