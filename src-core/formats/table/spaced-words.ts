// Where single spaces part both words and cells, only the meaning of each column shows where a cell ends.
import { isNone, parseDuration } from './cells';
import { headerScore, isCapacityLabel, meaningOf, splitCapacity, wholeMeaningOf } from './columns';
import { parseTerms } from './link-terms';

const MAX_WORDS = 60;
const MAX_HEADER_WORDS = 30;
const MAX_HEADING_WORDS = 4;
const MAX_CHOICES = 32;

/** A part in brackets stays with the word before it. */
const wordsOf = (text: string): string[] => text.match(/\S+(?: [([][^()[\]]{0,30}[)\]])?/g) ?? [];

export const looksLikeId = (word: string) => /^(\p{L}|\p{Lu}{2,3}|\p{L}{0,4}[-_.]?\d[\d.–-]*\p{L}?)$/u.test(word);

/** The ways to group a line's words into the headings of a task table, those with short headings first. */
export function headingChoices(line: string): string[][] {
  const words = wordsOf(line);
  if (words.length > MAX_HEADER_WORDS || !words.some(meaningOf)) return [];
  const choicesFrom: string[][][] = [];
  choicesFrom[words.length] = [[]];
  for (let first = words.length - 1; first >= 0; first--) {
    choicesFrom[first] = [];
    for (let end = first + 1; end <= Math.min(words.length, first + MAX_HEADING_WORDS); end++) {
      const heading = words.slice(first, end).join(' ');
      if (end === first + 1 || wholeMeaningOf(heading))
        choicesFrom[first].push(...choicesFrom[end].map((rest) => [heading, ...rest]));
    }
    choicesFrom[first].splice(MAX_CHOICES);
  }
  return choicesFrom[0].filter((headings) => headerScore(headings) > 0);
}

type Kind = 'id' | 'text' | 'list' | 'number';

function kindsOf(headings: readonly string[]): Kind[] {
  const meanings: readonly (string | undefined)[] = headings.map(meaningOf);
  const isText = (meaning?: string) => meaning === 'name' || meaning === 'description';
  return meanings.map((meaning, column) => {
    if (meaning === 'predecessors' || meaning === 'successors') return 'list';
    if (meaning === 'id' || meaning === 'wbs' || (meaning === 'activity' && isText(meanings[column + 1]))) return 'id';
    const isWords = isText(meaning) || /^(activity|remark|resourceNames|owner|linkType|type|unit)$/.test(meaning ?? '');
    return isWords || (column === 0 && !meaning) ? 'text' : 'number';
  });
}

const mayBeResource = (heading: string) =>
  !splitCapacity(heading) && [undefined, 'resourceNames', 'units'].includes(meaningOf(heading));

export class WordSplitter {
  private readonly headings: readonly string[];
  private readonly kinds: readonly Kind[];
  private readonly ids: ReadonlySet<string>;

  constructor(headings: readonly string[], lines: readonly string[]) {
    this.headings = headings;
    this.kinds = kindsOf(headings);
    this.ids = new Set(lines.map((line) => line.trim().split(/\s/, 1)[0]));
  }

  /** The ways to share a line's words among the columns: none, one, or two if there are several. */
  readings(line: string): string[][] {
    const words = wordsOf(line.slice(0, 2000));
    if (words.length > MAX_WORDS) return [];
    const resources = this.headings.map((heading, column) => column > 0 && mayBeResource(heading));
    if (isCapacityLabel(words[0]) && words.length === 1 + resources.filter(Boolean).length) {
      let next = 1;
      return [resources.map((isResource, column) => (column === 0 ? words[0] : isResource ? words[next++] : ''))];
    }
    // Lists of known ids come first, then empty lists, then lists of any words.
    const tests = [
      (list: string[]) => list.length > 0 && this.isIdList(list),
      (list: string[]) => list.length === 0 || this.isIdList(list),
      () => true,
    ];
    for (const isList of tests) {
      const readings = this.split(words, isList);
      if (readings.length > 0) return readings;
    }
    return [];
  }

  private split(words: readonly string[], isList: (words: string[]) => boolean): string[][] {
    const known = new Map<number, string[][]>();
    const from = (column: number, first: number): string[][] => {
      if (column === this.kinds.length) return first === words.length ? [[]] : [];
      const key = column * (MAX_WORDS + 1) + first;
      let readings = known.get(key);
      if (readings) return readings;
      readings = [];
      const kind = this.kinds[column];
      const last = Math.min(words.length, first + { id: 1, number: 2, text: MAX_WORDS, list: MAX_WORDS }[kind]);
      for (let end = kind === 'list' ? first : first + 1; end <= last && readings.length < 2; end++) {
        const rests = from(column + 1, end);
        if (rests.length === 0) continue;
        const cell = words.slice(first, end);
        if (kind === 'list' ? isList(cell) : fits(kind, cell))
          readings.push(...rests.map((rest) => [cell.join(' '), ...rest]));
      }
      known.set(key, readings.slice(0, 2));
      return readings;
    };
    return from(0, 0);
  }

  private isIdList(words: readonly string[]): boolean {
    if (words.length === 1 && isNone(words[0])) return true;
    const text = words.join(' ');
    if (/^(and|&) |[,;&]$| and$/.test(text)) return false;
    return text.split(/[\s,;]+/).every((item, index) => {
      const id = item.replace(/(FS|SS|FF|SF)?([+-][\d.]+\w*)?$/, '');
      return this.ids.has(item) || this.ids.has(id) || (index > 0 && (/^(and|&)$/.test(item) || parseTerms(item)));
    });
  }
}

function fits(kind: Kind, words: readonly string[]): boolean {
  const text = words.join(' ');
  if (kind === 'id') return looksLikeId(text);
  if (kind === 'text') return !/[,;]$| (-|–|—|and|&|none)$/i.test(text);
  // A single letter after a number is more likely an id than a unit, and two numbers are two cells.
  if (words.length > 1 && !/^(\p{L}{2,}\.?|[hd])$/u.test(words[1])) return false;
  return isNone(text) || /^[$€£]?\d[\d.,]*[%$€£]?$/.test(text) || parseDuration(text) !== undefined;
}
