import { flatten } from '../kernel/flat-project';
import { ListBuilder } from '../kernel/list-builder';
import { ParallelDecoder } from '../kernel/parallel-decoder';
import { pickByKey } from '../kernel/picker';
import { serialDecoder } from '../kernel/serial-decoder';
import type { Project } from '../project/model';
import type { Pass } from '../rules/pass';
import { ruleFor } from '../rules/registry';
import { WorstCaseSlack } from './sampling/worst-case-slack';
import { staticKeys } from './static-keys';

/** Below this many activities, a pass of the schemes that Step shows takes a few milliseconds at most. */
const LARGE_PROJECT = 200;

/**
 * The result of `pass` from the fast decoders, with the activities in the order they were chosen. On 3,000 activities
 * the schemes that Step shows take seconds, which would break a time budget. Undefined if the pass needs those schemes.
 */
export function fastPass(project: Project, pass: Pass, from = LARGE_PROJECT) {
  const count = project.activities.length;
  const { scheme, direction, tieRule, sampling, list, overrides } = pass;
  if (count < from || direction || tieRule || sampling || list || overrides) return undefined;
  const rule = ruleFor(scheme, pass.rule);
  if (rule.timing === 'dynamic' && rule.id !== 'WCS') return undefined;
  const keys = rule.id === 'WCS' ? new Float64Array(count) : staticKeys(project, pass.rule);
  if (!keys.every(Number.isFinite)) return undefined;

  const order = new Int32Array(count);
  if (scheme === 'serial') {
    const decoder = serialDecoder(project);
    decoder.decode(new ListBuilder(flatten(project)).build((state) => pickByKey(state, keys), order));
    return { starts: Array.from(decoder.starts), order };
  }
  const decoder = new ParallelDecoder(project);
  const slack = rule.id === 'WCS' ? new WorstCaseSlack(project, decoder) : undefined;
  const values = new Float64Array(count);
  decoder.decode(({ eligible, eligibleCount, decisions }) => {
    if (slack && eligibleCount > 1) {
      slack.fill(values);
      for (let place = 0; place < eligibleCount; place++) keys[eligible[place]] = values[place];
    }
    const place = pickByKey(decoder, keys);
    order[decisions] = eligible[place];
    return place;
  });
  return { starts: Array.from(decoder.starts), order };
}
