import { memoize } from '@core/memo';
import { finishOf } from '@core/schedule/schedule';
import type { SchedulePlan } from './plan';
import { type Hold, restack, stackInTurn } from './stacking';
import { eventsOf, type UsageStep } from './usage';

/** A hold at its height in the profile. It rests on `floor`, the use by the blocks under it. */
export interface Block extends Hold {
  readonly floor: readonly UsageStep[];
}

/** Stacking in turn takes quadratic time. More holds than this are stacked by their starts. */
const MAX_STACKED_IN_TURN = 400;
/** Up to this many activities, each picture is searched for an order with more rectangles. */
const MAX_RESTACKED = 40;

/** Per resource, made when first asked for. */
const stacksOf = memoize((_: SchedulePlan): Hold[][] => []);

function stackOf(plan: SchedulePlan, resource: number): Hold[] {
  const { project, starts, order } = plan;
  const holds = order.flatMap((activity) => {
    const units = project.activities[activity].holds[resource];
    return units > 0 ? { activity, from: starts[activity], to: finishOf(project, starts, activity), units } : [];
  });
  // Counted over the project, so that a run that is still arriving is stacked as it will be in the end.
  const count = project.activities.filter((activity) => activity.holds[resource] > 0).length;
  return count > MAX_STACKED_IN_TURN ? holds.sort((a, b) => a.from - b.from || b.to - a.to) : stackInTurn(holds);
}

/** The holds on `resource` that pass `filter`, from the bottom up. */
export function holdsOf(plan: SchedulePlan, resource: number, filter: (hold: Hold) => boolean = () => true): Hold[] {
  const stacks = stacksOf(plan);
  stacks[resource] ??= stackOf(plan, resource);
  const holds = stacks[resource].filter(filter);
  return plan.project.activities.length > MAX_RESTACKED ? holds : restack(holds);
}

/** Lets each hold rest on those before it, so that nothing floats and the top edge is the use. */
export function settle(plan: SchedulePlan, holds: readonly Hold[]): Block[] {
  const { times, first, last } = eventsOf(plan);
  const heights = new Float64Array(times.length);
  return holds.map(({ activity, from, to, units }) => {
    const floor: { from: number; to: number; used: number }[] = [];
    for (let place = first[activity]; place < last[activity]; place++) {
      const before = floor[floor.length - 1];
      if (before?.used === heights[place]) before.to = times[place + 1];
      else floor.push({ from: times[place], to: times[place + 1], used: heights[place] });
      heights[place] += units;
    }
    return { activity, from, to, units, floor };
  });
}
