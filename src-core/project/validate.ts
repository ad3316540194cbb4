import { LIMITS } from '../limits';
import { sumOf } from '../numbers';
import { formatNumber, plural, quote, shorten } from '../text';
import { ESTIMATE_POINTS, type EstimatePoint, findEstimateFault, POINT_NAMES } from './estimate';
import { findFractionFaults } from './fractions';
import { findCycle } from './graph';
import { predecessorIds } from './links';
import { type ActivityData, type Estimate, LINK_TYPES, type ProjectData, type Ticks } from './model';

export interface Fault {
  readonly field: 'size' | 'id' | 'duration' | 'estimate' | 'release' | 'demand' | 'predecessors' | 'capacity';
  readonly message: string;
  readonly activity?: number;
  readonly resource?: number;
  /** The time of an estimate that is at fault. */
  readonly point?: EstimatePoint;
  /** The activities of a cycle, in the direction of its arcs. */
  readonly cycle?: readonly number[];
}

/** Says where an activity is in its source, such as "line 4". */
export type Locate = (activity: number) => string;

const byRow: Locate = (activity) => `row ${activity + 1}`;

/** Every reason why `data` is not a valid project. Returns the ticks that the check of its fractions counted. */
export function* findFaults(data: ProjectData, locate: Locate = byRow): Generator<Fault, Ticks | undefined> {
  const sizeFault = findSizeFault(sizeOf(data));
  if (sizeFault || data.activities.length === 0) {
    yield { field: 'size', message: sizeFault ?? 'The project has no activities.' };
    if (sizeFault) return;
  }
  for (const [resource, { name, capacity }] of data.resources.entries()) {
    const cause = findNumberFault(capacity, LIMITS.capacity);
    if (cause) yield { field: 'capacity', resource, message: `The capacity of ${quote(name)} ${cause}.` };
  }
  yield* findIdFaults(data, locate);
  for (const [index, activity] of data.activities.entries()) yield* findAmountFaults(data, activity, index);
  yield* findArcFaults(data);
  return yield* findFractionFaults(data);
}

/** The counts that LIMITS applies to, of a project, its data or a draft. */
export function sizeOf(project: {
  readonly resources: readonly unknown[];
  readonly activities: readonly { readonly predecessors: readonly unknown[]; readonly links?: readonly unknown[] }[];
}) {
  const { activities, resources } = project;
  const arcs = sumOf(activities, ({ predecessors, links = [] }) => predecessors.length + links.length);
  return { activities: activities.length, resources: resources.length, arcs };
}

/** Readers call this with a file's declared counts, to refuse it before they allocate anything. */
export function findSizeFault(counts: Partial<Record<'activities' | 'arcs' | 'resources', number>>) {
  for (const what of ['activities', 'resources', 'arcs'] as const) {
    const count = counts[what] ?? 0;
    if (count > LIMITS[what]) {
      return `The project has ${formatNumber(count)} ${what}; the limit is ${formatNumber(LIMITS[what])}.`;
    }
  }
  return undefined;
}

function findNumberFault(value: number, limit: number): string | undefined {
  if (typeof value !== 'number' || Number.isNaN(value)) return 'is missing or not a number';
  if (value < 0) return `is ${value}, but cannot be negative`;
  if (value > limit) return `is ${formatNumber(value)}; the limit is ${formatNumber(limit)}`;
  return undefined;
}

function* findIdFaults({ activities }: ProjectData, locate: Locate): Generator<Fault> {
  const firstUse = new Map<string, number>();
  for (const [activity, { id }] of activities.entries()) {
    const first = firstUse.get(id);
    if (id.trim() === '') yield { field: 'id', activity, message: 'The activity has no id.' };
    else if (first === undefined) firstUse.set(id, activity);
    else {
      const message = `The id ${quote(id)} is used twice: ${locate(first)} and ${locate(activity)}.`;
      yield { field: 'id', activity, message };
    }
  }
}

function findEstimateCause(id: string, estimate: Estimate): Pick<Fault, 'point' | 'message'> | undefined {
  for (const point of ESTIMATE_POINTS) {
    const cause = findNumberFault(estimate[point], LIMITS.duration);
    if (cause) return { point, message: `The ${POINT_NAMES[point]} time of ${quote(id)} ${cause}.` };
  }
  const cause = findEstimateFault(estimate);
  const point = estimate.optimistic > estimate.likely ? 'optimistic' : 'pessimistic';
  return cause ? { point, message: `The estimates of ${quote(id)} ${cause}.` } : undefined;
}

function* findAmountFaults(
  { resources }: ProjectData,
  { id, duration, estimate, demands, release = 0, links = [] }: ActivityData,
  activity: number,
): Generator<Fault> {
  const durationCause = findNumberFault(duration, LIMITS.duration);
  if (durationCause) yield { field: 'duration', activity, message: `The duration of ${quote(id)} ${durationCause}.` };
  const estimateCause = estimate && findEstimateCause(id, estimate);
  if (estimateCause) yield { field: 'estimate', activity, ...estimateCause };
  const releaseCause = findNumberFault(release, LIMITS.duration);
  if (releaseCause) yield { field: 'release', activity, message: `The release time of ${quote(id)} ${releaseCause}.` };
  for (const { predecessor, type, lag } of links) {
    const link = `the link from ${quote(predecessor)} to ${quote(id)}`;
    const lagCause = findNumberFault(lag < 0 ? -lag : lag, LIMITS.duration);
    if (lagCause)
      yield { field: 'predecessors', activity, message: `The ${lag < 0 ? 'lead' : 'lag'} of ${link} ${lagCause}.` };
    if (!LINK_TYPES.includes(type)) {
      const message = `The type of ${link} is ${quote(String(type))}, but must be FS, SS, FF or SF.`;
      yield { field: 'predecessors', activity, message };
    }
  }
  if (demands.length !== resources.length) {
    const message = `${quote(id)} has ${plural(demands.length, 'demand')} for ${plural(resources.length, 'resource')}.`;
    yield { field: 'demand', activity, message };
    return;
  }
  for (const [resource, { name, capacity }] of resources.entries()) {
    const demand = demands[resource];
    const cause = findNumberFault(demand, LIMITS.capacity);
    if (cause) {
      yield { field: 'demand', activity, resource, message: `The demand of ${quote(id)} for ${quote(name)} ${cause}.` };
    } else if (duration > 0 && demand > capacity) {
      const message = `${quote(id)} needs ${demand} of ${quote(name)}, whose capacity is ${capacity}, so no schedule exists.`;
      yield { field: 'demand', activity, resource, message };
    }
  }
}

function* findArcFaults({ activities }: ProjectData): Generator<Fault> {
  const indexOf = new Map(activities.map(({ id }, index) => [id, index]));
  const predecessors = activities.map((): number[] => []);
  for (const [activity, data] of activities.entries()) {
    for (const id of predecessorIds(data)) {
      const index = indexOf.get(id);
      if (index !== undefined) predecessors[activity].push(index);
      else {
        const message = `${quote(data.id)} has the predecessor ${quote(id)}, but there is no such activity.`;
        yield { field: 'predecessors', activity, message };
      }
    }
  }
  // Most projects list each activity after its predecessors, which rules out a cycle.
  const isInOrder = predecessors.every((indices, activity) => indices.every((index) => index < activity));
  const cycle = isInOrder ? undefined : findCycle(predecessors);
  if (cycle) {
    const message = `The arcs form a cycle: ${describeCycle(cycle.map((index) => activities[index].id))}.`;
    yield { field: 'predecessors', activity: cycle[0], cycle, message };
  }
}

export function describeCycle(ids: readonly string[]): string {
  const shown = ids.length > 30 ? [...ids.slice(0, 20), '…', ...ids.slice(-5)] : ids;
  return [...shown, ids[0]].map((id) => shorten(id, 60)).join(' → ');
}
