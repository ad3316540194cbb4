import { memoize } from '../memo';
import { maxOf } from '../numbers';
import type { ActivityData, Link, LinkData, LinkType, Project } from './model';

export const isPlainLink = ({ type, lag }: { type: string; lag: unknown }) => type === 'FS' && lag === 0;

/** The least time from the predecessor's start to the successor's. */
export function distanceOf(
  type: LinkType,
  lag: number,
  predecessorDuration: number,
  successorDuration: number,
): number {
  return lag + (type[0] === 'F' ? predecessorDuration : 0) - (type[1] === 'F' ? successorDuration : 0);
}

/** Every link from a predecessor of `activity`, in the order of the predecessors. Two activities may have several. */
export function linksInto({ activities }: Project, activity: number): readonly Link[] {
  const { links, predecessors } = activities[activity];
  return (
    links ??
    predecessors.map((predecessor) => ({ predecessor, type: 'FS', lag: 0, distance: activities[predecessor].duration }))
  );
}

/** The least time from the start of `predecessor` to that of `successor`, over all links between them. */
export function distanceBetween({ activities }: Project, predecessor: number, successor: number): number {
  const { links } = activities[successor];
  if (!links) return activities[predecessor].duration;
  return maxOf(links, (link) => (link.predecessor === predecessor ? link.distance : -Infinity));
}

/** Every link of an activity as it was stated, the plain ones first. */
export function statedLinks<Stated>({
  predecessors,
  links = [],
}: Pick<ActivityData, 'predecessors'> & { links?: readonly Stated[] }): (Stated | LinkData)[] {
  return [...predecessors.map((predecessor): LinkData => ({ predecessor, type: 'FS', lag: 0 })), ...links];
}

/** The ids of all predecessors, whatever the type of the link. An id may stand twice. */
export function predecessorIds({
  predecessors,
  links,
}: Pick<ActivityData, 'predecessors'> & { links?: readonly { predecessor: string }[] }): readonly string[] {
  return links ? [...predecessors, ...links.map(({ predecessor }) => predecessor)] : predecessors;
}

/** "SS+1", "FF−0.5" or "SF", with the lag in the file's unit. Empty for a plain link. */
export function linkLabel(type: string, lag: number, minus = '−'): string {
  return `${isPlainLink({ type, lag }) ? '' : type}${lag > 0 ? `+${lag}` : lag < 0 ? `${minus}${-lag}` : ''}`;
}

/** What a project has beyond the chapter's model. A method or a format may not support all of it. */
export interface Features {
  /** A link that is not finish-to-start without a lag. */
  readonly lags: boolean;
  readonly releaseTimes: boolean;
  /** A link that lets an activity start before its predecessor. Neither scheme is then sure to reach the optimum. */
  readonly negativeDistances: boolean;
  readonly fractions: boolean;
}

export const featuresOf = memoize(
  ({ activities, ticks }: Project): Features => ({
    lags: activities.some(({ links }) => links),
    releaseTimes: activities.some(({ release }) => release),
    negativeDistances: activities.some(({ links }) => links?.some(({ distance }) => distance < 0)),
    fractions: ticks !== undefined,
  }),
);
