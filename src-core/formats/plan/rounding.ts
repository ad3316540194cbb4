import { findFractionFaults } from '../../project/fractions';
import type { ProjectData } from '../../project/model';
import { plural } from '../../text';

type Round = (value: number) => number;

const ROUNDINGS = {
  Times: (data: ProjectData, round: Round): ProjectData => ({
    ...data,
    activities: data.activities.map(({ duration, release, links, ...activity }) => ({
      ...activity,
      duration: round(duration),
      ...(release && { release: round(release) }),
      ...(links && { links: links.map((link) => ({ ...link, lag: round(link.lag) })) }),
    })),
  }),
  Units: (data: ProjectData, round: Round): ProjectData => ({
    ...data,
    resources: data.resources.map((resource) => ({ ...resource, capacity: round(resource.capacity) })),
    activities: data.activities.map((activity) => ({ ...activity, demands: activity.demands.map(round) })),
  }),
};

const isTooFine = (data: ProjectData, kind: keyof typeof ROUNDINGS) =>
  [...findFractionFaults(data)].some(({ field }) => ['demand', 'capacity'].includes(field) === (kind === 'Units'));

/** Planning tools compute values such as 0.142857143 units. Where the limits cannot hold them all, they are rounded. */
export function roundedToFit(exact: ProjectData): { data: ProjectData; notes: string[] } {
  let data = exact;
  const notes: string[] = [];
  for (const kind of ['Times', 'Units'] as const) {
    const before = data;
    let places = 5;
    while (places > 0 && isTooFine(data, kind)) {
      const scale = 10 ** --places;
      // What takes time or needs a resource must still do so.
      data = ROUNDINGS[kind](before, (value) => (Math.round(value * scale) || Math.sign(value)) / scale);
    }
    if (data !== before)
      notes.push(
        `${kind} are rounded to ${plural(places, 'decimal place')}, as their fractions are too fine for the limits.`,
      );
  }
  return { data, notes };
}
