import { maxOf } from '../../numbers';
import type { LinkType } from '../../project/model';
import { quote } from '../../text';
import { matchLongestNames, QUOTED, splitList } from './cells';
import { type LinkTerms, parseTerms, TYPE_CODE } from './link-terms';

interface Named {
  readonly id: string;
  readonly name?: string;
}

/** A link as a cell states it. */
export interface WrittenLink extends LinkTerms {
  /** The other activity's id, or the text as typed if there is no such activity. */
  readonly id: string;
}

/** Whether a cell may hold more than ids, so that an item may have several words. */
const HAS_TERMS = new RegExp(`[+−–([]|- ?[\\d.]|,0|(?:${TYPE_CODE})\\b|start|finish|lag`, 'i');
const TERMS_START = new RegExp(`[+−–([-]|(?=${TYPE_CODE}|start|finish|lag).`, 'gi');
const MAX_TERMS_LENGTH = 50;
/** A link whose id or lag is wrong. Reading it as a link lets the message name the part that is. */
const FAULTY_LINK = /^([^\s,;]+?)(?: ?(FS|SS|FF|SF) ?\+?((?<=\+)[^\s,;]*|-[^\s,;]*)| (FS|SS|FF|SF))$/;

export const DECIMAL_LAG = /[+−–-] ?\d+,\d/;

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

  constructor(activities: readonly Named[]) {
    this.ids = new Set(activities.map(({ id }) => id));
    this.longestName = maxOf(activities, ({ id, name = '' }) => Math.max(id.length, name.length));
    const enter = (map: Map<string, string | undefined>, word: string, id: string) =>
      word && map.set(word, map.has(word) && map.get(word) !== id ? undefined : id);
    for (const { id, name = '' } of activities) {
      enter(this.byName, name, id);
      for (const word of [id, name]) enter(this.byFolded, fold(word), id);
    }
    this.firstWords = new Set([...this.byFolded.keys()].map((name) => /^([^ ,;]*)[ ,;]/.exec(name)?.[1]));
  }

  /** "1SS+2,5" is two links if there is an activity 5, unless `decimalComma` is set. */
  read(cell: string, decimalComma = false): WrittenLink[] {
    // Exercises write 0 for the project's start.
    if (cell === '0' && !this.ids.has(cell)) return [];
    const hasTerms = HAS_TERMS.test(cell);
    const mayStartName = (word: string) => hasTerms || this.firstWords.has(fold(word));
    const split = decimalComma && DECIMAL_LAG.test(cell) ? matchLongestNames : splitList;
    const links: WrittenLink[] = [];
    const pieces = cell.split(QUOTED);
    for (const [index, piece] of pieces.entries()) {
      if (index % 2 === 0) {
        for (const item of split(piece, (word) => this.resolve(word), mayStartName))
          links.push(typeof item === 'string' ? { id: item } : item);
      } else if (piece !== '') {
        const word = piece.replaceAll('""', '"');
        const [after] = /^ *[([][^)\]]*[)\]]|^[^,;\n]*/.exec(pieces[index + 1]) as RegExpExecArray;
        const terms = after.length > MAX_TERMS_LENGTH ? undefined : parseTerms(after.trim());
        if (terms) pieces[index + 1] = pieces[index + 1].slice(after.length);
        const id = this.lookUp(word);
        links.push(id !== undefined || terms ? { id: id ?? word, ...terms } : (this.resolve(word) ?? { id: word }));
      }
    }
    return links;
  }

  /** Says what is wrong with a `word` of a cell that names no activity. */
  explain(cell: string, word: string): string {
    if (this.byFolded.has(fold(word))) return `${quote(word)}, but several activities have that name. Use the id.`;
    for (const link of cell.split(/[,;](?![^(]{0,20}\))/, 1000).map((part) => part.trim().slice(0, 200))) {
      const start = /^(.+?) ?(?:[A-Za-z]{2} ?[+−-]|[+(])/.exec(link) ?? /^(.+?)(?: |(?<=\d))[A-Z]{2}$/.exec(link);
      if (link.includes(word) && this.lookUp(start?.[1] ?? '') !== undefined) {
        return `${quote(link)}, whose link type or lag cannot be read. Write FS, SS, FF or SF and then the lag, as in SS+2.`;
      }
    }
    return `${quote(word)}, but there is no such activity.`;
  }

  private resolve(word: string): WrittenLink | undefined {
    if (this.ids.has(word)) return { id: word };
    if (word.length > this.longestName + MAX_TERMS_LENGTH) return undefined;
    // A spreadsheet with decimals switched on shows the predecessor 3 as 3.0.
    const id = this.lookUp(word) ?? this.lookUp(/^(\d+)[.,]0+$/.exec(word)?.[1] ?? '');
    return id === undefined ? this.resolveWithTerms(word) : { id };
  }

  /** The longest id wins, so that "A-1+2" is a link from A-1 if there is such an activity. */
  private resolveWithTerms(word: string): WrittenLink | undefined {
    const starts = Array.from(word.matchAll(TERMS_START), ({ index }) => index);
    for (const start of starts.filter((at) => at > 0 && word.length - at <= MAX_TERMS_LENGTH).reverse()) {
      const [head, tail] = [word.slice(0, start), word.slice(start)];
      const id = this.lookUp(head.trimEnd());
      // "A FF" may list two ids, and "Boss" is no link from "Bo".
      const isOtherWord = head.endsWith(' ') ? this.ids.has(tail) : /\p{L}$/u.test(head) && /^\p{Ll}+$/u.test(tail);
      const terms = id === undefined || isOtherWord ? undefined : parseTerms(tail);
      if (terms) return { id: id as string, ...terms };
    }
    const [, head, type, lag, typeAlone] = FAULTY_LINK.exec(word) ?? [];
    if (!head || this.ids.has(typeAlone)) return undefined;
    return { id: this.lookUp(head) ?? head, type: (type ?? typeAlone) as LinkType, lag };
  }

  private lookUp(word: string): string | undefined {
    if (word === '') return undefined;
    return this.ids.has(word) ? word : (this.byName.get(word) ?? this.byFolded.get(fold(word)));
  }
}
