import { Chip } from '@app/charts/prose/Chip';
import { say, strong } from '@app/charts/prose/sentence';
import { Table } from '@app/ui/Table';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { isForced, type PairOrder } from '@core/search/other/constraint-analysis';
import type { LcbaReport } from '@core/search/other/lcba';
import { formatNumber, plural } from '@core/text';
import type { MechanismProps } from '../mechanism';
import { EarlyStarts } from '../passes/EarlyStarts';
import { ExplainedFigure, Pager, usePosition } from '../passes/ExplainedFigure';
import { PassGantt } from '../passes/PassGantt';
import { explainAnalysis } from './explain-analysis';

function OrderCell({ project, order }: { project: Project; order: PairOrder }) {
  const { first, second, finish, excess } = order;
  return (
    <>
      <Chip project={project} activity={first} /> → <Chip project={project} activity={second} />{' '}
      <span className={excess > 0 ? 'text-bad' : 'text-good'}>
        {formatNumber(finish)} {excess > 0 ? '>' : '≤'} {formatNumber(finish - excess)}
      </span>
    </>
  );
}

export function Lcba({ project, report }: MechanismProps<LcbaReport>) {
  const [place, setPlace] = usePosition(report, 0);
  if (!report) {
    const sentence = say`The target starts at the critical path length, ${strong(formatNumber(criticalPath(project).length))}, and gives each activity a latest finish. Wherever two candidates cannot start together, both of their orders are tested against it. The whole pass is one iteration; you can then go through its analyses.`;
    return (
      <ExplainedFigure project={project} sentence={sentence}>
        <EarlyStarts project={project} />
      </ExplainedFigure>
    );
  }
  const { analyses, starts, makespan, rule, forcedCount } = report;
  const chart = { project, starts, horizon: makespan, label: 'The schedule of the pass' };
  const analysis = analyses.at(place);
  if (!analysis) {
    return (
      <ExplainedFigure
        project={project}
        sentence={say`No two candidates ever clashed, so no order had to be forced. The makespan is ${strong(formatNumber(makespan))}.`}
      >
        <PassGantt {...chart} />
      </ExplainedFigure>
    );
  }
  const { time, target, candidates, chosen, clashes, clashCount } = analysis;
  const stateOf = (j: number) => {
    if (j === chosen) return 'chosen';
    if (candidates.includes(j)) return 'eligible';
    return starts[j] > time ? 'waiting' : undefined;
  };
  return (
    <ExplainedFigure
      project={project}
      sentence={explainAnalysis(analysis, rule)}
      controls={<Pager noun="analysis" place={place} count={analyses.length} onPlace={setPlace} />}
    >
      <PassGantt
        {...chart}
        stateOf={stateOf}
        markers={[
          { time: target, label: `Target ${formatNumber(target)}`, kind: 'goal' },
          { time, label: `t = ${formatNumber(time)}`, kind: 'clock' },
        ]}
      />
      <div className="shrink-0 desk:w-92">
        <Table
          label="Pairs that cannot start together"
          className="[&_td]:h-6.5"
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
            ? 'The second one’s earliest finish stands against its latest finish.'
            : 'No pair clashes here.'}{' '}
          The pass forced {plural(forcedCount, 'order')} and ended at {formatNumber(makespan)}.
        </p>
      </div>
    </ExplainedFigure>
  );
}
