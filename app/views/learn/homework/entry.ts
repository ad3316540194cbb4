import { InputError } from '@core/input-error';
import { type Homework, readHomeworkList } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import { parseStarts } from '@core/schedule/typed-starts';
import { splitActivityList } from '@core/sgs/activity-list';
import { quote } from '@core/text';

export const FORMS = { starts: 'Start times', list: 'Activity list' } as const;

/** The homework as it is being typed. */
export interface Entry {
  readonly form: keyof typeof FORMS;
  readonly starts: readonly string[];
  readonly list: string;
}

/** Throws an InputError that names what is missing or wrong. */
export function readEntry(project: Project, { form, starts, list }: Entry): Homework {
  if (form === 'list') return { list: readHomeworkList(project, splitActivityList(list)) };
  project.activities.forEach(({ id }, j) => {
    if (!/^[^\s,;]+$/.test(starts[j].trim())) throw new InputError(`Give one start time for ${quote(id)}.`);
  });
  return { starts: parseStarts(project, starts.join(' ')) };
}

/** Several times pasted into one field run on into the next. A whole schedule fills every field. */
export function pasteStarts(starts: readonly string[], field: number, text: string): string[] | undefined {
  const words = text.split(/[\s,;()[\]]+/).filter(Boolean);
  const first = words.length === starts.length ? 0 : field;
  if (words.length < 2) return undefined;
  if (first + words.length > starts.length) {
    throw new InputError(`Found ${words.length} start times, with room for ${starts.length - first}.`);
  }
  return starts.map((start, j) => words[j - first] ?? start);
}
