import type { Pass } from '@core/rules/pass';
import { schemeName } from '@core/rules/pass-name';
import { plural, shorten } from '@core/text';

/** Describes a pass, such as "serial scheme, LFT", adding its tie rule, sampling and overrides if it has any. */
export function describePass({ scheme, direction, rule, tieRule, list, sampling, overrides }: Pass): string {
  const ties = tieRule ? `, ties by ${shorten(tieRule, 40)}` : '';
  const chooser = list ? 'activity list' : shorten(rule, 40) + (sampling ? ', sampled' : ties);
  return `${schemeName({ scheme, direction })} scheme, ${chooser}${overrides?.length ? `, ${plural(overrides.length, 'override')}` : ''}`;
}
