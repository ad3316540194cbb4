import { parseNumber } from './cells';

/** A resource as a cell names it. */
export interface Assignment {
  readonly name: string;
  /** Absent if the cell states no quantity. */
  readonly units?: number;
  /** A quantity with a unit of its own, as in "Concrete[10 tons]", marks a material or a cost. */
  readonly isMaterial?: boolean;
}

const NUMBER_WORDS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];
const QUANTITY = String.raw`(?<units>-?\d*[.,]?\d+ ?%?)`;
const NAME = String.raw`(?<name>.*\p{L}.*?)`;

const FORMS = [
  String.raw`${NAME} ?[([] ?[x×]? ?${QUANTITY} ?(?:x|units?|people|persons?)? ?[)\]]`,
  `${NAME} ?(?:[:=×*]| [-–] | x) ?${QUANTITY}(?: units?)?`,
  String.raw`(?<name>.+?) (?<units>\d*[.,]?\d+ ?%)`,
  // "Masons 2" is a quantity, but "Mason 2" is a name.
  String.raw`(?<name>.+[^s\d ]s) ${QUANTITY}`,
  String.raw`\(?${QUANTITY}\)?(?: ?[×*] ?| ?x | (?:units? of )?)(?<name>\p{L}.*)`,
  String.raw`(?<units>${NUMBER_WORDS.join('|')}) (?<name>\p{L}.*)`,
].map((form) => new RegExp(`^${form}$`, 'iu'));

/** Reads "2", "0.5", "200%" or "two". */
export function parseUnits(text: string): number | undefined {
  if (NUMBER_WORDS.includes(text.toLowerCase())) return NUMBER_WORDS.indexOf(text.toLowerCase()) + 1;
  const value = parseNumber(text.replace(/%$/, ''));
  return value !== undefined && text.endsWith('%') ? value / 100 : value;
}

/** A comma parts two resources, unless it marks decimals as in "12,5%", "Mason: 1,5" or "0,5 masons". */
const COMMA = String.raw`(?<!\d),|,(?!\d)|(?<!(?:^|[:=; ])\d{1,9}),(?!\d{1,9} ?%)`;
const PLUS = String.raw`(?<!\+)\+(?= ?[\p{L}\d])`;
const OUTSIDE_BRACKETS = String.raw`(?![^([]{0,20}[)\]])`;
const SEPARATOR = new RegExp(String.raw`(?:[;\n|、]|${COMMA}|${PLUS}| (?:&|/|and|und|et|y) )${OUTSIDE_BRACKETS}`, 'u');
/** The spaces in "R1:6 R2:3" and "2 masons 1 crane". */
const GAP = /(?<=[:=] ?[\d.]{1,9}%?|\]) (?!units?$)(?=\p{L})|(?<=^\d.{1,200}\p{L}{2}) (?=\d+ \p{L})/u;
export const MAX_ITEM_LENGTH = 200;

/** Reads a cell such as "Mason[200%]; Crane", "2 masons and 1 crane" or "R1: 6, R2: 3". */
export function parseAssignments(cell: string): Assignment[] {
  const list = cell.normalize('NFKC').replace(/[^\S\n]+/g, ' ');
  // Scripts write their lists and dictionaries with brackets and quotes.
  const plain = /^[[{].*[\]}]$/s.test(list) ? list.slice(1, -1).replace(/['"]/g, '') : list;
  return plain
    .split(SEPARATOR)
    .flatMap((item) => item.trim().split(GAP))
    .flatMap((item) => (item === '' ? [] : parseAssignment(item)));
}

function parseAssignment(item: string): Assignment {
  if (item.length > MAX_ITEM_LENGTH) return { name: item };
  for (const form of FORMS) {
    const { name, units } = form.exec(item)?.groups ?? {};
    if (name) return { name: name.trim(), units: parseUnits(units) ?? Number.NaN };
  }
  const material = /^(.+?) ?\[[^\]]*\d[^\]]*\]$/.exec(item)?.[1];
  return material ? { name: material, isMaterial: true } : { name: item.replace(/^(a|an) (?=\p{Ll})/u, '') };
}

/** The name in lower case, then what its singular may be. */
export function spellingsOf(name: string): string[] {
  const lower = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\(s\)$|\.$/, '');
  const endings: [RegExp, string][] = [
    [/(?<=\p{L}{2})s$/u, ''],
    [/(?<=[sxzhrln])es$/, ''],
    [/ies$/, 'y'],
    [/men$/, 'man'],
    [/people$/, 'person'],
  ];
  return [lower, ...endings.flatMap(([plural, one]) => (plural.test(lower) ? lower.replace(plural, one) : []))];
}

export function isSameResource(a: string, b: string): boolean {
  const [ofA, ofB] = [spellingsOf(a), spellingsOf(b)];
  return ofA.includes(ofB[0]) || ofB.includes(ofA[0]);
}
