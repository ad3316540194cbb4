import { memoize } from '../../memo';
import type { Project } from '../../project/model';
import { type Decision, SCHEMES, type Scheme } from '../../sgs/stage';
import { listWords, plural, quote } from '../../text';
import { formatValue, type Rule } from '../rule';
import { evaluate, formatExpression, type Reference, referencesIn } from './expression';
import { FormulaError } from './formula-error';
import type { Formula } from './parse';
import type { NamedValue } from './vocabulary';

const MAX_QUANTITY_LENGTH = 24;
const SIGNIFICANT_DIGITS = 12;
/** A formula that uses values of several bases is classified by the first of these, like the built-in rules. */
const BASES = ['resource', 'network', 'time'] as const;

function ticksPerUnit({ ticks }: Project, unit: NamedValue['unit']): number {
  if (!ticks || !unit) return 1;
  return unit === 'work' ? ticks.time * ticks.amount : ticks[unit];
}

export function formulaRule(formula: Formula): Rule {
  const { id, takes, expression } = formula;
  const references = referencesIn(expression);
  const used = references.map(({ named }) => named);
  const text = formatExpression(expression, { typeset: true });
  const dynamic = used.some(({ timing }) => timing === 'dynamic');

  const resourcesIn = memoize(
    (project: Project) => new Map(references.map((reference) => [reference, resourceOf(formula, reference, project)])),
  );
  const reader = (j: number, decision: Decision, seed: number) => (reference: Reference) => {
    const k = resourcesIn(decision.project).get(reference);
    const { value, ofResource } = reference.named;
    const count = k !== undefined && ofResource ? ofResource(j, decision, k) : value(j, decision, seed);
    return count / ticksPerUnit(decision.project, reference.named.unit);
  };
  const compute: Rule['value'] = (j, decision, seed) => {
    const value = evaluate(expression, reader(j, decision, seed), ticksPerUnit(decision.project, 'work'));
    if (Number.isNaN(value)) return takes === 'min' ? Infinity : -Infinity;
    // Rounding lets 0.1 * 3 tie with 0.3, as it does on paper.
    return Number.isInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS));
  };
  const knownValues = memoize((project: Project) => new Float64Array(project.activities.length).fill(Number.NaN));

  return {
    id,
    title: 'your own rule',
    quantity: text.length > MAX_QUANTITY_LENGTH || used.length === 0 ? 'formula value' : text,
    takes,
    formula: text,
    basis: BASES.find((basis) => used.some((named) => named.basis === basis)) ?? 'none',
    scope: used.some(({ scope }) => scope === 'global') ? 'global' : 'local',
    timing: dynamic ? 'dynamic' : 'static',
    schemes: used.some(({ needsClock }) => needsClock) ? ['parallel'] : SCHEMES,
    inChapter: false,
    seeded: used.some(({ name }) => name === 'random'),
    value(j, decision, seed) {
      if (dynamic) return compute(j, decision, seed);
      const known = knownValues(decision.project);
      if (Number.isNaN(known[j])) known[j] = compute(j, decision, seed);
      return known[j];
    },
    calculation(j, decision, seed) {
      const read = reader(j, decision, seed);
      const numbers = formatExpression(expression, {
        typeset: true,
        reference: (reference) => formatValue({}, decision.project, read(reference)).replaceAll(',', ''),
      });
      return Number.isNaN(evaluate(expression, read, ticksPerUnit(decision.project, 'work')))
        ? `${numbers} (undefined, so it ranks last)`
        : numbers;
    },
  };
}

/** Throws a FormulaError at the first name that has no value in `scheme`. */
export function checkScheme({ expression, source }: Formula, scheme: Scheme): void {
  const timed = scheme === 'serial' && referencesIn(expression).find(({ named }) => named.needsClock);
  if (!timed) return;
  const reason = `Only the parallel scheme has a clock, so a formula with ${quote(timed.named.name)} cannot run in the serial scheme.`;
  throw new FormulaError(reason, source, timed.span);
}

function resourceOf({ source }: Formula, { resource, span }: Reference, { resources }: Project): number | undefined {
  if (resource === undefined) return undefined;
  const names = resources.map(({ name }) => name);
  const k = typeof resource === 'number' ? resource - 1 : placeOfName(names, resource);
  if (k >= 0 && k < names.length) return k;
  const known = `${plural(names.length, 'resource')}${names.length > 0 ? `: ${listWords(names.map(quote))}` : ''}`;
  const wanted = typeof resource === 'number' ? resource : quote(resource);
  throw new FormulaError(`There is no resource ${wanted}. This project has ${known}.`, source, span);
}

function placeOfName(names: readonly string[], wanted: string): number {
  if (names.includes(wanted)) return names.indexOf(wanted);
  return names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
}
