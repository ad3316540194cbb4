import type { NetworkLayout } from '@app/charts/network/layout';
import { Chip } from '@app/charts/prose/Chip';
import { Prose } from '@app/charts/prose/Prose';
import { PaperNetwork, PaperSchedule } from '@app/export/print/PaperCharts';
import { LONG_SIDE, SHORT_SIDE } from '@app/export/print/paper';
import { Notation } from '@app/ui/Notation';
import { Table } from '@app/ui/Table';
import type { Pass } from '@core/rules/pass';
import { schemeName } from '@core/rules/pass-name';
import { findRule } from '@core/rules/registry';
import { formatValue } from '@core/rules/rule';
import { formatProbability, samplingName } from '@core/rules/sampling';
import { type Candidate, rankEligible } from '../eligible-set';
import { explain } from '../explain';
import { criterion } from '../explain-choice';
import { type Frame, frameAt } from '../frame';
import { horizonOf, sceneOf } from '../scene';
import type { Run } from '../use-run';
import { finalRows, paperColumn, stageColumns, stageRows } from './paper-columns';
import { titleOf } from './title';

const CHART_WIDTH = 620;
const MAX_ELIGIBLE = 7;
const MAX_ROWS = 13;
const MAX_RESULT_ROWS = 25;

function methodOf(pass: Pass): string {
  const { rule, tieRule, sampling, list } = pass;
  const scheme = schemeName(pass);
  if (list) return `${scheme} scheme, activity list`;
  if (sampling) return `${scheme} scheme, ${samplingName(sampling.scheme)} with ${rule}`;
  return `${scheme} scheme, ${rule}${tieRule ? ` then ${tieRule}` : ''}`;
}

/** One row of the stage table as a slide. Rows count from 1, and the result follows the last. */
export function StagePage({ run, layout, row }: { run: Run; layout: NetworkLayout; row: number }) {
  const { project, pass, stages } = run;
  const frame = frameAt(run, { row }, 'stage');
  const { stage, isLast } = frame;
  // The result has no eligible set, so its table takes that room too.
  const first = Math.max(0, isLast ? stages.length - MAX_RESULT_ROWS : row - MAX_ROWS);
  return (
    <article className="flex flex-col gap-2.5 overflow-hidden" style={{ width: LONG_SIDE, height: SHORT_SIDE }}>
      <header className="flex items-baseline justify-between gap-6 border-b-2 border-ink pb-1">
        <h3 className="shrink-0 text-2xl font-bold">
          {titleOf(frame)}
          {stage?.scheme === 'parallel' && !stage.opensStage && <span className="font-normal">, continued</span>}
        </h3>
        <p className="truncate text-sm text-soft">
          {project.name} · {methodOf(pass)}
        </p>
      </header>
      <p className="line-clamp-3 h-19.5 shrink-0 content-center text-[17px] leading-6.5">
        <Prose project={project} sentence={explain(frame)} />
      </p>
      <div className="flex gap-5">
        <div className="shrink-0" style={{ width: CHART_WIDTH }}>
          <h4>
            Network{' '}
            <span className="font-normal" hidden={isLast}>
              · ringed: chosen · unfilled: eligible · dashed: waiting
              {pass.scheme === 'parallel' && ' · dotted: does not fit now'}
            </span>
          </h4>
          <PaperNetwork
            {...{ project, layout }}
            states={frame.states}
            focus={layout.dense ? frame.choice?.activity : undefined}
            width={CHART_WIDTH}
            height={220}
          />
          <h4>Schedule</h4>
          <PaperSchedule scene={sceneOf(frame)} horizon={horizonOf(frame)} width={CHART_WIDTH} height={300} />
        </div>
        <div className="min-w-0 flex-1 text-[13px]">
          {!isLast && (
            <div className="h-60">
              <EligibleSet frame={frame} />
            </div>
          )}
          <h4>Stages</h4>
          <Table
            plain
            rows={isLast && pass.direction ? finalRows(run).slice(first) : stageRows(project, stages.slice(first, row))}
            columns={stageColumns(pass.scheme, true)}
            current={row - 1 - first}
          />
        </div>
      </div>
    </article>
  );
}

function EligibleSet({ frame }: { frame: Frame }) {
  const { run, choice } = frame;
  const { project, pass } = run;
  const eligible = rankEligible(frame);
  const chosen = eligible.findIndex(({ activity }) => activity === choice?.activity);
  // The chosen one is always among those shown.
  const rows = eligible.slice(0, MAX_ELIGIBLE);
  if (chosen >= MAX_ELIGIBLE) rows[MAX_ELIGIBLE - 1] = eligible[chosen];
  const rule = findRule(pass.rule);
  return (
    <>
      <h4 className="truncate">
        <Notation>Eligible set D_g</Notation>
        {!pass.list && !pass.sampling && (
          <span className="font-normal">
            {' '}
            · {criterion(rule)}
            {frame.stage?.fromEnd && ', reversed'}
          </span>
        )}
      </h4>
      {choice ? (
        <Table
          plain
          className="table-fixed"
          rows={rows}
          current={Math.min(chosen, MAX_ELIGIBLE - 1)}
          columns={[
            paperColumn(
              'Activity',
              ({ activity }: Candidate) => <Chip project={project} activity={activity} />,
              'truncate',
            ),
            paperColumn(pass.list ? 'Place in list' : 'Value', ({ value }: Candidate) =>
              Number.isNaN(value) ? '–' : formatValue(pass.list ? {} : rule, project, value),
            ),
            pass.sampling && paperColumn('Chance', ({ probability = 0 }: Candidate) => formatProbability(probability)),
          ]}
        />
      ) : (
        <p>No activity is eligible, so nothing is placed in this stage.</p>
      )}
      {eligible.length > rows.length && <p className="mt-1 text-soft">and {eligible.length - rows.length} more</p>}
    </>
  );
}
