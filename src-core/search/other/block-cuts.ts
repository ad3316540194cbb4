import { clamp, countAtMost } from '../../numbers';
import type { Random } from '../../random';

/** The places `from` up to `to` of an activity list. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** The places of `list`, which is in start order, before which everything has finished. Both ends are among them. */
export function findCuts(list: Int32Array, starts: ArrayLike<number>, durations: Int32Array): number[] {
  const cuts: number[] = [];
  let finish = 0;
  for (let place = 0; place < list.length; place++) {
    const start = starts[list[place]];
    if (place === 0 || finish <= start) cuts.push(place);
    finish = Math.max(finish, start + durations[list[place]]);
  }
  cuts.push(list.length);
  return cuts;
}

/** At most `most` activities: a block, with its neighbours if it is small, or else a part of a block that is too large. */
export function drawStretch(cuts: readonly number[], most: number, random: Random): Stretch {
  const count = cuts[cuts.length - 1];
  const place = random.below(count);
  const wanted = random.between(2, Math.min(most, Math.max(2, count)));
  let last = countAtMost(cuts, place);
  let first = last - 1;
  const size = () => cuts[last] - cuts[first];
  while (size() < wanted && last + 1 < cuts.length && cuts[last + 1] - cuts[first] <= most) last++;
  while (size() < wanted && first > 0 && cuts[last] - cuts[first - 1] <= most) first--;
  if (size() <= most && size() > 1) return { from: cuts[first], to: cuts[last] };
  const length = Math.min(most, count);
  const from = clamp(place - (length >> 1), 0, count - length);
  return { from, to: from + length };
}
