import { InputError } from '@core/input-error';
import { type Homework, readHomeworkList, splitHomeworkTimes } from '@core/practice/homework';
import type { Project } from '@core/project/model';
import { parseStarts } from '@core/schedule/typed-starts';
import { splitActivityList } from '@core/sgs/activity-list';
import { quote } from '@core/text';
import * as v from 'valibot';

export const FORMS = { starts: 'Times', list: 'Activity list' } as const;

export const entrySchema = v.object({
  form: v.picklist(['starts', 'list']),
  starts: v.array(v.string()),
  list: v.string(),
  fromOne: v.optional(v.boolean()),
  finishTimes: v.optional(v.boolean()),
  /** Whether it has been sent for marking since the last keystroke. */
  checked: v.optional(v.boolean()),
});

/** The homework as it is being typed. */
export type Entry = v.InferOutput<typeof entrySchema>;

/** Throws an InputError that names what is missing or wrong. */
export function readEntry(project: Project, { form, starts, list, fromOne, finishTimes }: Entry): Homework {
  if (form === 'list') return { list: readHomeworkList(project, splitActivityList(list)) };
  project.activities.forEach(({ id }, j) => {
    if (/^[^\s,;]+$/.test(starts[j]?.trim() ?? '')) return;
    throw new InputError(`Give one ${finishTimes ? 'finish' : 'start'} time for ${quote(id)}.`);
  });
  return { starts: parseStarts(project, starts.join(' ')), fromOne, finishTimes };
}

/** Several times pasted into one field run on into the next, or go to the activities that they name. */
export function pasteStarts(project: Project, starts: readonly string[], field: number, text: string) {
  if (!/[\s,;=:]/.test(text.trim())) return undefined;
  return splitHomeworkTimes(project, text, field).map((time, j) => time ?? starts[j]);
}
