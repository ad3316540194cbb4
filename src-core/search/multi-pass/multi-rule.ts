import { ABANDONED } from '../../kernel/decoder';
import { type Starts, UNSCHEDULED } from '../../project/model';
import { runPass } from '../../rules/pass';
import { RULES } from '../../rules/registry';
import { makespanOf } from '../../schedule/schedule';
import type { Scheme } from '../../sgs/stage';
import { fastPass } from '../fast-pass';
import { type IterationReport, LINK_FEATURES, type MethodKind } from '../method';

export interface MultiRuleReport extends IterationReport {
  readonly kind: 'multi-rule';
  /** In the order of `ruleSequence`. */
  readonly passes: readonly { readonly rule: string; readonly makespan: number; readonly starts: Starts }[];
}

/** The strong rules, best first on the benchmark sets. */
const LEADERS: Readonly<Record<Scheme, readonly string[]>> = {
  serial: ['LST', 'LFT', 'MTS', 'MSLK-D', 'MSLK', 'GRPW'],
  parallel: ['WCS', 'ACS', 'IRSM', 'LFT', 'LST', 'MTS', 'RSM', 'MSLK-D', 'MSLK', 'GRPW'],
};

/** A pass of a large project can take long, so it yields this often to let the caller pause or stop. */
const STAGES_PER_YIELD = 256;

/** Every deterministic rule that `scheme` can run, in the order in which they are tried. */
export function ruleSequence(scheme: Scheme): string[] {
  const ids = RULES.filter(({ schemes, seeded }) => schemes.includes(scheme) && !seeded).map(({ id }) => id);
  return [...new Set([...LEADERS[scheme], ...ids])];
}

export const multiRule: MethodKind = {
  prefix: 'multi-rule',
  title: 'Multi-rule',
  family: 'multi-pass',
  supports: LINK_FEATURES,
  about:
    'No priority rule wins on every project. This method runs the scheme once with each rule, the strongest rules first, and keeps the shortest schedule.',
  slots: 'scheme',
  *run(search, { scheme }) {
    const { project } = search;
    const passes: MultiRuleReport['passes'][number][] = [];
    const report = (): MultiRuleReport => ({ kind: 'multi-rule', passes: [...passes] });
    for (const rule of ruleSequence(scheme)) {
      if (search.done) return;
      const fast = fastPass(project, { scheme, rule });
      const starts = fast?.starts ?? project.activities.map(() => UNSCHEDULED);
      let stages = 0;
      for (const { placement } of fast ? [] : runPass(project, { scheme, rule })) {
        if (placement) starts[placement.choice.activity] = placement.start;
        if (passes.length === 0) continue;
        if (++stages % STAGES_PER_YIELD === 0) yield report;
        if (!search.done) continue;
        search.record(starts, ABANDONED);
        return;
      }
      const makespan = makespanOf(project, starts);
      search.record(starts, makespan);
      passes.push({ rule, makespan, starts });
      yield report;
    }
  },
};
