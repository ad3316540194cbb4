import { chips, joinWithAnd, Named, named, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { memoize } from '@core/memo';
import { range } from '@core/numbers';
import { type FloatMistake, gapsAfter, markFreeFloat } from '@core/practice/free-float';
import { cellsInOrder, markTime, TIME_FIELDS, type TimeField } from '@core/practice/path-times';
import { criticalPath } from '@core/project/critical-path';
import { featuresOf } from '@core/project/links';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { AskedColumn, TableTask, TimeColumn } from './table-task';
import { explainTimeMistake, FIELD_NAMES, TIME_MISTAKE_TITLES, timeHintOf } from './time-words';

/** The critical path ignores resources, so the charts show none. */
const withoutResources = (project: Project): Project => ({
  ...project,
  resources: [],
  activities: project.activities.map((activity) => ({ ...activity, demands: [], holds: [] })),
});

const durations = ({ activities }: Project): TimeColumn => ({
  heading: 'Duration',
  times: activities.map(({ duration }) => duration),
});

function columnOf(project: Project, field: TimeField): AskedColumn {
  return {
    id: field,
    heading: FIELD_NAMES[field].short,
    name: FIELD_NAMES[field].long,
    times: criticalPath(project)[field],
    hint: (activity) => timeHintOf(project, { activity, field }),
    diagnose(activity, answer) {
      const kind = markTime(project, { activity, field }, answer);
      if (!kind) return undefined;
      const { predecessors, successors } = project.activities[activity];
      const highlight =
        field === 'earliestStart'
          ? { start: answer, culprits: predecessors }
          : { culprits: field === 'latestFinish' ? successors : [] };
      const sentence = explainTimeMistake(project, { activity, field }, kind, answer);
      return { kind, title: TIME_MISTAKE_TITLES[kind], sentence, highlight };
    },
  };
}

const LINK_KEY =
  'A link’s letters name the ends that it joins: with SS+2, the successor starts at least 2 after its predecessor starts; with FF+2, it finishes at least 2 after the other finishes.';

export const timesTask = memoize((original: Project): TableTask => {
  const project = withoutResources(original);
  const { earliestStart, slack, length } = criticalPath(project);
  const asked = TIME_FIELDS.map((field) => columnOf(project, field));
  const critical = range(slack.length).filter((j) => slack[j] === 0);
  return {
    project,
    title: 'Fill in the times',
    instruction: featuresOf(project).lags
      ? LINK_KEY
      : 'Time counts from 0. Work forward, then back from the largest EF.',
    given: [durations(project)],
    asked,
    cells: cellsInOrder(project).map(({ activity, field }) => ({
      activity,
      column: asked[TIME_FIELDS.indexOf(field)],
    })),
    chartTitle: 'Earliest times, as you find them',
    starts: earliestStart,
    revealedBy: asked.slice(0, 2),
    result: say`The critical path has ${strong(`length ${formatTime(project, length)}`)}. Without slack: ${chips(critical, 12)}.`,
  };
});

export const FLOAT_MISTAKE_TITLES: Record<FloatMistake, string> = {
  'total-for-free': 'Total float for free float',
  'largest-gap': 'The largest gap for the smallest',
  'gap-from-start': 'The gap measured from the start',
  'gap-to-finish': 'The gap measured to a successor’s finish',
  'gap-without-link': 'A link’s type or lag left out of the gap',
  'end-gap-missed': 'The gap to the project’s end missed',
  slip: TIME_MISTAKE_TITLES.slip,
};

function explainFloatMistake(j: number, mistake: FloatMistake, answer: string): Sentence {
  const it = named(j);
  switch (mistake) {
    case 'total-for-free':
      return say`${Named(j)} can slip by ${answer} without delaying the project, but a successor would move. Free float moves nothing else.`;
    case 'largest-gap':
      return say`One successor leaves ${it} a gap of ${answer}, but no successor may move: the smallest gap counts.`;
    case 'gap-from-start':
      return say`${answer} counts from the start of ${it}, so it includes the work itself. The gap begins at its earliest finish.`;
    case 'gap-to-finish':
      return say`${answer} reaches from the finish of ${it} to a successor’s finish. The gap ends where that successor starts.`;
    case 'gap-without-link':
      return say`${answer} would hold if ${it} had only plain links. Measure between the ends that a link joins, and take its lag off.`;
    case 'end-gap-missed':
      return say`Nothing follows ${it}, so it is free to slip until the project ends.`;
    case 'slip':
      return say`The free float of ${it} is not ${answer}.`;
  }
}

function floatHintOf(project: Project, j: number): Sentence {
  const { length, earliestFinish } = criticalPath(project);
  const toEnd = `${formatTime(project, length)} − ${formatTime(project, earliestFinish[j])}`;
  const gaps = gapsAfter(project, j).map(
    ({ successor, gap }) => say`${formatTime(project, gap)} before ${named(successor)}`,
  );
  if (gaps.length === 0) return say`Nothing follows it, so take the project’s end − EF = ${toEnd}.`;
  if (featuresOf(project).lags) gaps.push(say`${toEnd} before the project’s end`);
  return say`Take the smallest gap that it leaves: ${joinWithAnd(gaps)}.`;
}

export const floatTask = memoize((original: Project): TableTask => {
  const project = withoutResources(original);
  const { earliestStart, slack, freeFloat } = criticalPath(project);
  const free: AskedColumn = {
    id: 'freeFloat',
    heading: 'Free',
    name: 'Free float',
    times: freeFloat,
    hint: (j) => floatHintOf(project, j),
    diagnose(j, answer) {
      const kind = markFreeFloat(project, j, answer);
      if (!kind) return undefined;
      const sentence = explainFloatMistake(j, kind, formatTime(project, answer));
      return {
        kind,
        title: FLOAT_MISTAKE_TITLES[kind],
        sentence,
        highlight: { culprits: project.activities[j].successors },
      };
    },
  };
  const asked = [{ ...columnOf(project, 'slack'), heading: 'Total', name: 'Total float' }, free];
  const sharing = range(slack.length).filter((j) => freeFloat[j] < slack[j]);
  return {
    project,
    title: 'Fill in the floats',
    instruction:
      'Total float (slack) is how far an activity can slip without delaying the project. Free float is how far without moving any other activity.',
    given: TIME_FIELDS.slice(0, 4).map((field) => columnOf(project, field)),
    asked,
    cells: project.topologicalOrder.flatMap((activity) => asked.map((column) => ({ activity, column }))),
    chartTitle: 'Earliest times',
    starts: earliestStart,
    revealedBy: [],
    result:
      sharing.length > 0
        ? say`Float that is shared with a successor: ${chips(sharing, 12)}. There, the free float is less than the total.`
        : say`In this project, all float is free.`,
  };
});
