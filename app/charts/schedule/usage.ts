import { memoize } from '@core/memo';
import { countAtMost, maxOf } from '@core/numbers';
import { finishOf } from '@core/schedule/schedule';
import type { SchedulePlan } from './plan';

export interface UsageStep {
  readonly from: number;
  readonly to: number;
  readonly used: number;
}

/** The units in use from time 0 on. Each step differs from the one before, and the last has no end. */
export type Usage = readonly UsageStep[];

/** Every start and finish of a plan, ascending, and the place of each activity's among them. */
export const eventsOf = memoize(({ project, starts, order }: SchedulePlan) => {
  const finishes = starts.map((_, j) => finishOf(project, starts, j));
  const times = [...new Set([0, ...order.flatMap((j) => [starts[j], finishes[j]])])].sort((a, b) => a - b);
  const placeOf = (time: number) => countAtMost(times, time) - 1;
  return { times, first: starts.map(placeOf), last: finishes.map(placeOf) };
});

export function usageOf(plan: SchedulePlan, resource: number, shown?: (activity: number) => boolean): Usage {
  const { times, first, last } = eventsOf(plan);
  const changes = new Float64Array(times.length);
  for (const j of plan.order) {
    const units = plan.project.activities[j].holds[resource];
    if (units === 0 || shown?.(j) === false) continue;
    changes[first[j]] += units;
    changes[last[j]] -= units;
  }
  const steps = [{ from: 0, to: Infinity, used: changes[0] }];
  for (let place = 1; place < times.length; place++) {
    if (changes[place] === 0) continue;
    const before = steps[steps.length - 1];
    before.to = times[place];
    steps.push({ from: times[place], to: Infinity, used: before.used + changes[place] });
  }
  return steps;
}

/** The steps between two times, cut off at both. */
export function usageBetween(usage: Usage, from: number, to: number): UsageStep[] {
  if (to <= from) return [];
  return usage
    .filter((step) => step.to > from && step.from < to)
    .map((step) => ({ from: Math.max(from, step.from), to: Math.min(to, step.to), used: step.used }));
}

export const peakOf = (usage: Usage) => maxOf(usage, ({ used }) => used, 0);
