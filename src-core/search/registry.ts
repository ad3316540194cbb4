import { InputError } from '../input-error';
import { parsePassName } from '../rules/pass-name';
import { ruleFor } from '../rules/registry';
import { SCHEMES } from '../sgs/stage';
import { quote } from '../text';
import { METHOD_KINDS } from './kinds';
import { FAMILIES, type Method, type MethodKind, type Variant } from './method';
import { DIRECTED_PASSES, RULE_PASSES, singlePass } from './single-pass';

/** Makes a method of `kind`. Parts that `wanted` lacks, or that do not apply to this kind, take defaults. */
export function methodOf(kind: MethodKind, wanted: Partial<Variant> = {}): Method {
  const { prefix, slots } = kind;
  const representations = typeof slots === 'object' ? slots.representations : [];
  const { scheme = 'serial', rule = 'LFT' } = typeof slots === 'string' ? wanted : {};
  const representation = representations.find((name) => name === wanted.representation) ?? representations[0] ?? '';
  const parts =
    slots === 'scheme' ? [scheme] : slots === 'scheme:rule' ? [scheme, rule] : slots ? [representation] : [];
  return {
    id: [prefix, ...parts].join(':'),
    title: [kind.title, ...parts.map((part) => (part === representation ? part.replace('-', ' ') : part))].join(', '),
    kind,
    variant: { scheme, rule: slots === 'scheme:rule' ? rule : 'LFT', representation },
  };
}

function variantsOf({ slots }: MethodKind): Partial<Variant>[] {
  if (typeof slots === 'object') return slots.representations.map((representation) => ({ representation }));
  return slots ? SCHEMES.map((scheme) => ({ scheme })) : [{}];
}

/** Every method by family. Where a name takes a rule, LFT stands for them all. */
export const METHODS: readonly Method[] = [
  ...[...RULE_PASSES, ...DIRECTED_PASSES].map(singlePass),
  ...Object.keys(FAMILIES)
    .flatMap((family) => METHOD_KINDS.filter((kind) => kind.family === family))
    .flatMap((kind) => variantsOf(kind).map((variant) => methodOf(kind, variant))),
];

/** Finds a method by name, ignoring letter case. Throws an InputError if there is none. */
export function findMethod(name: string): Method {
  const pass = parsePassName(name);
  if (pass) return singlePass(pass);

  const spelled = `${name.trim().toLowerCase()}:`;
  const [kind] = METHOD_KINDS.filter(({ prefix }) => spelled.startsWith(`${prefix}:`)).sort(
    (a, b) => b.prefix.length - a.prefix.length,
  );
  const [first = '', ...rest] = kind ? name.trim().split(':').slice(kind.prefix.split(':').length) : [];
  const word = first.trim().toLowerCase();
  const scheme = SCHEMES.find((candidate) => candidate === word);
  if (kind?.slots === 'scheme:rule' && scheme && rest.length > 0) {
    return methodOf(kind, { scheme, rule: ruleFor(scheme, rest.join(':')).id });
  }
  const method = kind && methodOf(kind, { scheme, representation: word });
  if (method && `${method.id}:` === spelled) return method;

  const head = spelled.slice(0, spelled.indexOf(':') + 1);
  const alike = METHODS.filter(({ id }) => `${id}:`.startsWith(head)).map(({ id }) => id);
  const hint = alike.length > 0 ? alike.join(', ') : 'serial:LFT, rbrs:parallel:WCS, ga:activity-list or exact';
  throw new InputError(`There is no method ${quote(name)}. Try ${hint}.`);
}
