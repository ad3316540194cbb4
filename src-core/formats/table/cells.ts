import type { Amount } from '../../project/draft';

const TIME_UNITS = Object.entries({
  seconds: /^(s|secs?|seconds?|sekunden?|secondes?|segundos?|secondi|saniye|秒|초)$/,
  minutes: /^(m|mins?|minutes?|minuten|minutos?|minuti|dakika|分钟|分|분)$/,
  hours: /^(h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|uren|saat|小时|小時)$/,
  days: /^(d|wd|dys?|(work(ing)? ?)?days?|t|tage?n?|j|jours?|d[ií]as?|giorn[oi]|gg|dag(en)?|gün|天|日|일)$/,
  weeks: /^(w|wks?|weeks?|wo|wochen?|sem|semaines?|semanas?|settiman[ae]|weken|hafta|周|週間?|주)$/,
  months: /^(mo|mons?|months?|monate?n?|mois|mes|meses|mês|mes[ei]|maand(en)?|个月|ヶ月|개월)$/,
  years: /^(y|yrs?|years?|jahre?n?|ans?|a[ñn]os?|ann[oi]|jaar|yıl)$/,
  periods: /^(periods?|perioden?|périodes?|per[ií]odos?)$/,
});

/** "days" for "d", "Tage" or "jours". */
export function timeUnitOf(word: string): string | undefined {
  return TIME_UNITS.find(([, spellings]) => spellings.test(word.normalize('NFKC').toLowerCase()))?.[0];
}

/** Whether the text is like "1,000" or "1.000", which mean a thousand or one depending on the country. */
export const isAmbiguousNumber = (text: string) => /^[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])/.test(text);

/** Matches "1.125" but not "1.500": a program that prints three decimals of its own accord ends on no zero. */
export const isLikelyDecimal = (text: string) => /^\d+\.\d\d[1-9]/.test(text);

/** Adds a fourth decimal to an ambiguous number, which settles that it holds no thousands. */
export const asDecimal = (text: string) => (isAmbiguousNumber(text) ? text.replace(/[.,]\d{3}/, '$&0') : text);

/** Reads a decimal point or comma, and thousands grouped in a way that leaves no doubt. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().normalize('NFKC').replace('−', '-');
  if (plain.length > 40 || isAmbiguousNumber(plain)) return undefined;
  if (/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?$/i.test(plain)) return Number(plain.replace(',', '.')) + 0;
  const grouped = /^([1-9]\d{0,2}([\s'’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(plain);
  return grouped ? Number(`${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}`) : undefined;
}

const ELAPSED_DAYS: Readonly<Record<string, number>> = {
  minutes: 1 / 1440,
  hours: 1 / 24,
  days: 1,
  weeks: 7,
  months: 30,
};

/** The calendar days in one of a unit of elapsed time, such as "edays" or "ew". */
export function elapsedDaysIn(word: string): number | undefined {
  const unit = /^(?:elapsed |e ?)(.+)$/i.exec(word)?.[1];
  return unit ? ELAPSED_DAYS[timeUnitOf(unit) ?? ''] : undefined;
}

/**
 * A number with the time unit that may follow it. MS Project marks an estimate with a question mark.
 * Elapsed time comes back in working days.
 */
export function parseDuration(text: string): { value: number; unit?: string; isElapsed?: boolean } | undefined {
  if (text.length > 60) return undefined;
  const [, digits, word] = /^(.*?)\s*(?:(\p{L}(?:[\p{L} ]*\p{L})?)(?:\(s\))?)?\.? ?\??$/su.exec(text.trim()) ?? [];
  const value = parseNumber(digits);
  if (value === undefined) return undefined;
  const unit = word && timeUnitOf(word);
  if (!word || unit) return { value, unit };
  const days = elapsedDaysIn(word);
  return days ? { value: Math.ceil((value * days * 5) / 7 - 1e-9) + 0, unit: 'days', isElapsed: true } : undefined;
}

/** Parses a single cell. A unit other than days stays text, because only the whole column shows if units are mixed. */
export function parseAmount(text: string): Amount {
  const duration = parseDuration(isLikelyDecimal(text.trim()) ? asDecimal(text.trim()) : text);
  return duration && !duration.isElapsed && (duration.unit ?? 'days') === 'days' ? duration.value : text.trim();
}

/** Whether a cell says "nothing". */
export const isNone = (text: string) =>
  /^([-–—−/]*|none|n\/a|na|null|nan|keine?r?|aucune?|ningun[oa]|nil|nenhuma?|nessun[oa]|geen|yok|brak|нет|无|無|なし|없음)$/i.test(
    text,
  );

type Resolve<Item = string> = (word: string) => Item | undefined;
/** The most words of an item that starts with `word`, so that longer matches need not be tried. */
type MaxWords = (word: string) => number;

export const QUOTED = /(?<![^\s,;])"([^"]*(?:""[^"]*)*)"(?![^\s,;])/;
export const MAX_NAME_WORDS = 16;

/** The ids that a cell lists. `resolve` maps an id or a name to an id; what it does not know is kept as typed. */
export function splitPredecessors(text: string, resolve: Resolve): string[] {
  const ids = text.split(QUOTED).flatMap((piece, index) => {
    if (index % 2 === 0) return splitList(piece, resolve, () => MAX_NAME_WORDS);
    const word = piece.replaceAll('""', '"');
    return word === '' ? [] : (resolve(word) ?? word);
  });
  return [...new Set(ids)];
}

/** What `resolve` makes of each item of a list without quotes. An item that it does not know is kept as typed. */
export function splitList<Item>(text: string, resolve: Resolve<Item>, maxWords: MaxWords): (Item | string)[] {
  const parts = text.split(/[,;\n]/).flatMap((part) => part.trim() || []);
  const items = parts.flatMap((part) => resolve(part) ?? []);
  if (items.length === parts.length) return items;
  const whole = resolve(text.trim());
  if (whole !== undefined) return [whole];
  return isNone(text.trim()) ? [] : matchLongestNames(text, resolve, maxWords);
}

export function matchLongestNames<Item>(text: string, resolve: Resolve<Item>, maxWords: MaxWords): (Item | string)[] {
  const words = Array.from(text.matchAll(/[^\s,;]+/g), ({ 0: word, index }) => [index, index + word.length]);
  const span = (first: number, last: number) => text.slice(words[first][0], words[last][1]);
  const items: (Item | string)[] = [];
  let unknownSince: number | undefined;
  for (let first = 0; first < words.length; first++) {
    let last = Math.min(words.length, first + maxWords(span(first, first))) - 1;
    while (last >= first && resolve(span(first, last)) === undefined) last--;
    if (last >= first) {
      items.push(resolve(span(first, last)) as Item);
      first = last;
      unknownSince = undefined;
    } else if (unknownSince !== undefined && /^[^,;\n]*\p{Ll}{2}[^,;\n]*$/u.test(span(first - 1, first))) {
      // A misspelt name stays in one piece.
      items[items.length - 1] = span(unknownSince, first);
    } else {
      items.push(span(first, first));
      unknownSince = first;
    }
  }
  return items;
}

export const inQuotes = (id: string) => `"${id.replaceAll('"', '""')}"`;

/** The inverse of `splitPredecessors`. */
export function joinPredecessors(ids: readonly string[]): string {
  return ids.map((id) => (/[\s,;"]/.test(id) || isNone(id) ? inQuotes(id) : id)).join(', ');
}
