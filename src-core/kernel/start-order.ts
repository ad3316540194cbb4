import { featuresOf } from '../project/links';
import type { Project } from '../project/model';
import { startOrder } from '../schedule/left-justify';

/** Sorts a precedence-feasible `list` by the starts of a schedule that keeps the links. It stays feasible. */
export function sortByStart(project: Project, list: Int32Array, starts: ArrayLike<number>): Int32Array {
  if (!featuresOf(project).negativeDistances) return list.sort((a, b) => starts[a] - starts[b]);
  list.set(startOrder(project, Array.from(starts)));
  return list;
}
