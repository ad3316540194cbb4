import type { Hold } from './blocks';

export interface UsageStep {
  readonly from: number;
  readonly to: number;
  readonly used: number;
}

/** The units in use between `from` and `to`, as steps that each differ from the one before. */
export function usageSteps(holds: readonly Hold[], from: number, to: number): UsageStep[] {
  const changes = new Map([[from, 0]]);
  const add = (time: number, units: number) => changes.set(time, (changes.get(time) ?? 0) + units);
  for (const hold of holds) {
    if (hold.to <= from || hold.from >= to) continue;
    add(Math.max(from, hold.from), hold.units);
    if (hold.to < to) add(hold.to, -hold.units);
  }
  const timeline = [...changes].filter(([time, change]) => change !== 0 || time === from).sort(([a], [b]) => a - b);
  let used = 0;
  return timeline.map(([time, change], step) => {
    used += change;
    return { from: time, to: timeline[step + 1]?.[0] ?? to, used };
  });
}
