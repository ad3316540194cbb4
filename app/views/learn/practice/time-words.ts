import { joinWithAnd, Named, named, type Sentence, say } from '@app/charts/prose/sentence';
import type { TimeCell, TimeField, TimeMistake } from '@core/practice/path-times';
import { linksOutOf } from '@core/practice/path-times';
import { criticalPath } from '@core/project/critical-path';
import { isPlainLink, linkLabel, linksInto } from '@core/project/links';
import type { Link, Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { plural } from '@core/text';

export const FIELD_NAMES: Record<TimeField, { short: string; long: string }> = {
  earliestStart: { short: 'ES', long: 'Earliest start' },
  earliestFinish: { short: 'EF', long: 'Earliest finish' },
  latestStart: { short: 'LS', long: 'Latest start' },
  latestFinish: { short: 'LF', long: 'Latest finish' },
  slack: { short: 'Slack', long: 'Slack' },
};

export const TIME_MISTAKE_TITLES: Record<TimeMistake, string> = {
  'min-for-max': 'Minimum for maximum',
  'max-for-min': 'Maximum for minimum',
  'predecessor-start': 'A predecessor’s start for its finish',
  'predecessors-added': 'Predecessors added up',
  'successor-finish': 'A successor’s finish for its start',
  'own-finish': 'The earliest finish for the latest',
  'duration-reversed': 'The duration applied the wrong way',
  'counted-from-one': 'Periods counted for times',
  'free-slack': 'Free slack for total slack',
  'whole-window': 'The duration left in the slack',
  'type-ignored': 'A link read as finish-to-start',
  'lag-ignored': 'A lag left out',
  'lag-reversed': 'A lag applied the wrong way',
  'release-ignored': 'A release time left out',
  'end-ignored': 'A finish after the project’s end',
  slip: 'A time that does not follow',
};

export function explainTimeMistake(project: Project, cell: TimeCell, mistake: TimeMistake, answer: number): Sentence {
  const it = named(cell.activity);
  const { duration, predecessors, successors } = project.activities[cell.activity];
  const { earliestStart, earliestFinish, latestStart, latestFinish } = criticalPath(project);
  const whose = (among: readonly number[], times: readonly number[]) =>
    among.find((i) => times[i] === answer) ?? cell.activity;
  switch (mistake) {
    case 'min-for-max':
      return say`${Named(whose(predecessors, earliestFinish))} finishes at ${formatTime(project, answer)}, but ${it} waits for all its predecessors: the last finish counts.`;
    case 'max-for-min':
      return say`${Named(whose(successors, latestStart))} may start as late as ${formatTime(project, answer)}, but ${it} must not delay any successor: the most urgent counts.`;
    case 'predecessor-start':
      return say`${Named(whose(predecessors, earliestStart))} starts at ${formatTime(project, answer)}, and ${it} must wait for that activity’s finish.`;
    case 'predecessors-added':
      return say`${formatTime(project, answer)} is the sum of the finishes before ${it}. Predecessors may run side by side, so only the last counts.`;
    case 'successor-finish':
      return say`${formatTime(project, answer)} is the latest finish of ${named(whose(successors, latestFinish))}, but ${it} must be done before that successor starts.`;
    case 'own-finish':
      return say`${formatTime(project, answer)} is the earliest that ${it} can finish. A later finish is possible without delaying the project.`;
    case 'duration-reversed':
      return say`With ${formatTime(project, answer)}, ${it} would finish before it starts. The start comes ${plural(timeInUnits(project, duration), 'period')} before the finish.`;
    case 'counted-from-one':
      return say`${formatTime(project, answer)} is off by one for ${it}. These are points in time from 0, and an activity may start at the very time another finishes.`;
    case 'free-slack':
      return say`${Named(cell.activity)} can slip by ${plural(timeInUnits(project, answer), 'period')} without moving any other activity. Total slack lets the successors slip too.`;
    case 'whole-window':
      return say`${formatTime(project, answer)} is the whole window of ${it}, from earliest start to latest finish. The work itself takes ${plural(timeInUnits(project, duration), 'period')} of that.`;
    case 'type-ignored':
      return say`${formatTime(project, answer)} would hold for ${it} if all its links ran from a finish to a start. The two letters of a link say which ends it joins.`;
    case 'lag-ignored':
      return say`${formatTime(project, answer)} would hold for ${it} without lags. A lag is added on the way forward, and taken off on the way back.`;
    case 'lag-reversed':
      return say`${formatTime(project, answer)} would hold for ${it} if the lag had the other sign. A lag is added on the way forward, and taken off on the way back.`;
    case 'release-ignored':
      return say`The links would let ${it} start at ${formatTime(project, answer)}, but it must also wait for its release time.`;
    case 'end-ignored':
      return say`The links would let ${it} finish at ${formatTime(project, answer)}, but nothing may finish after the project does.`;
    case 'slip':
      return say`The ${FIELD_NAMES[cell.field].long.toLowerCase()} of ${it} is not ${formatTime(project, answer)}.`;
  }
}

/** A sum written out, such as "4 + 1 − 2 = 3". Terms of 0 after the first are left out. */
function sumText(project: Project, first: number, ...others: number[]): string {
  const terms = others.filter((term) => term !== 0);
  const rest = terms.map((term) => ` ${term > 0 ? '+' : '−'} ${formatTime(project, Math.abs(term))}`).join('');
  return (
    formatTime(project, first) +
    (rest &&
      `${rest} = ${formatTime(
        project,
        terms.reduce((sum, term) => sum + term, first),
      )}`)
  );
}

const labelOf = (project: Project, { type, lag }: Link) => linkLabel(type, timeInUnits(project, lag)) || 'FS';

function earliestStartTerms(project: Project, j: number): Sentence[] {
  const { earliestStart, earliestFinish } = criticalPath(project);
  const { duration, release } = project.activities[j];
  const terms = linksInto(project, j).map((link) => {
    const { predecessor, type, lag } = link;
    const from = (type[0] === 'F' ? earliestFinish : earliestStart)[predecessor];
    return say`${sumText(project, from, lag, type[1] === 'F' ? -duration : 0)} by ${labelOf(project, link)} from ${named(predecessor)}`;
  });
  return [release ? say`its release time ${formatTime(project, release)}` : say`the project’s start 0`, ...terms];
}

function latestFinishTerms(project: Project, j: number): Sentence[] {
  const { latestStart, latestFinish, length } = criticalPath(project);
  const terms = linksOutOf(project, j).map((link) => {
    const { successor, type, lag } = link;
    const to = (type[1] === 'F' ? latestFinish : latestStart)[successor];
    return say`${sumText(project, to, -lag, type[0] === 'S' ? project.activities[j].duration : 0)} by ${labelOf(project, link)} to ${named(successor)}`;
  });
  return [say`the project’s end ${formatTime(project, length)}`, ...terms];
}

/** How the cell is worked out from those before it. */
export function timeHintOf(project: Project, { activity: j, field }: TimeCell): Sentence {
  const { duration, predecessors, successors, links, release } = project.activities[j];
  const times = criticalPath(project);
  const listed = (among: readonly number[], values: readonly number[]) =>
    joinWithAnd(among.map((i) => say`${formatTime(project, values[i])} for ${named(i)}`));
  switch (field) {
    case 'earliestStart':
      if (links || release)
        return say`Take the largest of these for ${named(j)}: ${joinWithAnd(earliestStartTerms(project, j))}.`;
      if (predecessors.length === 0) return say`Nothing precedes ${named(j)}, so it can start with the project.`;
      return say`Take the largest EF among the predecessors of ${named(j)}: ${listed(predecessors, times.earliestFinish)}.`;
    case 'earliestFinish':
      return say`EF = ES + duration = ${formatTime(project, times.earliestStart[j])} + ${formatTime(project, duration)}.`;
    case 'latestFinish':
      if (!linksOutOf(project, j).every(isPlainLink))
        return say`Take the smallest of these for ${named(j)}: ${joinWithAnd(latestFinishTerms(project, j))}.`;
      if (successors.length === 0)
        return say`Nothing follows ${named(j)}, so it may finish with the project: the largest EF.`;
      return say`Take the smallest LS among the successors of ${named(j)}: ${listed(successors, times.latestStart)}.`;
    case 'latestStart':
      return say`LS = LF − duration = ${formatTime(project, times.latestFinish[j])} − ${formatTime(project, duration)}.`;
    case 'slack':
      return say`Slack = LS − ES = ${formatTime(project, times.latestStart[j])} − ${formatTime(project, times.earliestStart[j])}.`;
  }
}
