import { clamp, countAtMost } from '../../numbers';
import type { Random } from '../../random';

/** The places `from` up to `to` of an activity list. */
export interface Segment {
  readonly from: number;
  readonly to: number;
}

/**
 * Finds the places in `list`, which is in start order, where all earlier activities have finished. Includes both ends.
 */
export function findCuts(list: Int32Array, starts: ArrayLike<number>, durations: Int32Array): number[] {
  const cuts: number[] = [];
  let finish = 0;
  let latestStart = 0;
  for (let place = 0; place < list.length; place++) {
    const start = starts[list[place]];
    // An activity that starts before its predecessor stands later in the list, and may span a cut that is noted already.
    while (start < latestStart && cuts.length > 1 && starts[list[cuts[cuts.length - 1]]] > start) cuts.pop();
    if (place === 0 || finish <= start) cuts.push(place);
    latestStart = Math.max(latestStart, start);
    finish = Math.max(finish, start + durations[list[place]]);
  }
  cuts.push(list.length);
  return cuts;
}

/**
 * Draws at most `maxSize` activities to reschedule: a block, a small block with its neighbours, or part of a large one.
 */
export function drawSegment(cuts: readonly number[], maxSize: number, random: Random): Segment {
  const count = cuts[cuts.length - 1];
  const place = random.below(count);
  const wanted = random.between(2, Math.min(maxSize, Math.max(2, count)));
  let last = countAtMost(cuts, place);
  let first = last - 1;
  const size = () => cuts[last] - cuts[first];
  while (size() < wanted && last + 1 < cuts.length && cuts[last + 1] - cuts[first] <= maxSize) last++;
  while (size() < wanted && first > 0 && cuts[last] - cuts[first - 1] <= maxSize) first--;
  if (size() <= maxSize && size() > 1) return { from: cuts[first], to: cuts[last] };
  const length = Math.min(maxSize, count);
  const from = clamp(place - (length >> 1), 0, count - length);
  return { from, to: from + length };
}
