import { listNote } from './plan';
import type { Moment, WorkingWeek } from './working-time';

const SENTENCES = {
  constraint: 'Date constraints other than "start no earlier than" are left out',
  deadline: 'Deadlines are left out',
  progress: 'Progress is left out, so these tasks count in full',
  manual: 'Manually scheduled tasks are scheduled like any other, without their dates',
  elapsed: 'Elapsed time is read as working time at 5 days in 7, rounded up to a whole day',
  fromDates: 'Where a task has no duration, the working time between its dates is used',
  noDuration: 'Tasks without a duration are read as milestones',
  noStart: 'The plan has no start date, so "start no earlier than" is left out',
  unclearDate: '"Start no earlier than" is left out where the dates are missing or could be read in two ways',
  subproject: 'An inserted project whose tasks are in another file is read as one activity',
  outsideLink: 'Links with tasks that are not in this plan are left out',
  unknownResource: 'Assignments of resources that are not in this plan are left out',
  role: 'Assignments of a role without a resource are left out',
  availability: 'Where maximum units change over time, one value holds throughout',
} as const;

/** Gathers the tasks or resources that each note is about, so that a note stands once. */
export class TaskNotes {
  private readonly names = new Map<keyof typeof SENTENCES, string[]>();

  add(kind: keyof typeof SENTENCES, name: string): void {
    if (!this.names.get(kind)?.push(name)) this.names.set(kind, [name]);
  }

  sentences(): string[] {
    return [...this.names].flatMap(([kind, names]) => listNote(SENTENCES[kind], names));
  }
}

/** The duration of a task that states none, as in the files of some other programs. */
export function daysBetween(
  start: Moment | undefined,
  finish: Moment | undefined,
  week: WorkingWeek,
  notes: TaskNotes,
  name: string,
): number {
  const hasDates = start !== undefined && finish !== undefined;
  notes.add(hasDates ? 'fromDates' : 'noDuration', name);
  return hasDates ? week.daysUntil(finish, start) : 0;
}
