import { chip, joinWithAnd, Named, named, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { featuresOf, isPlainLink, linkLabel, linksInto } from '@core/project/links';
import type { Link, Project, Starts } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { readyTime } from '@core/schedule/schedule';

const MAX_OTHER_LIMITS = 3;

/** Whether an activity can become ready at another time than a predecessor's finish. */
export const hasLagsOrReleases = (project: Project) => featuresOf(project).lags || featuresOf(project).releaseTimes;

/** The links that allow no earlier start than the ready time. */
function bindingLinks(project: Project, starts: Starts, j: number): Link[] {
  const ready = readyTime(project, starts, j);
  return linksInto(project, j).filter(({ predecessor, distance }) => starts[predecessor] + distance === ready);
}

/** The predecessors whose finish, by a plain link, is the ready time of `j`. */
export const lastToFinish = (project: Project, starts: Starts, j: number) => [
  ...new Set(
    bindingLinks(project, starts, j)
      .filter(isPlainLink)
      .map(({ predecessor }) => predecessor),
  ),
];

/** Whether the ready time of `j` needs more words than "when its predecessor finishes" or "at once". */
export function isReadyByLagOrRelease(project: Project, starts: Starts, j: number): boolean {
  const { links, release } = project.activities[j];
  return Boolean(links || release) && lastToFinish(project, starts, j).length === 0;
}

/** "start 1 after A starts", "finish when A finishes" or "start 2 before A finishes". */
function linkInWords(project: Project, { type, lag }: Link, predecessor: Sentence): Sentence {
  const when = lag === 0 ? 'when' : `${timeInUnits(project, Math.abs(lag))} ${lag > 0 ? 'after' : 'before'}`;
  return say`${type[1] === 'S' ? 'start' : 'finish'} ${when} ${predecessor} ${type[0] === 'S' ? 'starts' : 'finishes'}`;
}

const signed = (project: Project, time: number) => String(timeInUnits(project, time)).replace('-', '−');

/** What sets the ready time of `j`, whose predecessors have all started. */
export function explainReady(project: Project, starts: Starts, j: number): Sentence {
  const { duration, release = 0 } = project.activities[j];
  const ready = readyTime(project, starts, j);
  const notBefore = strong(`not before ${timeInUnits(project, ready)}`);
  const link = bindingLinks(project, starts, j).at(0);
  if (!link && release > 0) return say`${Named(j)} may start from its release time, so ${notBefore}.`;
  if (!link)
    return say`By its links, ${named(j)} could start before the project does, so it is ${strong('ready at 0')}.`;
  const may = say`${Named(j)} may ${linkInWords(project, link, named(link.predecessor))}`;
  if (link.type[1] === 'S') return say`${may}, so ${notBefore}.`;
  const [finish, length] = [timeInUnits(project, ready + duration), timeInUnits(project, duration)];
  return say`${may}, so not before ${finish}. It takes ${length}, so it is ${strong(`ready at ${timeInUnits(project, ready)}`)}.`;
}

/** The links and the release time of `j` that allow an earlier start than its ready time. */
export function explainOtherLimits(project: Project, starts: Starts, j: number): Sentence {
  const { links = [], release } = project.activities[j];
  const ready = readyTime(project, starts, j);
  const limits = links
    .map(({ predecessor, type, lag, distance }) => ({
      time: starts[predecessor] + distance,
      cause: say`the ${linkLabel(type, timeInUnits(project, lag)) || type} link from ${chip(predecessor)}`,
    }))
    .concat(release ? { time: release, cause: say`the release time` } : [])
    .filter(({ time }) => time < ready)
    .sort((a, b) => b.time - a.time);
  // With every limit before 0, there is no other one to set them against.
  if (limits.length === 0 || limits.length === links.length + Number(Boolean(release))) return [];
  const shown = limits.slice(0, MAX_OTHER_LIMITS).map(({ time, cause }) => say`${cause} (${signed(project, time)})`);
  const rest = limits.length > shown.length ? ', among others' : '';
  return say`${limits.length > 1 ? 'Its other limits are' : 'Its other limit is'} earlier: ${joinWithAnd(shown)}${rest}.`;
}

/** In a few words, what sets the ready time of `j`: "may start 1 after A starts". */
export function readyCause(project: Project, starts: Starts, j: number): Sentence {
  const link = bindingLinks(project, starts, j).at(0);
  return link ? say`may ${linkInWords(project, link, [chip(link.predecessor)])}` : say`its release time`;
}
