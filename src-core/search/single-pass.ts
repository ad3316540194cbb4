import type { Pass } from '../rules/pass';
import { passName, schemeName } from '../rules/pass-name';
import { findRule, RULES } from '../rules/registry';
import { SCHEMES } from '../sgs/stage';
import { capitalise } from '../text';
import { LINK_FEATURES, type Method, recordPass } from './method';

export function singlePass(pass: Pass): Method {
  const title = `${capitalise(schemeName(pass))} scheme, ${pass.list ? 'activity list' : findRule(pass.rule).title}`;
  return {
    id: passName(pass),
    title,
    variant: { scheme: pass.scheme, rule: pass.rule, representation: '' },
    kind: {
      prefix: pass.scheme,
      title,
      family: 'single-pass',
      supports: LINK_FEATURES,
      about: 'One pass of a scheme under one rule.',
      *run(search) {
        recordPass(search, pass);
        yield;
      },
    },
  };
}

/** Every built-in rule under each scheme that can run it. */
export const RULE_PASSES: readonly Pass[] = SCHEMES.flatMap((scheme) =>
  RULES.filter(({ schemes }) => schemes.includes(scheme)).map(({ id }) => ({ scheme, rule: id })),
);

/** The passes that do not run forward. LFT stands for every rule. */
export const DIRECTED_PASSES: readonly Pass[] = (['backward', 'bidirectional'] as const).flatMap((direction) =>
  SCHEMES.map((scheme) => ({ scheme, direction, rule: 'LFT' })),
);
