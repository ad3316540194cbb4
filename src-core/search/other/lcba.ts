import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { criticalPath } from '../../project/critical-path';
import type { Starts } from '../../project/model';
import { type IterationReport, LINK_FEATURES, type MethodKind } from '../method';
import { staticKeys } from '../static-keys';
import { type Analysis, analyse, isForced } from './constraint-analysis';

export interface LcbaReport extends IterationReport {
  readonly kind: 'lcba';
  readonly rule: string;
  /** The first choices at which candidates conflicted or the target grew, each with its first few conflicts. */
  readonly analyses: readonly (Analysis & { readonly clashCount: number })[];
  readonly forcedCount: number;
  readonly starts: Starts;
  readonly makespan: number;
  /** The analysis that this iteration is about. The last iteration has none, and shows the result. */
  readonly place: number;
}

/** The number of pairs is quadratic, so only this many of the most urgent candidates are tested. */
const MAX_CANDIDATES = 24;
const MAX_SHOWN_ANALYSES = 150;
const MAX_SHOWN_CLASHES = 5;

function mostUrgent({ eligible, eligibleCount }: ParallelDecoder, keys: Float64Array): number[] {
  const urgent: number[] = [];
  for (const j of eligible.subarray(0, eligibleCount)) {
    let place = urgent.length;
    while (place > 0 && (keys[j] - keys[urgent[place - 1]] || j - urgent[place - 1]) < 0) place--;
    if (place === MAX_CANDIDATES) continue;
    urgent.splice(place, 0, j);
    if (urgent.length > MAX_CANDIDATES) urgent.pop();
  }
  return urgent;
}

export const lcba: MethodKind = {
  prefix: 'lcba',
  title: 'Local constraint based analysis',
  family: 'other',
  supports: LINK_FEATURES,
  about:
    'One pass of the parallel scheme, in the style of Özdamar and Ulusoy. If two candidates cannot start together and only one order meets the target makespan, that order is forced. If neither does, the target grows. A rule settles the rest.',
  parameters: () => [
    {
      key: 'rule',
      label: 'Rule',
      about: 'Chooses among the candidates that no forced order holds back.',
      options: { LST: 'LST', LFT: 'LFT', MTS: 'MTS', MSLK: 'MSLK', GRPW: 'GRPW', SPT: 'SPT' },
      default: 'LST',
    },
  ],
  *run(search, _, values) {
    const { project } = search;
    const rule = String(values.rule);
    const keys = staticKeys(project, rule);
    const decoder = new ParallelDecoder(project);
    const analyses: LcbaReport['analyses'][number][] = [];
    let target = criticalPath(project).length;
    let forcedCount = 0;
    const makespan = decoder.decode((state) => {
      const analysis = analyse(state, mostUrgent(state, keys), target);
      const { clashes } = analysis;
      if ((clashes.length > 0 || analysis.target > target) && analyses.length < MAX_SHOWN_ANALYSES) {
        analyses.push({ ...analysis, clashes: clashes.slice(0, MAX_SHOWN_CLASHES), clashCount: clashes.length });
      }
      forcedCount += clashes.filter(isForced).length;
      target = analysis.target;
      return state.eligible.indexOf(analysis.chosen);
    });
    search.record(decoder.starts, makespan);
    const starts = [...decoder.starts];
    for (let place = 0; place <= analyses.length; place++)
      yield (): LcbaReport => ({ kind: 'lcba', rule, analyses, forcedCount, starts, makespan, place });
  },
};
