import { isNone } from './cells';

/** "And" in the languages whose headings are read. */
const AND = /^(and|und|et|y|e|en|ve|i|og|och|dan|и|&|\+|\/)$/i;
/** The separators of other scripts, and words for "and" that need no spaces. */
export const OTHER_SEPARATORS = /[、，；|&/和及と]|(?<=\w)(?:과|와)/gu;

export const isAnd = (word: string) => AND.test(word);

/**
 * The ids in a list as people write it by hand or by script: "D and E", "D/E", "DEF" or "['D', 'E']". Undefined unless
 * every part is an id. `idOf` takes an id as the table spells it, and `isName` any id or name in any letter case.
 */
export function splitLooseList(
  cell: string,
  idOf: (word: string) => string | undefined,
  isName: (text: string) => boolean,
): { ids: string[]; isRunTogether: boolean } | undefined {
  if (isNone(cell) || isName(cell)) return undefined;
  const list = /^[[({].*[\])}]$/s.test(cell) ? cell.slice(1, -1).replace(/['"]/g, '') : cell.replace(/\.$/, '');
  const ids: string[] = [];
  let isRunTogether = false;
  for (const part of list.split(/[,;\n]/)) {
    const words = part.match(/\S+/g) ?? [];
    if (words.length > 1 && isName(part.trim())) return undefined;
    for (const [place, word] of words.entries()) {
      const id = idOf(word);
      if (id !== undefined) ids.push(id);
      else if (isAnd(word) && ids.length > 0 && place < words.length - 1) {
        // In "1 + 2", the 2 is a lag.
        if (word === '+' && /^\d/.test(words[place + 1])) return undefined;
      } else if (isName(word)) return undefined;
      else {
        for (const piece of word.replace(OTHER_SEPARATORS, '\n').split(/\n|[-+.](?=\p{L})/u)) {
          const whole = idOf(piece);
          const letters = whole === undefined ? splitLetters(piece, idOf) : [whole];
          if (!letters || (whole === undefined && letters.some((letter) => ids.includes(letter)))) return undefined;
          isRunTogether ||= letters.length > 1;
          ids.push(...letters);
        }
      }
    }
  }
  return { ids, isRunTogether };
}

function splitLetters(word: string, idOf: (word: string) => string | undefined): string[] | undefined {
  if (!/^\p{L}{0,60}$/u.test(word) || /^.?(FS|SF)$/.test(word)) return undefined;
  const letters = [...word];
  return new Set(letters).size === letters.length && letters.every(idOf) ? letters : undefined;
}
