import { countSchema } from '@app/project/links/linked-stores';
import { isRuleId } from '@core/rules/registry';
import { MAX_ALPHA, MAX_EPSILON, SAMPLING_SCHEMES } from '@core/rules/sampling';
import * as v from 'valibot';

export const cursorSchema = v.object({ row: countSchema, line: v.optional(countSchema) });

const upTo = (largest: number) => v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(largest)));

const samplingSchema = v.object({
  scheme: v.picklist(SAMPLING_SCHEMES),
  alpha: upTo(MAX_ALPHA),
  epsilon: upTo(MAX_EPSILON),
});

export const passSchema = v.pipe(
  v.object({
    scheme: v.picklist(['serial', 'parallel']),
    direction: v.optional(v.picklist(['backward', 'bidirectional'])),
    rule: v.string(),
    tieRule: v.optional(v.string()),
    sampling: v.optional(samplingSchema),
    list: v.optional(v.array(v.string())),
    overrides: v.optional(v.array(v.object({ decision: countSchema, id: v.string() }))),
    seed: v.optional(v.pipe(v.number(), v.finite())),
  }),
  v.check(({ scheme, rule, tieRule = rule }) => [rule, tieRule].every((name) => isRuleId(scheme, name))),
);
