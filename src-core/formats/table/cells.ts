import type { Amount } from '../../project/draft';

const TIME_UNITS = Object.entries({
  seconds: /^(s|secs?|seconds?|sekunden?|secondes?|segundos?)$/,
  minutes: /^(m|mins?|minutes?|minuten|minutos?)$/,
  hours: /^(h|hrs?|hours?|std|stunden?|heures?|horas?)$/,
  days: /^(d|dys?|(work(ing)? ?)?days?|t|tage?n?|j|jours?|d[ií]as?)$/,
  weeks: /^(w|wks?|weeks?|wo|wochen?|sem|semaines?|semanas?)$/,
  months: /^(mo|mons?|months?|monate?n?|mois|mes|meses)$/,
  years: /^(y|yrs?|years?|jahre?n?|ans?|años?)$/,
  periods: /^(periods?|perioden?|périodes?|per[ií]odos?)$/,
});

/** "days" for "d", "Tage" or "jours". */
export function timeUnitOf(word: string): string | undefined {
  return TIME_UNITS.find(([, spellings]) => spellings.test(word.toLowerCase()))?.[0];
}

/** Whether the text is like "1,000" or "1.000", which mean a thousand or one depending on the country. */
export const isAmbiguousNumber = (text: string) => /^[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])/.test(text);

/** Reads a decimal point or comma, and thousands grouped in a way that leaves no doubt. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().normalize('NFKC').replace('−', '-');
  if (plain.length > 40 || isAmbiguousNumber(plain)) return undefined;
  if (/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?$/i.test(plain)) return Number(plain.replace(',', '.')) + 0;
  const grouped = /^([1-9]\d{0,2}([\s'’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(plain);
  return grouped ? Number(`${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}`) : undefined;
}

/** A number with the time unit that may follow it. MS Project marks an estimate with a question mark. */
export function parseDuration(text: string): { value: number; unit?: string } | undefined {
  if (text.length > 60) return undefined;
  const [, digits, word] = /^(.*?)\s*(\p{L}[\p{L} ]*)?\.?\??$/su.exec(text.trim()) ?? [];
  const value = parseNumber(digits);
  const unit = word && timeUnitOf(word);
  return value === undefined || (word && !unit) ? undefined : { value, unit };
}

/** Parses a single cell. A unit other than days stays text, because only the whole column shows if units are mixed. */
export function parseAmount(text: string): Amount {
  const duration = parseDuration(text);
  return duration && (duration.unit ?? 'days') === 'days' ? duration.value : text.trim();
}

/** Whether a cell says "nothing". */
export const isNone = (text: string) => /^([-–—−/]*|none|n\/a|na|null|nan|keine?r?|aucune?|ningun[oa])$/i.test(text);

type Resolve = (word: string) => string | undefined;
/** False if no name of several words starts with `word`, so that longer matches need not be tried. */
type MayStartName = (word: string) => boolean;

const QUOTED = /(?<![^\s,;])"([^"]*(?:""[^"]*)*)"(?![^\s,;])/;
const MAX_NAME_WORDS = 16;

/** The ids that a cell lists. `resolve` maps an id or a name to an id; what it does not know is kept as typed. */
export function splitPredecessors(text: string, resolve: Resolve, mayStartName: MayStartName = () => true): string[] {
  const ids = text.split(QUOTED).flatMap((piece, index) => {
    if (index % 2 === 0) return splitUnquoted(piece, resolve, mayStartName);
    const word = piece.replaceAll('""', '"');
    return word === '' ? [] : (resolve(word) ?? word);
  });
  return [...new Set(ids)];
}

function splitUnquoted(text: string, resolve: Resolve, mayStartName: MayStartName): string[] {
  const parts = text.split(/[,;\n]/).flatMap((part) => part.trim() || []);
  const ids = parts.flatMap((part) => resolve(part) ?? []);
  if (ids.length === parts.length) return ids;
  const whole = resolve(text.trim());
  if (whole !== undefined) return [whole];
  return isNone(text.trim()) ? [] : matchLongestNames(text, resolve, mayStartName);
}

function matchLongestNames(text: string, resolve: Resolve, mayStartName: MayStartName): string[] {
  const words = Array.from(text.matchAll(/[^\s,;]+/g), ({ 0: word, index }) => [index, index + word.length]);
  const span = (first: number, last: number) => text.slice(words[first][0], words[last][1]);
  const ids: string[] = [];
  let unknownSince: number | undefined;
  for (let first = 0; first < words.length; first++) {
    let last = mayStartName(span(first, first)) ? Math.min(words.length, first + MAX_NAME_WORDS) - 1 : first;
    while (last >= first && resolve(span(first, last)) === undefined) last--;
    if (last >= first) {
      ids.push(resolve(span(first, last)) as string);
      first = last;
      unknownSince = undefined;
    } else if (unknownSince !== undefined && /^[^,;\n]*\p{Ll}{2}[^,;\n]*$/u.test(span(first - 1, first))) {
      // A misspelt name stays in one piece.
      ids[ids.length - 1] = span(unknownSince, first);
    } else {
      ids.push(span(first, first));
      unknownSince = first;
    }
  }
  return ids;
}

/** The inverse of `splitPredecessors`. */
export function joinPredecessors(ids: readonly string[]): string {
  return ids.map((id) => (/[\s,;"]/.test(id) || isNone(id) ? `"${id.replaceAll('"', '""')}"` : id)).join(', ');
}
