import type { Pass } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import type { Scheme } from '@core/sgs/stage';

export const DEFAULT_RULE = 'LFT';

/** `pass` under another scheme, without the rules that this scheme cannot run. */
export function withScheme(pass: Pass, scheme: Scheme): Pass {
  const suited = (rule?: string) => (rule && findRule(rule).schemes.includes(scheme) ? rule : undefined);
  return {
    ...pass,
    scheme,
    rule: suited(pass.rule) ?? DEFAULT_RULE,
    tieRule: suited(pass.tieRule),
    overrides: undefined,
  };
}
