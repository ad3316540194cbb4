import { Chip } from '@app/charts/prose/Chip';
import { say, strong } from '@app/charts/prose/sentence';
import { Table } from '@app/ui/Table';
import { criticalPath } from '@core/project/critical-path';
import { type Project, UNSCHEDULED } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { makespanOf } from '@core/schedule/schedule';
import { isForced, type PairOrder } from '@core/search/other/constraint-analysis';
import type { LcbaReport } from '@core/search/other/lcba';
import { plural } from '@core/text';
import type { MechanismProps } from '../mechanism';
import { EarlyStarts } from '../passes/EarlyStarts';
import { ExplainedFigure } from '../passes/ExplainedFigure';
import { PassGantt } from '../passes/PassGantt';
import { explainAnalysis } from './explain-analysis';

function OrderCell({ project, order }: { project: Project; order: PairOrder }) {
  const { first, second, finish, excess } = order;
  return (
    <>
      <Chip project={project} activity={first} /> → <Chip project={project} activity={second} />{' '}
      <span className={excess > 0 ? 'whitespace-nowrap text-bad' : 'whitespace-nowrap text-good'}>
        {formatTime(project, finish)} {excess > 0 ? '>' : '≤'} {formatTime(project, finish - excess)}
      </span>
    </>
  );
}

export function Lcba({ project, report }: MechanismProps<LcbaReport>) {
  if (!report) {
    const sentence = say`The target starts at the critical path length, ${strong(formatTime(project, criticalPath(project).length))}, and gives each activity a latest finish. Wherever two candidates cannot start together, both of their orders are tested against it.`;
    return (
      <ExplainedFigure project={project} sentence={sentence}>
        <EarlyStarts project={project} />
      </ExplainedFigure>
    );
  }
  const { analyses, starts, makespan, rule, forcedCount, place } = report;
  const chart = { project, starts, horizon: makespan, label: 'The schedule of the pass' };
  const analysis = analyses.at(place);
  if (!analysis) {
    const forced = forcedCount > 0 ? plural(forcedCount, 'order') : 'no order';
    return (
      <ExplainedFigure
        project={project}
        sentence={say`The pass forced ${forced}, and ends with a makespan of ${strong(formatTime(project, makespan))}.`}
      >
        <PassGantt
          {...chart}
          markers={[{ time: makespan, label: `Makespan ${formatTime(project, makespan)}`, kind: 'makespan' }]}
        />
      </ExplainedFigure>
    );
  }
  const { time, target, candidates, chosen, clashes, clashCount } = analysis;
  const stateOf = (j: number) => {
    if (j === chosen) return 'chosen';
    return candidates.includes(j) ? 'eligible' : undefined;
  };
  // The candidates stand at the time of the analysis, where their clash shows. Later activities are not placed yet.
  const soFar = starts.map((start, j) => (candidates.includes(j) ? time : start > time ? UNSCHEDULED : start));
  return (
    <ExplainedFigure project={project} sentence={explainAnalysis(project, analysis, rule)}>
      <PassGantt
        {...chart}
        starts={soFar}
        horizon={Math.max(target, makespanOf(project, soFar))}
        stateOf={stateOf}
        markers={[
          { time: target, label: `Target ${formatTime(project, target)}`, kind: 'goal' },
          { time, label: `t = ${formatTime(project, time)}`, kind: 'clock' },
        ]}
      />
      <div className="shrink-0 desk:min-w-76 desk:basis-1/3 presenting:min-w-min presenting:basis-84">
        <Table
          label="Pairs that cannot start together"
          className="[&_td]:h-6.5 presenting:[&_td]:whitespace-normal"
          rows={clashes}
          columns={[
            {
              heading: 'One order',
              align: 'left',
              cell: ({ better }) => <OrderCell project={project} order={better} />,
            },
            { heading: 'The other', align: 'left', cell: ({ worse }) => <OrderCell project={project} order={worse} /> },
            {
              heading: 'Verdict',
              cell: (clash) => (isForced(clash) ? 'forced' : 'open'),
              cellProps: (clash) => ({ className: isForced(clash) ? 'font-semibold' : 'text-faint' }),
            },
          ]}
        />
        <p className="mt-1 px-1.5 text-xs text-faint">
          {clashCount > clashes.length && `And ${plural(clashCount - clashes.length, 'more pair')}. `}
          {clashCount > 0
            ? 'Each order compares the second activity’s earliest finish with the latest that the target allows.'
            : 'No pair clashes here.'}
        </p>
      </div>
    </ExplainedFigure>
  );
}
