import { type Sentence, say, strong } from '@app/charts/prose/sentence';
import { seriesStyle } from '@app/charts/series';
import { type Column, Table } from '@app/ui/Table';
import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { makespanOf } from '@core/schedule/schedule';
import { type Blend, CONVEX_RULES, type ConvexReport } from '@core/search/multi-pass/convex';
import { formatNumber } from '@core/text';
import type { MechanismProps } from '../mechanism';
import { EarlyStarts } from '../passes/EarlyStarts';
import { ExplainedFigure } from '../passes/ExplainedFigure';
import { verdictOn } from '../passes/makespan-phrases';
import { PassGantt } from '../passes/PassGantt';

const INTRODUCTION = say`Each rule is scaled from 0, for its most urgent activity, to 1. A pass weighs the rules, and takes the activity with the least weighted sum. First each rule runs alone; then the weights are drawn at random.`;

function explain(project: Project, { recent, best }: ConvexReport, length: number): Sentence {
  const { pass, weights, makespan } = recent[recent.length - 1];
  const terms = weights.flatMap((weight, i) => (weight >= 0.005 ? [`${weight.toFixed(2)} ${CONVEX_RULES[i]}`] : []));
  const verdict =
    best.pass === pass
      ? pass === 1
        ? ''
        : ', a new best'
      : `, which ${verdictOn(makespan, best.makespan)} the ${formatTime(project, best.makespan)} of pass ${formatNumber(best.pass)}`;
  return say`Pass ${formatNumber(pass)} takes the activity with the least ${strong(terms[0])}${terms.slice(1).flatMap((term) => [' + ', strong(term)])}, with each rule scaled from 0 (most urgent) to 1. That gives a makespan of ${strong(formatTime(project, makespan))}${length > makespan ? ' once justified' : ''}${verdict}.`;
}

const WEIGHT_COLUMNS = CONVEX_RULES.map(
  (heading, i): Column<Blend> => ({
    heading,
    className: 'relative h-6',
    cell: ({ weights }) => (
      <>
        {weights[i].toFixed(2)}
        <span
          className="absolute right-1 bottom-0 h-1 rounded-full"
          style={{ width: `${weights[i] * 85}%`, background: seriesStyle(i).color }}
        />
      </>
    ),
  }),
);

export function Convex({ project, report }: MechanismProps<ConvexReport>) {
  const bestRow = report?.recent.length ?? 0;
  const length = report ? makespanOf(project, report.starts) : 0;
  return (
    <ExplainedFigure project={project} sentence={report ? explain(project, report, length) : INTRODUCTION}>
      <div className="shrink-0 desk:min-w-[46%]">
        <Table
          label="Weights"
          className="max-sm:text-xs desk:[&_td]:h-7.5 [&_tbody_tr:last-child]:bg-good-tint"
          rows={report ? [...report.recent, report.best] : []}
          current={bestRow - 1}
          columns={[
            {
              heading: 'Pass',
              align: 'left',
              rowHeader: true,
              className: 'font-[inherit]',
              cell: ({ pass }, index) => (index === bestRow ? 'Best' : formatNumber(pass)),
            },
            ...WEIGHT_COLUMNS,
            { heading: 'Result', className: 'font-semibold', cell: ({ makespan }) => formatTime(project, makespan) },
          ]}
        />
      </div>
      {report ? (
        <PassGantt
          project={project}
          label="The schedule of the latest weights"
          starts={report.starts}
          horizon={maxOf(report.recent, ({ makespan }) => makespan, length)}
          markers={[
            { time: length, label: `This pass: ${formatTime(project, length)}`, kind: 'makespan' },
            { time: report.best.makespan, label: 'Best', kind: 'goal' },
          ]}
        />
      ) : (
        <EarlyStarts project={project} />
      )}
    </ExplainedFigure>
  );
}
