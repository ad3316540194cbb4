import { InputError } from '../../input-error';
import type { Project, Starts } from '../../project/model';
import { parseStarts } from '../../schedule/typed-starts';
import { formatNumber, plural } from '../../text';

/** Solvers of linear programs print 43 as 42.9999999. */
export const withoutSolverNoise = (value: number) =>
  Math.abs(value - Math.round(value)) < 1e-5 ? Math.round(value) + 0 : value;

/** The items of a list as Python, NumPy, R or JSON print it, or of a dictionary by the activities' numbers. */
function wordsOf(cell: string): string[] {
  const plain = cell.replace(/\b(np\.\w+|array|c)\(|[()[\]{}"']/g, ' ');
  const pairs = [...plain.matchAll(/(?<!\d)(\d+) *[:=] *([^\s,;|]+)/g)];
  if (pairs.length === 0) return plain.split(/[\s,;|]+/).filter(Boolean);
  return pairs.sort((a, b) => Number(a[1]) - Number(b[1])).map((pair) => pair[2]);
}

/** One start for each activity in the order of the instance's file, with or without the dummy source and sink. */
export function readStarts(project: Project, cell: string): Starts {
  const words = wordsOf(cell).map((word) => (Number.isNaN(Number(word)) ? word : withoutSolverNoise(Number(word))));
  const count = project.activities.length;
  if (words.length !== count && words.length !== count + 2) {
    throw new InputError(
      `There ${words.length === 1 ? 'is' : 'are'} ${plural(words.length, 'start')}, but the instance has ${plural(count, 'activity', 'activities')}, or ${formatNumber(count + 2)} with the dummies.`,
    );
  }
  return parseStarts(project, (words.length === count ? words : words.slice(1, -1)).join(' '));
}
