import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { hasCriticalLink } from '@core/project/path-events';
import type { LayoutArc } from './layout';

/** The arcs on a critical path, with those from the start dummy and to the end dummy. */
export function criticalArcs(project: Project, arcs: readonly LayoutArc[]): LayoutArc[] {
  const [start, end] = [project.activities.length, project.activities.length + 1];
  const { earliestStart, earliestFinish, slack, length } = criticalPath(project);
  return arcs.filter(({ from, to }) => {
    if (from === start) return slack[to] === 0 && earliestStart[to] === 0;
    return to === end ? earliestFinish[from] === length : hasCriticalLink(project, from, to);
  });
}
