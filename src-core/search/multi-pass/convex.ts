import { type Picker, pickByKey } from '../../kernel/picker';
import { maxOf, minOf, sumOf } from '../../numbers';
import type { Project, Starts } from '../../project/model';
import type { Random } from '../../random';
import { type IterationReport, LINK_FEATURES, type MethodKind } from '../method';
import { schemeDecoder } from '../scheme-decoder';
import { staticKeys } from '../static-keys';

export const CONVEX_RULES: readonly string[] = ['LST', 'LFT', 'MTS', 'MSLK', 'GRPW', 'GRD'];

export interface Blend {
  /** Counted from 1. */
  readonly pass: number;
  /** One for each of CONVEX_RULES. */
  readonly weights: readonly number[];
  readonly makespan: number;
}

export interface ConvexReport extends IterationReport {
  readonly kind: 'convex';
  /** The latest comes last. */
  readonly recent: readonly Blend[];
  readonly best: Blend;
  /** The schedule of the latest pass. */
  readonly starts: Starts;
}

const MAX_RECENT = 6;

/** A rule's values from 0 for its most urgent activity to 1 for its least urgent. */
export function scaledKeys(project: Project, rule: string): Float64Array {
  const keys = staticKeys(project, rule);
  const low = minOf(keys, (key) => key);
  const spread = maxOf(keys, (key) => key) - low || 1;
  return keys.map((key) => (key - low) / spread);
}

/**
 * Squared exponential draws favour combinations in which one or two rules dominate. Unsquared, all would be equally
 * likely.
 */
function drawWeights(random: Random): number[] {
  const draws = CONVEX_RULES.map(() => Math.log(1 - random.fraction()) ** 2 + Number.EPSILON);
  const total = sumOf(draws, (draw) => draw);
  return draws.map((draw) => draw / total);
}

export const convex: MethodKind = {
  prefix: 'convex',
  title: 'Convex combination',
  family: 'multi-pass',
  supports: LINK_FEATURES,
  about:
    'Scales six priority rules to a common range and blends them with weights that add up to 1. Each rule first runs alone. After that, every pass draws new weights, and so tries a new rule.',
  slots: 'scheme',
  *run(search, { scheme }) {
    const { project, random } = search;
    const decoder = schemeDecoder(project, scheme);
    const scaled = CONVEX_RULES.map((rule) => scaledKeys(project, rule));
    const keys = new Float64Array(project.activities.length);
    const pick: Picker = (state) => pickByKey(state, keys);
    const recent: Blend[] = [];
    let best: Blend = { pass: 0, weights: [], makespan: Infinity };
    const report = (): ConvexReport => ({ kind: 'convex', recent: [...recent], best, starts: [...decoder.starts] });

    for (let pass = 1; !search.done; pass++) {
      const weights = pass <= scaled.length ? scaled.map((_, i) => Number(i === pass - 1)) : drawWeights(random);
      keys.fill(0);
      for (let i = 0; i < scaled.length; i++)
        for (let j = 0; j < keys.length; j++) keys[j] += weights[i] * scaled[i][j];
      const length = decoder.decode(pick);
      const blend = { pass, weights, makespan: search.record(decoder.starts, length) };
      if (blend.makespan < best.makespan) best = blend;
      if (recent.push(blend) > MAX_RECENT) recent.shift();
      yield report;
    }
  },
};
