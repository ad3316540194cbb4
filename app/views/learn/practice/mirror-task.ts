import { Named, named, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { type MirrorMistake, markMirrored, mirrorOf } from '@core/practice/mirroring';
import type { Project, Starts } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import type { AskedColumn, TableTask } from './table-task';
import { TIME_MISTAKE_TITLES } from './time-words';

export const MIRROR_MISTAKE_TITLES: Record<MirrorMistake, string> = {
  'not-mirrored': 'A time from the end, not mirrored',
  'start-mirrored': 'The finish for the start',
  'mirrored-at-path': 'Mirrored at the critical path’s length',
  'mirrored-before-release': 'Mirrored before the release times allow',
  'counted-from-one': TIME_MISTAKE_TITLES['counted-from-one'],
  slip: TIME_MISTAKE_TITLES.slip,
};

function explainMirrorMistake(j: number, mistake: MirrorMistake, answer: string): Sentence {
  switch (mistake) {
    case 'not-mirrored':
      return say`${answer} is how long before the project’s end ${named(j)} finishes. Real time counts from the project’s start.`;
    case 'start-mirrored':
      return say`${Named(j)} finishes at ${answer}. Mirroring swaps the ends, so the reversed finish gives the real start.`;
    case 'mirrored-at-path':
      return say`${answer} counts back from the critical path’s length. The resources make this schedule longer, so count back from its own end.`;
    case 'mirrored-before-release':
      return say`With ${named(j)} at ${answer}, some activity would start before its release time. The whole schedule moves right until none does.`;
    case 'counted-from-one':
      return say`${answer} is off by one for ${named(j)}. These are points in time from 0.`;
    case 'slip':
      return say`The start of ${named(j)} is not ${answer}.`;
  }
}

/** Asks for the real starts. `rear` is the finished schedule of the reversed project. */
export function mirrorTask(project: Project, rear: Starts): TableTask {
  const { starts, end } = mirrorOf(project, rear);
  const finishes = rear.map((_, j) => finishOf(project, rear, j));
  const column: AskedColumn = {
    id: 'start',
    heading: 'Start',
    name: 'Start',
    times: starts,
    hint: (j) =>
      say`Start = the project’s end − the reversed finish = ${formatTime(project, end)} − ${formatTime(project, finishes[j])}.`,
    diagnose(j, answer) {
      const kind = markMirrored(project, rear, j, answer);
      if (!kind) return undefined;
      const sentence = explainMirrorMistake(j, kind, formatTime(project, answer));
      return { kind, title: MIRROR_MISTAKE_TITLES[kind], sentence, highlight: { start: answer } };
    },
  };
  return {
    project,
    title: 'Mirror the schedule',
    instruction: `The reversed schedule has length ${formatTime(project, makespanOf(project, rear))}, and its times count back from the end. Give each real start, with the whole schedule as early as it may be.`,
    given: [
      { heading: 'Reversed start', times: rear },
      { heading: 'Reversed finish', times: finishes },
    ],
    asked: [column],
    cells: starts.map((_, activity) => ({ activity, column })),
    chartTitle: 'Real time, as you find it',
    starts,
    revealedBy: [column],
    result: say`The backward pass gives ${strong(`makespan ${formatTime(project, end)}`)}. Each activity stands as late as those chosen before it allow.`,
  };
}
