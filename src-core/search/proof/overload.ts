// Energetic reasoning: an interval in which the work that cannot be done elsewhere exceeds what a resource offers.
import { sumOf } from '../../numbers';
import type { Project } from '../../project/model';
import type { Windows } from './windows';

export interface Part {
  readonly activity: number;
  /** How long the activity runs inside the interval, at least. */
  readonly length: number;
  /** That length times its demand. */
  readonly work: number;
}

export interface Overload {
  readonly kind: 'overload';
  readonly resource: number;
  readonly from: number;
  readonly to: number;
  /** As few as overflow the interval, by earliest start. */
  readonly parts: readonly Part[];
}

/** If any interval overflows, one of these does (Baptiste, Le Pape & Nuijten 1999). */
function* intervalsOf({ activities }: Project, { earliest, latest }: Windows): Generator<[number, number]> {
  const froms = new Set(activities.flatMap(({ duration }, j) => [earliest[j], latest[j], earliest[j] + duration]));
  const tos = new Set(
    activities.flatMap(({ duration }, j) => [latest[j] + duration, earliest[j] + duration, latest[j]]),
  );
  for (const from of froms) for (const to of tos) yield [from, to];
  for (const sum of new Set(activities.map(({ duration }, j) => earliest[j] + latest[j] + duration))) {
    for (const from of froms) yield [from, sum - from];
    for (const to of tos) yield [sum - to, to];
  }
}

/** The overload that names the fewest activities, and of those the one that overflows by the greatest share. */
export function findOverload(project: Project, windows: Windows): Overload | undefined {
  const { activities, resources } = project;
  const { earliest, latest } = windows;
  let best: Overload | undefined;
  let bestLoad = 0;
  for (const [from, to] of intervalsOf(project, windows)) {
    if (from < 0 || to <= from) continue;
    const lengths = activities.map(({ duration }, j) =>
      Math.max(0, Math.min(duration, to - from, earliest[j] + duration - from, to - latest[j])),
    );
    for (const [resource, { capacity }] of resources.entries()) {
      const offered = capacity * (to - from);
      let work = sumOf(lengths.keys(), (j) => lengths[j] * activities[j].holds[resource]);
      // Past 2^53 the sum is rounded, and proves nothing.
      if (work <= offered || !Number.isSafeInteger(work)) continue;
      const parts = lengths
        .map((length, activity) => ({ activity, length, work: length * activities[activity].holds[resource] }))
        .sort((a, b) => a.work - b.work);
      while (work - parts[0].work > offered) work -= parts.splice(0, 1)[0].work;
      const fewer = (best?.parts.length ?? Infinity) - parts.length;
      if (fewer < 0 || (fewer === 0 && work / offered <= bestLoad)) continue;
      parts.sort((a, b) => earliest[a.activity] - earliest[b.activity] || a.activity - b.activity);
      best = { kind: 'overload', resource, from, to, parts };
      bestLoad = work / offered;
    }
  }
  return best;
}
