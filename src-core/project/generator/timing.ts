import { range, sumOf } from '../../numbers';
import { Random } from '../../random';
import { isPlainLink } from '../links';
import type { ActivityData, LinkData } from '../model';
import type { FullSettings } from './settings';

/** These go on from the streams in generate.ts. */
const STREAMS = { types: 5, lags: 6, releases: 7 };
const OTHER_TYPES = ['SS', 'FF', 'SF'] as const;

/** Gives a drawn value to a share of `count` places. A higher share keeps the places and values of a lower one. */
function drawFor<Value>(share: number, count: number, random: Random, draw: (random: Random, turn: number) => Value) {
  const places = share > 0 ? random.shuffled(range(count)).slice(0, Math.round(share * count)) : [];
  return new Map(places.map((place, turn) => [place, draw(random, turn)]));
}

/** Turns some arcs into links of other types or with lags, and gives some activities a release time. */
export function withTiming(activities: readonly ActivityData[], settings: FullSettings): ActivityData[] {
  const { seed, typeShare, lagShare, minLag, maxLag, releaseShare, maxRelease } = settings;
  const arcs = sumOf(activities, ({ predecessors }) => predecessors.length);
  const drawLag = (random: Random): number => random.between(minLag, maxLag) || drawLag(random);
  const types = drawFor(typeShare, arcs, new Random(seed, STREAMS.types), (_, turn) => OTHER_TYPES[turn % 3]);
  const lags = drawFor(lagShare, arcs, new Random(seed, STREAMS.lags), drawLag);
  const releases = drawFor(releaseShare, activities.length, new Random(seed, STREAMS.releases), (random) =>
    random.between(1, maxRelease),
  );
  let arc = 0;
  return activities.map((activity, j) => {
    const links = activity.predecessors.map(
      (predecessor, place): LinkData => ({
        predecessor,
        type: types.get(arc + place) ?? 'FS',
        lag: lags.get(arc + place) ?? 0,
      }),
    );
    arc += links.length;
    return {
      ...activity,
      predecessors: links.filter(isPlainLink).map(({ predecessor }) => predecessor),
      links: links.filter((link) => !isPlainLink(link)),
      release: releases.get(j),
    };
  });
}
