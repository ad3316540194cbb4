import { parseNumber, timeUnitOf } from './cells';
import { CAPACITY_LABEL, FOOTER_LABEL, HEADING_WORDS, TOTAL_LABEL, WHOLE_HEADINGS } from './vocabulary';

export type Meaning = keyof typeof WHOLE_HEADINGS | keyof typeof HEADING_WORDS;

const withoutAccents = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').normalize('NFC');
const whole = (words: string) => new RegExp(`^(?:${withoutAccents(words)})$`, 'u');

const WHOLE = Object.entries(WHOLE_HEADINGS).map(([meaning, words]) => [meaning as Meaning, whole(words)] as const);
const WORDS = Object.entries(HEADING_WORDS).map(
  ([meaning, words]) => [meaning as Meaning, new RegExp(withoutAccents(words), 'u')] as const,
);

/** In lower case, without accents or punctuation, and with the words of "TaskName" apart. */
export function wordsOf(text: string): string {
  return withoutAccents(text.slice(0, 100).replace(/[º°]/g, ''))
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();
}

/** The words outside brackets. */
const plainForm = (text: string) => wordsOf(text.slice(0, 100).replace(/[(（].*?[)）]|\[.*?\]/g, ' '));

const BRACKETED_NUMBER =
  /[([（]\s*((?:cap\p{L}*|kap\p{L}*|max\p{L}*|limit)[.:= ]*)?(-?\d[\d.,' ]*)(?:available|units?|people|persons|workers|max)?[)\]）]$/iu;

/** 2000 is more often an amount. */
const isYear = (text: string) => /^(199\d|20(?!00)[0-4]\d)$/.test(text);

/** "Crew (4)", "Crew [4]" or "Crew (max. 4)", but not "Cost (1000)", "Sales (2024)" or "Predecessor (2)". */
export function splitCapacity(heading: string): { name: string; capacity: string } | undefined {
  const match = heading.length > 500 ? null : BRACKETED_NUMBER.exec(heading);
  if (!match) return undefined;
  const [name, capacity] = [heading.slice(0, match.index).trim(), match[2].trim()];
  if (match[1]) return { name, capacity };
  const meaning = wholeMeaningOf(name);
  // "Cost engineers (2)" are a resource.
  const isMoney = meaning === 'cost' || (meaningInWords(name) === 'cost' && !/^[1-9]\d?$/.test(capacity));
  const isOther = meaning === 'predecessors' || meaning === 'successors' || meaning === 'progress';
  return isMoney || isOther || isYear(capacity) || /^0\d\d/.test(capacity) ? undefined : { name, capacity };
}

/** The unit in "Duration (days)" or "Hours". */
export function unitInHeading(heading: string): string | undefined {
  const words = heading.replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ').split(/[^\p{L}]+/u);
  return words.map(timeUnitOf).find((unit, index) => unit && (words.length > 1 || words[index].length > 2));
}

/** The meaning of a heading that says nothing more, apart from a time unit or brackets. */
export function wholeMeaningOf(heading: string): Meaning | undefined {
  const plain = plainForm(heading);
  const find = (text: string) => WHOLE.find(([, pattern]) => pattern.test(text))?.[0];
  const [, stem, last] = /^(.+?) (?:(?:in|en|em) )?(\p{L}+)$/u.exec(plain) ?? [];
  const isDuration = (plain.length > 3 && timeUnitOf(plain)) || (stem && timeUnitOf(last) && find(stem) === 'duration');
  return find(plain) ?? (isDuration ? 'duration' : undefined);
}

function meaningInWords(heading: string): Meaning | undefined {
  const words = wordsOf(heading);
  return /\p{Sc}/u.test(heading) ? 'cost' : WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

const KINDS_OF_TIME: readonly (Meaning | undefined)[] = ['crash', 'optimistic', 'likely', 'pessimistic', 'progress'];

export function meaningOf(heading: string): Meaning | undefined {
  if (heading === '' || splitCapacity(heading)) return undefined;
  const meaning = wholeMeaningOf(heading);
  // "Time (crash)" is no duration.
  const inBrackets = meaning === 'duration' ? meaningInWords(heading.replace(/^[^([（]*/, '')) : undefined;
  return KINDS_OF_TIME.includes(inBrackets) ? inBrackets : (meaning ?? meaningInWords(heading));
}

const ESSENTIAL: readonly Meaning[] = [
  'id',
  'activity',
  'name',
  'description',
  'duration',
  'likely',
  'predecessors',
  'successors',
];

/** How many of a task table's headings a row holds; 0 if it is no header. */
export function headerScore(cells: readonly string[]): number {
  const filled = cells.slice(0, 200).flatMap((cell) => cell.trim() || []);
  if (filled.length < 2) return 0;
  const hasNumbers = filled.some((cell) => parseNumber(cell) !== undefined);
  // Sentences and the names of tasks may contain a heading's word too.
  const isHeading = (cell: string) => !hasNumbers && cell.length <= 40 && !/[,;\t|]/.test(cell);
  const meanings = new Set(
    filled.map((cell) => (isHeading(cell) || wholeMeaningOf(cell) ? meaningOf(cell) : undefined)),
  );
  const score = ESSENTIAL.filter((meaning) => meanings.has(meaning)).length;
  if (score > 2) return score;
  if (hasNumbers) return 0;
  return score === 2 || filled.some((cell) => wholeMeaningOf(cell) === 'duration') ? score : 0;
}

export function isHeaderRow(cells: readonly string[]): boolean {
  return headerScore(cells) > 0;
}

const [CAPACITY, TOTAL, FOOTER] = [CAPACITY_LABEL, TOTAL_LABEL, FOOTER_LABEL].map(whole);

export const isCapacityLabel = (text: string) => CAPACITY.test(plainForm(text));
export const isTotalLabel = (text: string) => TOTAL.test(plainForm(text));
export const isFooterLabel = (text: string) => FOOTER.test(plainForm(text.split(/[:=：]/, 1)[0]));
