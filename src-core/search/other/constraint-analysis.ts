import type { ParallelDecoder } from '../../kernel/parallel-decoder';

/** One order of two candidates that cannot start together. */
export interface PairOrder {
  readonly first: number;
  readonly second: number;
  /** The earliest finish of `second` if `first` starts now. */
  readonly finish: number;
  /** How far that lies past the latest finish of `second`. Above 0, the order misses the target. */
  readonly excess: number;
}

export interface Clash {
  /** The order with the smaller excess. It is forced if the other misses the target. */
  readonly better: PairOrder;
  readonly worse: PairOrder;
}

/** What was concluded before one activity started. Excesses are measured against `target`. */
export interface Analysis {
  readonly time: number;
  /** The most urgent by the rule comes first. */
  readonly candidates: readonly number[];
  readonly targetBefore: number;
  readonly target: number;
  /** What raised the target: a candidate that is late even if it starts now, or two that fit in neither order. */
  readonly raisedBy: readonly number[];
  /** The forced ones come first. */
  readonly clashes: readonly Clash[];
  readonly chosen: number;
}

export const isForced = ({ worse }: Clash) => worse.excess > 0;

/** Tests each pair of `candidates`, which are eligible in `state`, against the latest finishes that the target sets. */
export function analyse(state: ParallelDecoder, candidates: readonly number[], targetBefore: number): Analysis {
  const { time } = state;
  const { durations, tails } = state.project;
  let target = targetBefore;
  let raisedBy: number[] = [];
  const raise = (needed: number, ...causes: number[]) => {
    if (needed <= target) return;
    target = needed;
    raisedBy = causes;
  };
  for (const j of candidates) raise(time + durations[j] + tails[j], j);

  const pairs: { i: number; j: number; finishI: number; finishJ: number }[] = [];
  for (const [place, i] of candidates.entries()) {
    for (const j of candidates.slice(place + 1)) {
      const together = roomForBoth(state, i, j);
      if (together === time) continue;
      const finishI = Math.min(together, time + durations[j]) + durations[i];
      const finishJ = Math.min(together, time + durations[i]) + durations[j];
      raise(Math.min(finishI + tails[i], finishJ + tails[j]), i, j);
      pairs.push({ i, j, finishI, finishJ });
    }
  }

  const order = (first: number, second: number, finish: number): PairOrder => ({
    first,
    second,
    finish,
    excess: finish + tails[second] - target,
  });
  const clashes = pairs
    .map(({ i, j, finishI, finishJ }): Clash => {
      const [one, other] = [order(i, j, finishJ), order(j, i, finishI)];
      return one.excess <= other.excess ? { better: one, worse: other } : { better: other, worse: one };
    })
    .sort((a, b) => Number(isForced(b)) - Number(isForced(a)));
  const waiting = new Set(clashes.filter(isForced).map(({ better }) => better.second));
  // Should the forced orders form a cycle, the rule breaks it.
  const chosen = candidates.find((j) => !waiting.has(j)) ?? candidates[0];
  return { time, candidates, targetBefore, target, raisedBy, clashes, chosen };
}

/** The first time at which i and j fit together beside the active activities. Infinity if they can never overlap. */
function roomForBoth(state: ParallelDecoder, i: number, j: number): number {
  const { holds, resourceCount } = state.project;
  let time = state.time;
  for (let k = 0; k < resourceCount; k++) {
    let lack = holds[i * resourceCount + k] + holds[j * resourceCount + k] - state.free[k];
    for (let place = state.activeCount - 1; lack > 0; place--) {
      if (place < 0) return Infinity;
      lack -= holds[state.active[place] * resourceCount + k];
      time = Math.max(time, state.finishes[place]);
    }
  }
  return time;
}
