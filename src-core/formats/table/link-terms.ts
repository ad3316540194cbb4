import type { LinkType } from '../../project/model';
import { elapsedDaysIn, timeUnitOf } from './cells';

/** What a cell says of a link besides the other activity. */
export interface LinkTerms {
  readonly type?: LinkType;
  /** As typed, such as "-1 day" or "50%". */
  readonly lag?: string;
}

/** In English, then as MS Project writes them in German, French and Spanish. */
const TYPE_CODES: Record<LinkType, readonly string[]> = {
  FS: ['FS', 'EA', 'FD', 'FC'],
  SS: ['SS', 'AA', 'DD', 'CC'],
  FF: ['FF', 'EE'],
  SF: ['SF', 'AE', 'DF', 'CF'],
};
const TYPE_OF_CODE = new Map(
  Object.entries(TYPE_CODES).flatMap(([type, codes]) => codes.map((code) => [code, type as LinkType])),
);

export const TYPE_CODE = [...TYPE_OF_CODE.keys()].join('|');
const TYPE_IN_WORDS = '(?:start|finish)[ -]?(?:to)?[ -]?(?:start|finish)';

/** Reads "SS", "ss" or "Start-to-start (SS)". */
export function parseLinkType(text: string): LinkType | undefined {
  const words = /^(start|finish)[ -]?(?:to)?[ -]?(start|finish)(?: \(\w\w\))?$/i.exec(text);
  return TYPE_OF_CODE.get((words ? words[1][0] + words[2][0] : text).toUpperCase());
}

const TERMS = new RegExp(
  `^(${TYPE_CODE}|${TYPE_IN_WORDS})?([ ,;:=]*(?:lag[ :=]*)?)([+−–-]?) ?((?:\\d+(?:[.,]\\d+)?|\\.\\d+) ?(%|\\p{L}[\\p{L} ]*)?\\.?\\??)?$`,
  'iu',
);

/** Reads what follows an id: "SS", "+2", "FS-1 day", "SS+50%" or "(SS, 2)". */
export function parseTerms(text: string): LinkTerms | undefined {
  const bracketed = /^[([](.*)[)\]]$/.exec(text)?.[1].trim();
  const [, code, gap, sign, amount, unit] = TERMS.exec(bracketed ?? text) ?? [];
  if (amount ? unit && unit !== '%' && !timeUnitOf(unit) && !elapsedDaysIn(unit) : !code || gap || sign)
    return undefined;
  // Outside brackets, a comma starts the next item of the list.
  if (bracketed === undefined && /[,;]/.test(gap)) return undefined;
  if (!code && !sign && !/lag/i.test(gap)) return undefined;
  return { type: code ? parseLinkType(code) : undefined, lag: amount && `${sign && sign !== '+' ? '-' : ''}${amount}` };
}
