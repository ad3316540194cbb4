import { LIMITS } from '../limits';
import { formatNumber, quote } from '../text';
import type { ProjectData, Ticks } from './model';
import { refine } from './ticks';
import type { Fault } from './validate';

/** A number of the project, with where it stands. */
interface Quantity extends Omit<Fault, 'message' | 'cycle'> {
  readonly value: number;
}

type Visit = (value: number, field: Fault['field'], activity?: number, resource?: number) => void;

const VISITORS: Record<keyof Ticks, (data: ProjectData, visit: Visit) => void> = {
  time({ activities }, visit) {
    activities.forEach(({ duration, release, links = [] }, activity) => {
      visit(duration, 'duration', activity);
      if (release) visit(release, 'release', activity);
      for (const { lag } of links) visit(lag, 'predecessors', activity);
    });
  },
  amount({ resources, activities }, visit) {
    for (const [resource, { capacity }] of resources.entries()) visit(capacity, 'capacity', undefined, resource);
    activities.forEach(({ demands }, activity) => {
      for (let resource = 0; resource < demands.length; resource++)
        visit(demands[resource], 'demand', activity, resource);
    });
  },
};

const TICK_LIMITS = { time: LIMITS.duration, amount: LIMITS.capacity };

/** The ticks per unit that make every time, or every amount, whole. Or the first fraction that needs too many. */
function countTicks(data: ProjectData, kind: keyof Ticks): { ticks: number; largest: number; tooFine?: Quantity } {
  const limit = TICK_LIMITS[kind];
  let largest = 1;
  const fractions: Quantity[] = [];
  VISITORS[kind](data, (value, field, activity, resource) => {
    // Other checks report what is not a number or is past the limit.
    if (!(Math.abs(value) <= limit)) return;
    largest = Math.max(largest, Math.abs(value));
    if (!Number.isInteger(value)) fractions.push({ value, field, activity, resource });
  });
  let ticks = 1;
  for (const fraction of fractions) {
    ticks = refine(ticks, fraction.value);
    if (Math.round(ticks * largest) > limit) return { ticks, largest, tooFine: fraction };
  }
  return { ticks, largest };
}

/** The data must have no faults. */
export const ticksOf = (data: ProjectData): Ticks => ({
  time: countTicks(data, 'time').ticks,
  amount: countTicks(data, 'amount').ticks,
});

/** Returns the ticks that it counted, which hold if it found no fault. */
export function* findFractionFaults(data: ProjectData): Generator<Fault, Ticks> {
  const counted = { time: 1, amount: 1 };
  for (const kind of ['time', 'amount'] as const) {
    const { ticks, tooFine, largest } = countTicks(data, kind);
    counted[kind] = ticks;
    if (!tooFine) continue;
    const { value, ...place } = tooFine;
    const id = quote(data.activities[place.activity ?? 0]?.id ?? '');
    const resource = quote(data.resources[place.resource ?? 0]?.name ?? '');
    const subjects: Partial<Record<Fault['field'], string>> = {
      duration: `The duration of ${id}`,
      release: `The release time of ${id}`,
      predecessors: `A lag of ${id}`,
      demand: `The demand of ${id} for ${resource}`,
      capacity: `The capacity of ${resource}`,
    };
    const message = `${subjects[place.field]} is ${value}, a fraction too fine for the limits: in steps that hold it and the other fractions exactly, ${largest} would be over ${formatNumber(TICK_LIMITS[kind])} steps. Round it.`;
    yield { ...place, message };
  }
  return counted;
}
