import type { Project, Starts } from '../../project/model';
import type { Pass } from '../../rules/pass';
import { followList } from './follow-list';
import { followStarts } from './follow-starts';
import type { Move } from './turn';

/** What the typed times mean. Without either, they are start times counted from 0. */
export interface Counting {
  readonly fromOne?: boolean;
  readonly finishTimes?: boolean;
}

/** A time for each activity, or each activity once in the order of choosing. Neither need be feasible. */
export type Homework = ({ readonly starts: Starts } & Counting) | { readonly list: readonly number[] };

/** The start times, counted from 0, that the typed times stand for. Some may be negative. */
export function startsMeant(project: Project, { starts, fromOne, finishTimes }: { starts: Starts } & Counting) {
  const day = fromOne ? (project.ticks?.time ?? 1) : 0;
  return starts.map((time, j) => time - day - (finishTimes ? project.activities[j].duration : 0));
}

export const followHomework = (project: Project, pass: Pass, homework: Homework, maxMistakes?: number): Move[] =>
  'list' in homework
    ? followList(project, pass, homework.list)
    : followStarts(project, pass, startsMeant(project, homework), maxMistakes);

export const isOwnTie = ({ fault, turn, activity }: Move) => !fault && turn.best.indexOf(activity) > 0;
