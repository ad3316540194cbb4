import { joinWithAnd, Named, named, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { TimeCell, TimeField, TimeMistake } from '@core/practice/path-times';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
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
      return say`${Named(whose(predecessors, earliestFinish))} finishes at ${answer}, but ${it} waits for all its predecessors: the last finish counts.`;
    case 'max-for-min':
      return say`${Named(whose(successors, latestStart))} may start as late as ${answer}, but ${it} must not delay any successor: the most urgent counts.`;
    case 'predecessor-start':
      return say`${Named(whose(predecessors, earliestStart))} starts at ${answer}, and ${it} must wait for that activity’s finish.`;
    case 'predecessors-added':
      return say`${answer} is the sum of the finishes before ${it}. Predecessors may run side by side, so only the last counts.`;
    case 'successor-finish':
      return say`${answer} is the latest finish of ${named(whose(successors, latestFinish))}, but ${it} must be done before that successor starts.`;
    case 'own-finish':
      return say`${answer} is the earliest that ${it} can finish. A later finish is possible without delaying the project.`;
    case 'duration-reversed':
      return say`With ${answer}, ${it} would finish before it starts. The start comes ${plural(duration, 'period')} before the finish.`;
    case 'counted-from-one':
      return say`${answer} is off by one for ${it}. These are points in time from 0, and an activity may start at the very time another finishes.`;
    case 'free-slack':
      return say`${Named(cell.activity)} can slip by ${plural(answer, 'period')} without moving any other activity. Total slack lets the successors slip too.`;
    case 'whole-window':
      return say`${answer} is the whole window of ${it}, from earliest start to latest finish. The work itself takes ${plural(duration, 'period')} of that.`;
    case 'slip':
      return say`The ${FIELD_NAMES[cell.field].long.toLowerCase()} of ${it} is not ${answer}.`;
  }
}

/** How the cell is worked out from those before it. */
export function timeHintOf(project: Project, { activity: j, field }: TimeCell): Sentence {
  const { duration, predecessors, successors } = project.activities[j];
  const times = criticalPath(project);
  const listed = (among: readonly number[], values: readonly number[]) =>
    joinWithAnd(among.map((i) => say`${values[i]} for ${named(i)}`));
  switch (field) {
    case 'earliestStart':
      if (predecessors.length === 0) return say`Nothing precedes ${named(j)}, so it can start with the project.`;
      return say`Take the largest EF among the predecessors of ${named(j)}: ${listed(predecessors, times.earliestFinish)}.`;
    case 'earliestFinish':
      return say`EF = ES + duration = ${times.earliestStart[j]} + ${duration}.`;
    case 'latestFinish':
      if (successors.length === 0)
        return say`Nothing follows ${named(j)}, so it may finish with the project: the largest EF.`;
      return say`Take the smallest LS among the successors of ${named(j)}: ${listed(successors, times.latestStart)}.`;
    case 'latestStart':
      return say`LS = LF − duration = ${times.latestFinish[j]} − ${duration}.`;
    case 'slack':
      return say`Slack = LS − ES = ${times.latestStart[j]} − ${times.earliestStart[j]}.`;
  }
}

export function timeSolutionOf(project: Project, { activity, field }: TimeCell): Sentence {
  return say`The ${FIELD_NAMES[field].long.toLowerCase()} of ${named(activity)} is ${strong(criticalPath(project)[field][activity])}.`;
}
