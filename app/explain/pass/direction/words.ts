import type { Project } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { timeLabel } from '@core/rules/stage-table';

/** One of a stage's times: "4", or "T−4" if the stage counts back from the end. */
export const stageTime = (project: Project, time: number, fromEnd?: boolean) =>
  timeLabel(timeInUnits(project, time), fromEnd);

/** An activity is placed by its `near` end, after its `neighbour`s. */
export const wordsOf = (fromEnd?: boolean) =>
  fromEnd
    ? { side: 'rear', near: 'finish', far: 'start', nears: 'finishes', fars: 'starts', neighbour: 'successor' }
    : { side: 'front', near: 'start', far: 'finish', nears: 'starts', fars: 'finishes', neighbour: 'predecessor' };
