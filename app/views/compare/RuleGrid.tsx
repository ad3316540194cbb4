import { Thumbnail } from '@app/charts/schedule/Thumbnail';
import type { Side } from '@app/explain/pass/open-in-view';
import { usePresent } from '@app/project/present';
import { IconButton } from '@app/ui/Button';
import { type Column, Table } from '@app/ui/Table';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { maxOf, minOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import type { Pass } from '@core/rules/pass';
import { schemeName } from '@core/rules/pass-name';
import { findRule, RULES } from '@core/rules/registry';
import type { Solution } from '@core/search/solve';
import { SCHEMES, type Scheme } from '@core/sgs/stage';
import clsx from 'clsx';
import { Footprints } from 'lucide-react';
import { memo, useCallback, useState } from 'react';
import { openSideInStep } from './open-variant';
import type { RuleResult } from './rule-results';
import { SIDE_WORDS, type SideIndex, setSchedule, useCompare } from './store';
import { variantOf } from './variants';

interface RuleGridProps {
  /** The open project, without any changes. */
  readonly open: Project;
  /** The side whose variant is shown and takes the clicks. Without it, both show the same project and take turns. */
  readonly side?: SideIndex;
  readonly optimum?: Solution;
  /** Covers the results of the two runs on screen, so that stepping keeps their ending open. */
  readonly stepping: boolean;
}

const REPORT_MILLISECONDS = 250;

const showsPass = ({ pass, label }: Side, { scheme, direction, rule }: Pass) =>
  !label &&
  !pass.list &&
  !pass.overrides?.length &&
  !pass.tieRule &&
  !pass.sampling &&
  pass.scheme === scheme &&
  pass.direction === direction &&
  pass.rule === rule;

/** Every rule under both schemes, on one time scale. A custom rule is included while a side uses it. */
export const RuleGrid = memo(({ open, side, optimum, stepping }: RuleGridProps) => {
  const sides = useCompare((state) => state.sides);
  const presenting = usePresent((state) => state.presenting);
  const all = useCompare((state) => state.allRules) && !presenting;
  const sorted = useCompare((state) => state.bestFirst);
  const direction = useCompare((state) => (state.direction === 'forward' ? undefined : state.direction));
  const [turn, setTurn] = useState<SideIndex>(0);
  const nextSide = side ?? turn;
  const { changes } = sides[nextSide];
  const { project } = variantOf(open, changes);
  const offered = RULES.filter(({ inChapter }) => all || inChapter).map(({ id }) => id);
  const ruleList = [...new Set([...offered, ...sides.map(({ pass }) => pass.rule)])].join('\n');

  const job: WorkerJob<{ project: Project; results: RuleResult[] }> = useCallback(
    async (api, report) => {
      const results: RuleResult[] = [];
      let due = performance.now() + REPORT_MILLISECONDS;
      for (const rule of ruleList.split('\n')) {
        for (const scheme of findRule(rule).schemes) {
          const result = await api.ruleResult(project, { scheme, rule, ...(direction && { direction }) });
          if (result) results.push(result);
          if (performance.now() < due) continue;
          report({ project, results: [...results] });
          due = performance.now() + REPORT_MILLISECONDS;
        }
      }
      return { project, results };
    },
    [project, ruleList, direction],
  );
  const { value, done } = useWorkerResult(job);
  const results = value?.project === project ? value.results.filter(({ pass }) => pass.direction === direction) : [];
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
    setSchedule(nextSide, { pass });
    setTurn(nextSide === 0 ? 1 : 0);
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
        const picked = SIDE_WORDS.filter((_, index) => (side ?? index) === index && showsPass(sides[index], pass));
        const covered = stepping && picked.length > 0;
        return (
          <>
            <div className="rounded-lg px-2 pt-0.5 pb-1.5 group-hover:bg-well">
              <span className="flex items-baseline gap-1.5">
                <strong className="text-sm">{covered ? '?' : formatTime(project, makespan)}</strong>
                <span className="flex-1 text-left text-xs text-accent">{picked.join(', ').toLowerCase()}</span>
                {!covered && <Gap project={project} makespan={makespan} optimum={optimum} />}
              </span>
              <Thumbnail
                project={project}
                starts={starts}
                horizon={horizon}
                className={clsx('h-10 w-full presenting:h-13', covered && 'invisible')}
              />
            </div>
            <button
              type="button"
              aria-label={`${schemeName(pass)} ${rule}: ${covered ? 'shown at the last step' : `makespan ${formatTime(project, makespan)}`}`}
              aria-pressed={picked.length > 0}
              title={`Show on the ${SIDE_WORDS[nextSide].toLowerCase()}`}
              className="absolute inset-0 size-full rounded-lg border-2 border-transparent aria-pressed:border-accent"
              onClick={() => pick(pass)}
            />
            <IconButton
              icon={Footprints}
              look="quiet"
              label={`Open ${schemeName(pass)} ${rule} in Step`}
              className="absolute right-1 bottom-1 bg-panel opacity-0 group-hover:opacity-100 focus:opacity-100 pointer-coarse:opacity-100"
              onClick={() => openSideInStep(open, { pass, changes })}
            />
          </>
        );
      },
    }),
  );
  // A projector is too narrow for all rules in a row.
  const half = Math.ceil(ruleColumns.length / 2);
  const tables = presenting ? [ruleColumns.slice(0, half), ruleColumns.slice(half)] : [ruleColumns];
  return tables.map((columns) => (
    <Table
      key={presenting ? columns[0].key : 'all'}
      plain
      label="Every rule under both schemes"
      className="w-full table-fixed border-separate border-spacing-x-1 border-spacing-y-0.5 text-[13px] [&_tbody_tr]:h-17"
      style={presenting ? undefined : { minWidth: 64 + 124 * rules.length }}
      rows={SCHEMES}
      columns={[
        { headingClass: 'w-14', rowHeader: true, className: 'text-left capitalize', cell: (scheme) => scheme },
        ...columns,
      ]}
    />
  ));
});

/** How far a makespan lies above the optimum. Until the optimum is proven, this is a range. */
function Gap({ project, makespan, optimum }: { project: Project; makespan: number; optimum?: Solution }) {
  if (!optimum) return null;
  const [min, max] = [Math.max(0, makespan - optimum.makespan), makespan - optimum.lowerBound];
  return (
    <span className={clsx('text-xs whitespace-nowrap', max === 0 ? 'text-good' : 'text-faint')}>
      {max === 0
        ? '✓ optimal'
        : min === max
          ? `+${formatTime(project, max)}`
          : `+${formatTime(project, min)}…${formatTime(project, max)}`}
    </span>
  );
}
