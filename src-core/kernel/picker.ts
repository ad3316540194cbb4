/** What a picker sees at one choice. */
export interface EligibleSet {
  /** The first `eligibleCount` entries are D_g, in no particular order. */
  readonly eligible: Int32Array;
  readonly eligibleCount: number;
  /** How many choices came before this one. */
  readonly decisions: number;
}

/** The fast decoders' form of a chooser. Returns an index into `eligible`, and is called for a single activity too. */
export type Picker<State = EligibleSet> = (state: State) => number;

/** Picks the smallest key, or with `sign` -1 the largest. Ties go to the activity that stands first in the project. */
export function pickByKey({ eligible, eligibleCount }: EligibleSet, keys: Float64Array, sign: 1 | -1 = 1): number {
  let best = 0;
  for (let place = 1; place < eligibleCount; place++) {
    const lead = sign * (keys[eligible[best]] - keys[eligible[place]]);
    if (lead > 0 || (lead === 0 && eligible[place] < eligible[best])) best = place;
  }
  return best;
}
