import { countAtMost } from '../../numbers';
import type { Project } from '../../project/model';

/** The relations of a pair i < j. An open pair is a disjunction if the two cannot run together, and flexible otherwise. */
export const OPEN = 0;
export const PARALLEL = 1;
/** i → j. */
export const FORWARD = 2;
/** j → i. */
export const BACKWARD = 3;
const RELATIONS = 4;

/**
 * A sorted list with one number, which encodes pair and relation, for each pair that is not open. The project's own
 * arcs are conjunctions without an entry.
 */
export type ScheduleScheme = number[];

/** Larger than any activity index, so that one number can encode a pair. */
const PAIR_BASE = 2 ** 20;

export const pairOf = (a: number, b: number) => Math.min(a, b) * PAIR_BASE + Math.max(a, b);
export const lowerOf = (pair: number) => Math.floor(pair / PAIR_BASE);
export const higherOf = (pair: number) => pair % PAIR_BASE;
export const pairIn = (entry: number) => Math.floor(entry / RELATIONS);
export const relationIn = (entry: number) => entry % RELATIONS;
export const conjunction = (from: number, to: number) => (from < to ? FORWARD : BACKWARD);

/** The pair's two activities. For a conjunction, the predecessor comes first. */
export function endsOf(pair: number, relation: number): [number, number] {
  return relation === BACKWARD ? [higherOf(pair), lowerOf(pair)] : [lowerOf(pair), higherOf(pair)];
}

export function relationOf(scheme: ScheduleScheme, pair: number): number {
  const place = countAtMost(scheme, pair * RELATIONS);
  return pairIn(scheme[place]) === pair ? relationIn(scheme[place]) : OPEN;
}

export function setRelation(scheme: ScheduleScheme, pair: number, relation: number): void {
  const place = countAtMost(scheme, pair * RELATIONS);
  if (pairIn(scheme[place]) === pair) scheme.splice(place, 1);
  if (relation !== OPEN) scheme.splice(place, 0, pair * RELATIONS + relation);
}

export function canOverlap({ activities, resources }: Project, a: number, b: number): boolean {
  return resources.every(({ capacity }, k) => activities[a].holds[k] + activities[b].holds[k] <= capacity);
}

/** Flags all direct and indirect successors, or predecessors, of `activity` along arcs and conjunctions. */
export function reachedFrom(
  { activities }: Project,
  scheme: ScheduleScheme,
  activity: number,
  side: 'successors' | 'predecessors',
): Uint8Array {
  const added = new Map<number, number[]>();
  for (const entry of scheme) {
    if (relationIn(entry) === PARALLEL) continue;
    const ends = endsOf(pairIn(entry), relationIn(entry));
    const [from, to] = side === 'successors' ? ends : ends.reverse();
    added.set(from, [...(added.get(from) ?? []), to]);
  }
  const reached = new Uint8Array(activities.length);
  const stack = [activity];
  const visit = (next: number) => {
    if (!reached[next]) stack.push(next);
    reached[next] = 1;
  };
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    activities[node][side].forEach(visit);
    added.get(node)?.forEach(visit);
  }
  return reached;
}
