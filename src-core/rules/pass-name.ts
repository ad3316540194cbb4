import { InputError } from '../input-error';
import { splitActivityList } from '../sgs/activity-list';
import { SCHEMES } from '../sgs/stage';
import { quote } from '../text';
import type { Pass } from './pass';
import { ruleFor } from './registry';

/**
 * Reads `SGS:RULE`, `SGS:RULE,TIE-RULE`, either after a direction, or `list:IDS`.
 * Undefined if the name is of another family.
 */
export function parsePassName(name: string): Pass | undefined {
  const [head, ...rest] = name.split(':');
  const family = head.trim().toLowerCase();
  const tail = rest.join(':');
  if (family === 'list') return { scheme: 'serial', rule: 'LFT', list: splitActivityList(tail) };
  if (family === 'backward' || family === 'bidirectional') {
    const pass = /^\s*(serial|parallel)\s*:\s*\S/i.test(tail) && parsePassName(tail);
    if (pass) return { ...pass, direction: family };
    throw new InputError(`${quote(name)} needs a scheme and a rule, as in ${family}:serial:LFT.`);
  }

  const scheme = SCHEMES.find((candidate) => candidate === family);
  if (!scheme) return undefined;
  const names = splitRules(tail);
  if (tail.trim() === '' || names.length > 2) {
    throw new InputError(`${quote(name)} needs one rule or two, as in ${scheme}:LFT or ${scheme}:LFT,SPT.`);
  }
  const [rule, tieRule] = names.map((ruleName) => ruleFor(scheme, ruleName).id);
  return { scheme, rule, ...(tieRule && { tieRule }) };
}

/** Splits at the commas outside a formula's parentheses and quotation marks. */
function splitRules(text: string): string[] {
  const names = [];
  let depth = 0;
  let start = 0;
  for (const { 0: sign, index } of text.matchAll(/"[^"]*"|'[^']*'|[(),]/g)) {
    if (sign === '(') depth++;
    if (sign === ')') depth--;
    // A comma between digits is a decimal comma. It stays, so that the formula's parser can report it.
    if (sign !== ',' || depth > 0 || /^\d,\d$/.test(text.slice(index - 1, index + 2))) continue;
    names.push(text.slice(start, index));
    start = index + 1;
  }
  return [...names, text.slice(start)];
}

export function passName({ scheme, direction, rule, tieRule, list }: Pass): string {
  if (list) return `list:${list.join(',')}`;
  return `${direction ? `${direction}:` : ''}${scheme}:${rule}${tieRule ? `,${tieRule}` : ''}`;
}

export function requirePass(name: string): Pass {
  const pass = parsePassName(name);
  if (pass) return pass;
  throw new InputError(`${quote(name)} is not a single pass. Try serial:LFT, parallel:WCS or list:2,4,1,6,3,5.`);
}

/** "serial", or "backward serial". */
export const schemeName = ({ scheme, direction }: Pick<Pass, 'scheme' | 'direction'>) =>
  direction ? `${direction} ${scheme}` : scheme;
