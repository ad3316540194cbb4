import { criticalPath } from '../project/critical-path';
import { linksInto } from '../project/links';
import type { Project } from '../project/model';
import { timeInUnits } from '../project/ticks';
import { terms } from './rule';

/** "4 + 1 − 3". A change of 0 is left out. */
function sum(project: Project, first: number, ...changes: number[]): string {
  const signed = changes
    .filter((change) => change !== 0)
    .map((change) => ` ${change > 0 ? '+' : '−'} ${timeInUnits(project, Math.abs(change))}`);
  return timeInUnits(project, first) + signed.join('');
}

/** ES_j written out: each link's end of the predecessor, plus the lag, less p_j if the link holds the finish of j. */
export function earliestStartByLinks(project: Project, j: number): string {
  const { earliestStart, earliestFinish } = criticalPath(project);
  const { duration, release } = project.activities[j];
  const links = linksInto(project, j);
  if (links.length === 0) return 'its release time';
  const byLinks = terms(links, ({ predecessor: i, type, lag }) => {
    const end = (type[0] === 'S' ? earliestStart : earliestFinish)[i];
    return `${sum(project, end, lag, type[1] === 'F' ? -duration : 0)} for ${project.activities[i].id} ${type}`;
  });
  return `max(${release ? `${timeInUnits(project, release)} for its release` : 0}, ${byLinks})`;
}

/** LF_j written out: each link's end of the successor, less the lag, plus p_j if the link leaves the start of j. */
export function latestFinishByLinks(project: Project, j: number): string {
  const { latestStart, latestFinish, length } = criticalPath(project);
  const { duration, successors } = project.activities[j];
  const links = successors.flatMap((i) =>
    linksInto(project, i).flatMap((link) => (link.predecessor === j ? [{ ...link, i }] : [])),
  );
  const byLinks = terms(links, ({ i, type, lag }) => {
    const end = (type[1] === 'S' ? latestStart : latestFinish)[i];
    return `${sum(project, end, -lag, type[0] === 'S' ? duration : 0)} for ${project.activities[i].id} ${type}`;
  });
  return `min(${timeInUnits(project, length)} for the project’s end, ${byLinks})`;
}
