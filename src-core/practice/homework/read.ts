import { InputError } from '../../input-error';
import { maxOf } from '../../numbers';
import type { Project } from '../../project/model';
import { indexById } from '../../project/project';
import { timeInUnits } from '../../project/ticks';
import { checkActivityList } from '../../sgs/activity-list';
import { listWords, quote } from '../../text';

const plain = (text: string) => text.trim().replace(/\s+/g, ' ').toLowerCase();

/** The activity that `word` stands for: by its id, or else by its id or name in any letter case. */
function findActivity(project: Project, word: string): number | undefined {
  const exact = indexById(project).get(word);
  if (exact !== undefined) return exact;
  for (const field of ['id', 'name'] as const) {
    const found = project.activities.flatMap((activity, j) => (plain(activity[field]) === plain(word) ? [j] : []));
    if (found.length === 1) return found[0];
    if (found.length === 0) continue;
    const ids = listWords(found.map((j) => quote(project.activities[j].id)));
    throw new InputError(`${quote(word)} could be any of ${ids}. Give its id.`);
  }
  return undefined;
}

const DUMMY = /^(dummy[ -]?)?(start|begin|source|end|finish|sink|stop|dummy|n ?\+ ?[12])$/;

/** The id of each word's activity, or undefined for a dummy start or end. An unknown word stays as it is. */
function idsOfWords(project: Project, words: readonly string[]): (string | undefined)[] {
  const { activities } = project;
  const count = activities.length;
  // PSPLIB numbers the dummy start 1, which moves the ids 1 … n up by one.
  const isShifted =
    words.length === count + 2 &&
    words[0] === '1' &&
    words.at(-1) === String(count + 2) &&
    activities.every(({ id }, j) => id === String(j + 1));
  const unshifted = isShifted ? words.map((word) => (/^\d+$/.test(word) ? String(Number(word) - 1) : word)) : words;
  const found = unshifted.map((word) => findActivity(project, word));
  const isComplete = new Set(found.filter((j) => j !== undefined)).size === count;
  return found.map((j, place) => {
    if (j !== undefined) return activities[j].id;
    const atAnEnd = place === 0 || place === words.length - 1;
    return (atAnEnd && isComplete) || DUMMY.test(plain(words[place])) ? undefined : words[place];
  });
}

/**
 * Reads an activity list of ids or names, with or without dummies. An activity before its predecessor is left for the
 * marking to explain.
 */
export function readHomeworkList(project: Project, words: readonly string[]): number[] {
  const activities = project.activities.map((activity) => ({ ...activity, predecessors: [] }));
  const ids = idsOfWords(project, words).filter((id) => id !== undefined);
  return checkActivityList({ ...project, activities }, ids);
}

const NUMBER = /^-?\d+(\.\d+)?$/;

/**
 * The time that `text` gives each activity, as typed, or undefined where it gives none. It holds pairs such as
 * "A = 4, Roof: 7", or bare times in project order. Both may include a dummy start and end. Fewer bare times than
 * activities begin at activity `first`.
 */
export function splitHomeworkTimes(project: Project, text: string, first = 0): (string | undefined)[] {
  const { activities } = project;
  const words = text.split(/[\s,;()[\]]+/).filter(Boolean);
  // A spreadsheet's two columns of numbers are ids and times.
  const isTable = /^(\S+[\t ]+\S+\s*?(\n|$)){2,}$/.test(text.trim()) && words.length >= 2 * activities.length;
  if (isTable || !words.every((word) => NUMBER.test(word))) return timesByName(project, text);

  const times = withoutDummies(project, words);
  const from = times.length === activities.length ? 0 : first;
  if (from + times.length > activities.length) {
    throw new InputError(`Found ${times.length} times, with room for ${activities.length - from}.`);
  }
  return activities.map((_, j) => times[j - from]);
}

function withoutDummies(project: Project, words: readonly string[]): readonly string[] {
  const { activities } = project;
  const extra = words.length - activities.length;
  const times = words.map(Number);
  const opens = times.every((time) => time >= times[0]);
  const closes = times.every((time) => time <= times[times.length - 1]);
  if (extra === 2 && opens && closes) return words.slice(1, -1);
  if (extra !== 1) return words;
  const makespan = maxOf(activities.keys(), (j) => times[j] + timeInUnits(project, activities[j].duration));
  if (closes && (!opens || times.at(-1) === makespan)) return words.slice(0, -1);
  return opens ? words.slice(1) : words;
}

function timesByName(project: Project, text: string): (string | undefined)[] {
  const entries = text
    .split(/[,;\n]|(?<=[=:] *\d+(?:\.\d+)?) +/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  const pairs = entries.map((entry) => {
    const [, word, time] = entry.match(/^(.*[^\s=:])[\s=:]+(\d+(?:\.\d+)?)$/) ?? [];
    if (!word)
      throw new InputError(`${quote(entry)} is not an activity and its time, as in ${project.activities[0].id} = 4.`);
    return { word, time };
  });
  const times: (string | undefined)[] = project.activities.map(() => undefined);
  idsOfWords(
    project,
    pairs.map(({ word }) => word),
  ).forEach((id, place) => {
    if (id === undefined) return;
    const j = indexById(project).get(id);
    if (j === undefined) throw new InputError(`There is no activity ${quote(id)}.`);
    if (times[j] !== undefined) throw new InputError(`${quote(id)} is given a time twice.`);
    times[j] = pairs[place].time;
  });
  return times;
}
