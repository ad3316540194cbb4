import { flatten } from '../../kernel/flat-project';
import type { Project } from '../../project/model';
import { runPass } from '../../rules/pass';
import { ruleFor } from '../../rules/registry';
import { parallelScheme } from '../../sgs/parallel';
import { serialScheme } from '../../sgs/serial';
import type { Chooser } from '../../sgs/stage';
import type { Sampler, SamplingSettings } from './sampler';

export interface Candidates {
  readonly eligible: readonly number[];
  /** The rule's value for each of `eligible`. */
  readonly values: readonly number[];
}

/** One choice of a pass. */
export interface Draw extends Candidates {
  readonly activity: number;
  readonly start: number;
}

export interface Replay {
  /** The pass's choices in order. For a large project, only the first ones. */
  readonly draws: readonly Draw[];
  /** Where the pass was cut off, if that is among `draws`: this finish plus this tail reached the cutoff. */
  readonly cut?: { readonly activity: number; readonly finish: number; readonly tail: number };
}

const MAX_DRAWS = 300;
const MAX_VALUES = 5000;

/**
 * Replays the sampler's last pass with a scheme in `sgs/`, to recover the eligible sets and values that fast passes do
 * not record.
 */
export function replay(project: Project, settings: SamplingSettings, { order, seed }: Sampler, cutoff: number): Replay {
  const rule = ruleFor(settings.scheme, settings.rule);
  const { tails } = flatten(project);
  const repeat: Chooser = (decision) => ({
    activity: order[decision.index],
    reason: 'list',
    values: decision.eligible.map((activity) => rule.value(activity, decision, seed)),
    tied: [],
  });
  const draws: Draw[] = [];
  let size = 0;
  for (const { eligible, placement } of (settings.scheme === 'serial' ? serialScheme : parallelScheme)(
    project,
    repeat,
  )) {
    if (!placement) continue;
    const { activity, values } = placement.choice;
    const { start, finish } = placement;
    draws.push({ eligible, values, activity, start });
    if (finish + tails[activity] >= cutoff) return { draws, cut: { activity, finish, tail: tails[activity] } };
    size += eligible.length;
    if (draws.length >= MAX_DRAWS || size >= MAX_VALUES) break;
  }
  return { draws };
}

/** The first eligible set, which is the same in every pass. */
export function firstChoice(project: Project, settings: SamplingSettings): Candidates {
  // With release times, the parallel scheme may find nothing to choose at 0.
  for (const { eligible, placement } of runPass(project, settings)) {
    if (placement) return { eligible, values: placement.choice.values };
  }
  return { eligible: [], values: [] };
}
