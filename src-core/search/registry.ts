import { InputError } from '../input-error';
import { parsePassName } from '../sgs/pass-name';
import { quote } from '../text';
import { exact } from './exact/exact';
import type { Method } from './method';
import { RULE_PASSES, singlePass } from './single-pass';

export const METHODS: readonly Method[] = [...RULE_PASSES.map(singlePass), exact];

/** Letter case is free. Throws an InputError if `name` names nothing that can run. */
export function findMethod(name: string): Method {
  const pass = parsePassName(name);
  const method = pass ? singlePass(pass) : METHODS.find(({ id }) => id.toLowerCase() === name.trim().toLowerCase());
  if (method) return method;
  throw new InputError(`There is no method ${quote(name)}. Try serial:LFT, parallel:WCS, list:2,4,1,6,3,5 or exact.`);
}
