import { ABANDONED } from '../../kernel/decoder';
import type { IterationReport, Iterations } from '../method';
import type { Search } from '../search';
import { type Replay, replay } from './draws';
import { Histogram, type HistogramData } from './histogram';
import { type SamplingSettings, samplerFor } from './sampler';

/** Consecutive passes with the same settings. */
export interface Phase extends SamplingSettings {
  /** Without a number, it lasts until the search is done. */
  readonly passes?: number;
  /** Why an adaptive method chose these settings, as a sentence. */
  readonly reason?: string;
}

export interface SamplingReport extends IterationReport, Replay {
  readonly kind: 'sampling';
  readonly phase: Phase;
  readonly passes: number;
  readonly passesCutOff: number;
  /** The last pass's makespan, unless it was cut off. */
  readonly makespan?: number;
  readonly best: number;
  /** The best makespan before the last pass. Infinite in the first. */
  readonly bestBefore: number;
  /** The makespans of the passes that were not cut off. */
  readonly histogram: HistogramData;
}

/** One pass an iteration. With `cutsOff`, a pass is dropped as soon as it cannot beat the best. */
export function* sample(search: Search, phases: readonly Phase[], cutsOff = false): Iterations {
  const { project } = search;
  const histogram = new Histogram();
  let passes = 0;
  let passesCutOff = 0;
  for (const phase of phases) {
    const sampler = samplerFor(project, phase, search.random);
    let cutoff = Infinity;
    let makespan = Infinity;
    let bestBefore = Infinity;
    const report = (): SamplingReport => ({
      kind: 'sampling',
      phase,
      passes,
      passesCutOff,
      makespan: makespan === ABANDONED ? undefined : makespan,
      best: search.makespan,
      bestBefore,
      histogram: histogram.data,
      ...replay(project, phase, sampler, cutoff),
    });
    for (let left = phase.passes ?? Infinity; left > 0; left--) {
      if (search.done) return;
      bestBefore = search.makespan;
      if (cutsOff) cutoff = bestBefore;
      makespan = search.record(sampler.starts, sampler.pass(cutoff));
      passes++;
      if (makespan === ABANDONED) passesCutOff++;
      else histogram.add(makespan);
      yield report;
    }
  }
}
