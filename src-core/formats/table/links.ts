import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { maxOf } from '../../numbers';
import { formatNumber, quote } from '../../text';
import { splitPredecessors } from './cells';

interface Named {
  readonly id: string;
  readonly name: string;
}

/** "3FS" and "3FS+0" mean the same as "3". EA, FD and FC are FS in German, French and Spanish. */
const PLAIN_LINK = /^(.+?) ?(?:FS|EA|FD|FC)(?: ?[+-] ?0+(?:[.,]0+)? ?\p{L}*)?$/u;
const OTHER_TYPE = /^(.+?) ?(SS|FF|SF|AA|EE|AE|DD|DF|CC|CF)\b/;
const LAG = /^(.+?) ?(?:FS|EA|FD|FC)? ?[+-] ?\d/;

/** What may follow a name as a further word: a link's type, or the decimals of "3,0". */
const SUFFIX = /FS|EA|FD|FC|,0/;
const MAX_LINK_TYPE_LENGTH = ' FS + 0.00 weeks'.length;

const fold = (text: string) => text.normalize().toLowerCase().replace(/\s+/g, ' ');

/** Reads the cells of a table that refer to its activities. */
export class LinkReader {
  private readonly ids: ReadonlySet<string>;
  /** A name shared by several activities maps to `undefined`. */
  private readonly byName = new Map<string, string | undefined>();
  private readonly byFolded = new Map<string, string | undefined>();
  /** The first word of each id or name that has several words. */
  private readonly firstWords: ReadonlySet<string | undefined>;
  private readonly longestName: number;
  private arcs = 0;

  constructor(activities: readonly Named[]) {
    this.ids = new Set(activities.map(({ id }) => id));
    this.longestName = maxOf(activities, ({ id, name }) => Math.max(id.length, name.length));
    const enter = (map: Map<string, string | undefined>, word: string, id: string) =>
      word && map.set(word, map.has(word) && map.get(word) !== id ? undefined : id);
    for (const { id, name } of activities) {
      enter(this.byName, name, id);
      for (const word of [id, name]) enter(this.byFolded, fold(word), id);
    }
    this.firstWords = new Set([...this.byFolded.keys()].map((name) => /^([^ ,;]*)[ ,;]/.exec(name)?.[1]));
  }

  read(cell: string): string[] {
    // Exercises write 0 for the project's start.
    if (cell === '0' && !this.ids.has(cell)) return [];
    const isHuge = cell.split(/[\s,;]+/, LIMITS.arcs + 1).length > LIMITS.arcs;
    const hasSuffix = SUFFIX.test(cell);
    const mayStartName = (word: string) => hasSuffix || this.firstWords.has(fold(word));
    const ids = isHuge ? [] : splitPredecessors(cell, (word) => this.resolve(word), mayStartName);
    this.arcs += ids.length;
    if (isHuge || this.arcs > LIMITS.arcs) {
      throw new InputError(`The project has more than ${formatNumber(LIMITS.arcs)} arcs, the limit.`);
    }
    return ids;
  }

  /** Explains an unknown `word` in a cell if it is an ambiguous name, a lag or an unsupported link type. */
  explain(cell: string, word: string): string | undefined {
    if (this.byFolded.has(fold(word))) return `${quote(word)}, but several activities have that name. Use the id.`;
    for (const link of cell.split(/[,;]/, 1000).map((part) => part.trim().slice(0, 200))) {
      const follows = (pattern: RegExp) => this.lookUp(pattern.exec(link)?.[1] ?? '') !== undefined;
      if (!link.includes(word)) continue;
      if (follows(OTHER_TYPE)) return `${quote(link)}, whose link type is not finish-to-start. ${ONLY_PLAIN_LINKS}`;
      if (follows(LAG)) return `${quote(link)}, which has a lag. ${ONLY_PLAIN_LINKS}`;
    }
    return undefined;
  }

  private resolve(word: string): string | undefined {
    if (this.ids.has(word)) return word;
    if (word.length > this.longestName + MAX_LINK_TYPE_LENGTH) return undefined;
    // A spreadsheet with decimals switched on shows the predecessor 3 as 3.0.
    return this.lookUp(word) ?? this.lookUp(PLAIN_LINK.exec(word)?.[1] ?? /^(\d+)[.,]0+$/.exec(word)?.[1] ?? '');
  }

  private lookUp(word: string): string | undefined {
    if (word === '') return undefined;
    return this.ids.has(word) ? word : (this.byName.get(word) ?? this.byFolded.get(fold(word)));
  }
}

export const ONLY_PLAIN_LINKS = 'Only finish-to-start links without a lag can be scheduled.';
