import { parseNumber, timeUnitOf } from './cells';

const ACTIVITY =
  '(activity|activities|act|tasks?|jobs?|step|work package|vorgang|aufgabe|aktivitat|tatigkeit|tache|activite|tarea|actividad)';
const NUMBER = '(id|no|nr|n|num|number|nummer|numero|code|codigo|key|#|identifier|kennung)';
const LINK = (words: string) =>
  `((immediate|direct|direkter?|unmittelbarer?) ?)?(${words})( ?(s|ids?|activit(y|ies)|tasks?|immediate?s?|inmediat[ao]s?))?( ?\\d+)?`;

/**
 * Patterns for what a heading means, matched against its `plainForm`. An `activity` column holds the id or the name,
 * whichever no other column holds.
 */
const MEANINGS = {
  id: `(${ACTIVITY}s? ?)?${NUMBER}|${NUMBER} (de )?(la )?${ACTIVITY}`,
  activity: ACTIVITY,
  name: `(${ACTIVITY}s? ?)?(name|title|label)|bezeichnung|libelle|(nom|nombre)( de( la| l)? ${ACTIVITY})?`,
  description: `(${ACTIVITY}s? ?)?(description|beschreibung)|descripcion|designation`,
  duration: `((${ACTIVITY}s?|estimated|expected|normal|processing) ?)?(durations?|dur|time|length|dauer|zeit|duree|duracion|tiempo)( (in |en )?(?!lag)\\p{L}+)?`,
  predecessors: LINK(
    'predecessors?|preds?|depends ?on|depends|dependenc(y|ies)|deps|after|preceded by|preceding|precedences?|prerequisites?|blocked by|vorga?e?nger|predecesseurs?|antecedents?|anteriorites?|predecesor(as?|es)?|precedentes?|depende de',
  ),
  successors: LINK('successors?|succs?|followed by|precedes|before|blocks|nachfolger|successeurs?|sucesor(as?|es)?'),
  lag: '((time|link|min|minimum) )?lags?( time)?( (in )?(hours|days|weeks))?( ?\\d+)?|lag lead|lead lag|zeitabstand|decalage',
  lead: 'lead',
  linkType:
    '(link|dependency|relation|relationship|predecessor) ?types?( ?\\d+)?|type of (link|dependency|relationship)|anordnungsbeziehung',
  // These may as well be about the activity, so their cells decide.
  type: '(type|link|relation|relationship|typ|art|tipo)( ?\\d+)?',
  release:
    '(release( ?(time|date|day))?|ready time|(start )?not before|available from|start no earlier than|snet)( (in )?(hours|days|weeks))?',
  earliestStart: 'earliest start( time| date| day)?',
  // What the critical path method computes.
  result: '(early|earliest|late|latest) (start|finish|end)( date| time)?|es|ef|ls|lf|((total|free) )?(slack|float)',
  outline: 'outline level|gliederungsebene|niveau hierarchique|nivel de esquema',
  wbs: 'wbs',
  resourceNames: 'resources?( names?)?',
  units: 'quantity|qty',
  optimistic: 'optimistic( time)?',
  likely: 'most likely( time)?',
  pessimistic: 'pessimistic( time)?',
  from: 'from( node)?',
  to: 'to( node)?',
  unit: 'unit',
  // Other columns that planning tools export. They may hold numbers, but never demands.
  remark:
    '((actual|baseline) )?(start|finish|end)( date| time)?|(percent )?complete|unique id|notes?|comments?|anfang|ende|debut|fin|comienzo|inicio',
};

export type Meaning = keyof typeof MEANINGS;

const PATTERNS = Object.entries(MEANINGS).map(
  ([meaning, words]) => [meaning, new RegExp(`^(${words})$`, 'u')] as const,
);

/** In lower case, without accents, punctuation or what stands in brackets. */
function plainForm(text: string): string {
  return text
    .slice(0, 100)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|[º°]|\(.*?\)|\[.*?\]/gu, '')
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();
}

/** "Crew (4)", "Crew [4]" or "Crew (max. 4)". */
export function splitCapacity(heading: string): { name: string; capacity: string } | undefined {
  if (heading.length > 500) return undefined;
  const match = /[([（]\s*(?:(?:cap\p{L}*|kap\p{L}*|max\p{L}*|limit)[.:= ]*)?(-?\d[\d.,' ]*)[)\]）]$/iu.exec(heading);
  return match ? { name: heading.slice(0, match.index).trim(), capacity: match[1].trim() } : undefined;
}

/** The unit in "Duration (days)" or "Hours". */
export function unitInHeading(heading: string): string | undefined {
  const words = heading.split(/[^\p{L}]+/u);
  return words.map(timeUnitOf).find((unit, index) => unit && (words.length > 1 || words[index].length > 2));
}

export function meaningOf(heading: string): Meaning | undefined {
  if (splitCapacity(heading)) return undefined;
  const plain = plainForm(heading);
  const meaning = PATTERNS.find(([, pattern]) => pattern.test(plain))?.[0] as Meaning | undefined;
  return meaning ?? (plain.length > 3 && timeUnitOf(plain) ? 'duration' : undefined);
}

const ESSENTIAL: readonly Meaning[] = [
  'id',
  'activity',
  'name',
  'description',
  'duration',
  'predecessors',
  'successors',
];

/** How many of a task table's headings a row holds; 0 if it is no header. */
export function headerScore(cells: readonly string[]): number {
  const filled = cells.slice(0, 200).flatMap((cell) => cell.trim() || []);
  const meanings = new Set(filled.map(meaningOf));
  const score = ESSENTIAL.filter((meaning) => meanings.has(meaning)).length;
  if (score > 2) return score;
  if (filled.length < 2 || filled.some((cell) => parseNumber(cell) !== undefined)) return 0;
  return score === 2 || meanings.has('duration') ? score : 0;
}

export function isHeaderRow(cells: readonly string[]): boolean {
  return headerScore(cells) > 0;
}

export const isCapacityLabel = (text: string) =>
  /^((resource|max|maximum) )?(capacity|capacities|cap|availability|available|limits?|max|kapazita?e?t(en)?|verfugbar(keit)?|capacites?|disponibilite|capacidad(es)?|disponible)$/.test(
    plainForm(text),
  );

export const isTotalLabel = (text: string) =>
  /^((grand |sub ?)?totals?|total duration|sum|summe|gesamt(summe)?|insgesamt|somme|suma)$/.test(plainForm(text));
