import { Thumbnail } from '@app/charts/schedule/Thumbnail';
import { openInStep, type Side } from '@app/explain/pass/open-in-view';
import { IconButton } from '@app/ui/Button';
import { type Column, Table } from '@app/ui/Table';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { maxOf, minOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { findRule, RULES } from '@core/rules/registry';
import type { Solution } from '@core/search/solve';
import { SCHEMES, type Scheme } from '@core/sgs/stage';
import clsx from 'clsx';
import { Footprints } from 'lucide-react';
import { memo, useCallback, useState } from 'react';
import type { RuleResult } from './rule-results';
import { SIDE_WORDS } from './SideControls';
import { type SideIndex, setSide, useCompare } from './store';

interface RuleGridProps {
  readonly project: Project;
  readonly optimum?: Solution;
  readonly all: boolean;
  readonly sorted: boolean;
}

const REPORT_MILLISECONDS = 250;

const showsPass = ({ pass, label }: Side, { scheme, rule }: Pass) =>
  !label &&
  !pass.list &&
  !pass.overrides?.length &&
  !pass.tieRule &&
  !pass.sampling &&
  pass.scheme === scheme &&
  pass.rule === rule;

/** Every rule under both schemes, on one time scale. A custom rule is included while a side uses it. */
export const RuleGrid = memo(({ project, optimum, all, sorted }: RuleGridProps) => {
  const sides = useCompare((state) => state.sides);
  const [nextSide, setNextSide] = useState<SideIndex>(0);
  const offered = RULES.filter(({ inChapter }) => all || inChapter).map(({ id }) => id);
  const ruleList = [...new Set([...offered, ...sides.map(({ pass }) => pass.rule)])].join('\n');

  const job: WorkerJob<{ project: Project; results: RuleResult[] }> = useCallback(
    async (api, report) => {
      const results: RuleResult[] = [];
      let due = performance.now() + REPORT_MILLISECONDS;
      for (const rule of ruleList.split('\n')) {
        for (const scheme of findRule(rule).schemes) {
          const result = await api.ruleResult(project, { scheme, rule });
          if (result) results.push(result);
          if (performance.now() < due) continue;
          report({ project, results: [...results] });
          due = performance.now() + REPORT_MILLISECONDS;
        }
      }
      return { project, results };
    },
    [project, ruleList],
  );
  const { value, done } = useWorkerResult(job);
  const results = value?.project === project ? value.results : [];
  const bestOf = (rule: string) =>
    minOf(
      results.filter(({ pass }) => pass.rule === rule),
      ({ makespan }) => makespan,
      Number.MAX_VALUE,
    );
  const rules = ruleList
    .split('\n')
    .sort((a, b) => (sorted ? bestOf(a) - bestOf(b) : 0))
    .map(findRule);
  const horizon = maxOf(results, ({ makespan }) => makespan, 1);

  const pick = (pass: Pass) => {
    setSide(nextSide, { pass });
    setNextSide(nextSide === 0 ? 1 : 0);
  };
  const resultOf = (scheme: Scheme, rule: string) =>
    results.find(({ pass }) => pass.scheme === scheme && pass.rule === rule);
  const ruleColumns = rules.map(
    ({ id: rule, title, schemes }): Column<Scheme> => ({
      key: rule,
      heading: rule,
      headingProps: { title, className: 'truncate px-2 text-left' },
      cellProps: (scheme) => ({ className: resultOf(scheme, rule) ? 'group relative p-0' : 'text-center text-faint' }),
      cell: (scheme) => {
        const result = resultOf(scheme, rule);
        if (!result) return schemes.includes(scheme) ? (done ? 'cannot run here' : '…') : 'parallel only';
        const { pass, makespan, starts } = result;
        const picked = SIDE_WORDS.filter((_, index) => showsPass(sides[index], pass));
        return (
          <>
            <div className="rounded-lg px-2 pt-0.5 pb-1.5 group-hover:bg-well">
              <span className="flex items-baseline gap-1.5">
                <strong className="text-sm">{makespan}</strong>
                <span className="flex-1 text-left text-xs text-accent">{picked.join(', ').toLowerCase()}</span>
                <Gap makespan={makespan} optimum={optimum} />
              </span>
              <Thumbnail project={project} starts={starts} horizon={horizon} className="h-10 w-full" />
            </div>
            <button
              type="button"
              aria-label={`${scheme} ${rule}: makespan ${makespan}`}
              aria-pressed={picked.length > 0}
              title={`Show on the ${SIDE_WORDS[nextSide].toLowerCase()}`}
              className="absolute inset-0 size-full rounded-lg border-2 border-transparent aria-pressed:border-accent"
              onClick={() => pick(pass)}
            />
            <IconButton
              icon={Footprints}
              look="quiet"
              label={`Open ${scheme} ${rule} in Step`}
              className="absolute right-1 bottom-1 bg-panel opacity-0 group-hover:opacity-100 focus:opacity-100 pointer-coarse:opacity-100"
              onClick={() => openInStep(pass)}
            />
          </>
        );
      },
    }),
  );
  return (
    <Table
      plain
      label="Every rule under both schemes"
      className="w-full table-fixed border-separate border-spacing-x-1 border-spacing-y-0.5 text-[13px] [&_tbody_tr]:h-17"
      style={{ minWidth: 64 + 124 * rules.length }}
      rows={SCHEMES}
      columns={[
        { headingClass: 'w-14', rowHeader: true, className: 'text-left capitalize', cell: (scheme) => scheme },
        ...ruleColumns,
      ]}
    />
  );
});

/** How far a makespan lies above the optimum. Until the optimum is proven, this is a range. */
function Gap({ makespan, optimum }: { makespan: number; optimum?: Solution }) {
  if (!optimum) return null;
  const [min, max] = [Math.max(0, makespan - optimum.makespan), makespan - optimum.lowerBound];
  return (
    <span className={clsx('text-xs whitespace-nowrap', max === 0 ? 'text-good' : 'text-faint')}>
      {max === 0 ? '✓ optimal' : min === max ? `+${max}` : `+${min}…${max}`}
    </span>
  );
}
