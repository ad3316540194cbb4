import { maxOf } from '../../numbers';
import type { LinkType } from '../../project/model';
import { listWords, quote } from '../../text';
import { MAX_NAME_WORDS, matchLongestNames, QUOTED, splitList } from './cells';
import { type LinkTerms, parseTerms, TYPE_CODE } from './link-terms';
import { isAnd, OTHER_SEPARATORS, splitLooseList } from './loose-lists';

interface Named {
  readonly id: string;
  readonly name?: string;
  /** A WBS number, by which links may name it too. */
  readonly code?: string;
}

/** A link as a cell states it. */
export interface WrittenLink extends LinkTerms {
  /** The other activity's id, or the text as typed if there is no such activity. */
  readonly id: string;
}

/** Whether a cell may hold more than ids, so that an item may have several words. */
const HAS_TERMS = new RegExp(`[+−–([]|- ?[\\d.]|,0|(?:${TYPE_CODE})\\b|start|finish|lag`, 'i');
const TERMS_START = new RegExp(`[+−–([-]|${TYPE_CODE}|start|finish|lag`, 'iy');
const MAX_TERMS_LENGTH = 50;
/** As in "(start to start, lag 2 days)". */
const MAX_TERMS_WORDS = 6;
/** The end of "3 SS 5", which lists two links if there is an activity 5. */
const UNSIGNED_LAG = /^[a-z]{2} +(\S+)$/i;
/** A link whose id or lag is wrong. Reading it as a link lets the message name the part that is. */
const FAULTY_LINK = /^([^\s,;]+?)(?: ?(FS|SS|FF|SF) ?\+?((?<=\+)[^\s,;]*|-[^\s,;]*)| (FS|SS|FF|SF))$/;

export const DECIMAL_LAG = /[+−–-] ?\d+,\d/;

/** A spreadsheet with decimals switched on shows the predecessor 3 as 3.0. */
const WHOLE_DECIMAL = /^(\d+)[.,]0+$/;

const fold = (text: string) => text.normalize().toLowerCase().replace(/\s+/g, ' ');

/** Reads the cells of a table that refer to its activities. */
export class LinkReader {
  private readonly ids: ReadonlySet<string>;
  /** A name shared by several activities maps to `undefined`. */
  private readonly byName = new Map<string, string | undefined>();
  private readonly byFolded = new Map<string, string | undefined>();
  /** The first word of each id or name that has several words. */
  private readonly firstWords: ReadonlySet<string>;
  private readonly longestName: number;
  /** Other spellings of ids: a WBS number, and "1" for "1.0" or "01". */
  private readonly byAlias = new Map<string, string | undefined>();
  private readonly activities: readonly Named[];

  constructor(activities: readonly Named[]) {
    this.activities = activities;
    this.ids = new Set(activities.map(({ id }) => id));
    this.longestName = maxOf(activities, ({ id, name = '' }) => Math.max(id.length, name.length));
    const enter = (map: Map<string, string | undefined>, word: string, id: string) =>
      word && map.set(word, map.has(word) && map.get(word) !== id ? undefined : id);
    for (const { id, name = '', code = '' } of activities) {
      enter(this.byAlias, /^0*(\d+)(?:[.,]0+|\.)?$/.exec(id)?.[1] ?? '', id);
      enter(this.byAlias, code, id);
      enter(this.byName, name, id);
      for (const word of [id, name]) enter(this.byFolded, fold(word), id);
    }
    this.firstWords = new Set([...this.byFolded.keys()].flatMap((name) => /^([^ ,;]*)[ ,;]/.exec(name)?.[1] ?? []));
  }

  /** "1SS+2,5" is two links if there is an activity 5, unless `decimalComma` is set. */
  read(cell: string, decimalComma = false): WrittenLink[] {
    // Exercises write 0 for the project's start.
    if (cell === '0' && !this.ids.has(cell)) return [];
    const hasTerms = HAS_TERMS.test(cell);
    const maxWords = (word: string) => (this.startsName(word) ? MAX_NAME_WORDS : hasTerms ? 1 + MAX_TERMS_WORDS : 1);
    const split = decimalComma && DECIMAL_LAG.test(cell) ? matchLongestNames : splitList;
    const links: WrittenLink[] = [];
    const pieces = cell.split(QUOTED);
    for (const [index, piece] of pieces.entries()) {
      if (index % 2 === 0) {
        for (const item of split(piece, (word) => this.resolve(word), maxWords))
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

  /** Like `read`, but also takes lists such as "D and E" and "DEF". */
  readLoosely(cell: string, decimalComma = false): { links: WrittenLink[]; isRunTogether?: boolean } {
    const idOf = (word: string) => (word !== '' && this.ids.has(word) ? word : undefined);
    const list = splitLooseList(cell, idOf, (text) => this.byFolded.has(fold(text)));
    if (list) return { links: list.ids.map((id) => ({ id })), isRunTogether: list.isRunTogether };
    const links = this.read(cell, decimalComma);
    if (this.areKnown(links)) return { links };
    for (const text of [
      cell,
      cell.replace(OTHER_SEPARATORS, ', '),
      cell.replace(/^[[({](.*)[\])}]$/s, '$1').replaceAll("'", ''),
    ]) {
      const others = this.read(text, decimalComma).filter(({ id }) => this.ids.has(id) || !isAnd(id));
      if (others.length > 0 && this.areKnown(others)) return { links: others };
    }
    return { links: links.length > 1 ? links.filter(({ id }) => this.ids.has(id) || !isAnd(id)) : links };
  }

  /** Whether the cell names activities, and nothing else. */
  isList(cell: string): boolean {
    const { links } = this.readLoosely(cell.replace(/^and /, ''));
    return links.length > 0 && this.areKnown(links);
  }

  private areKnown(links: readonly WrittenLink[]): boolean {
    return links.every(({ id }) => this.ids.has(id));
  }

  /** Says what is wrong with a `word` of a cell that names no activity. */
  explain(cell: string, word: string): string {
    if (this.byFolded.has(fold(word))) {
      const meant = this.activities.filter(({ id, name = '' }) => [fold(id), fold(name)].includes(fold(word)));
      const ids = listWords(meant.map(({ id }) => quote(id)));
      return `${quote(word)}, but several activities have that name: ${ids}. Write the id of the one that is meant.`;
    }
    for (const link of cell.split(/[,;](?![^(]{0,20}\))/, 1000).map((part) => part.trim().slice(0, 200))) {
      const start = /^(.+?) ?(?:[A-Za-z]{2} ?[+−-]|[+(])/.exec(link) ?? /^(.+?)(?: |(?<=\d))[A-Z]{2}$/.exec(link);
      if (link.includes(word) && this.lookUp(start?.[1] ?? '') !== undefined) {
        return `${quote(link)}, whose link type or lag cannot be read. Write FS, SS, FF or SF and then the lag, as in SS+2.`;
      }
    }
    return `${quote(word)}, but there is no such activity.`;
  }

  private startsName(word: string): boolean {
    return this.firstWords.size > 0 && this.firstWords.has(fold(word));
  }

  private resolve(word: string): WrittenLink | undefined {
    if (this.ids.has(word)) return { id: word };
    if (word.length > this.longestName + MAX_TERMS_LENGTH) return undefined;
    const gap = word.search(/[\s,;]/);
    // Unless a name of several words starts here, the id ends with the first word.
    const maxIdLength = gap < 0 || this.startsName(word.slice(0, gap)) ? word.length : gap;
    const id = this.lookUp(maxIdLength === word.length ? word : (WHOLE_DECIMAL.exec(word)?.[1] ?? ''));
    return id === undefined ? this.resolveWithTerms(word, maxIdLength) : { id };
  }

  /** The longest id wins, so that "A-1+2" is a link from A-1 if there is such an activity. */
  private resolveWithTerms(word: string, maxIdLength: number): WrittenLink | undefined {
    const earliest = Math.max(1, word.length - MAX_TERMS_LENGTH);
    for (let start = Math.min(word.length - 1, maxIdLength + 3); start >= earliest; start--) {
      TERMS_START.lastIndex = start;
      if (!TERMS_START.test(word)) continue;
      const [head, tail] = [word.slice(0, start), word.slice(start)];
      const terms = parseTerms(tail);
      const lastWord = UNSIGNED_LAG.exec(tail)?.[1];
      if (!terms || (lastWord && this.ids.has(lastWord))) continue;
      // "A FF" may list two ids, and "Boss" is no link from "Bo".
      const isOtherWord = head.endsWith(' ') ? this.ids.has(tail) : /\p{L}$/u.test(head) && /^\p{Ll}+$/u.test(tail);
      const id = isOtherWord ? undefined : (this.lookUp(head.trimEnd()) ?? this.lookUp(head.replace(/ ?: ?$/, '')));
      if (id !== undefined) return { id, ...terms };
    }
    const [, head, type, lag, typeAlone] = FAULTY_LINK.exec(word) ?? [];
    if (!head || this.ids.has(typeAlone)) return undefined;
    return { id: this.lookUp(head) ?? head, type: (type ?? typeAlone) as LinkType, lag };
  }

  private lookUp(word: string): string | undefined {
    if (word === '') return undefined;
    if (this.ids.has(word)) return word;
    return (
      this.byName.get(word) ??
      this.byFolded.get(fold(word)) ??
      this.byAlias.get(word) ??
      this.lookUp(WHOLE_DECIMAL.exec(word)?.[1] ?? '')
    );
  }
}
