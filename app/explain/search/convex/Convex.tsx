import { type Sentence, say, strong } from '@app/charts/prose/sentence';
import { seriesStyle } from '@app/charts/series';
import { maxOf } from '@core/numbers';
import { makespanOf } from '@core/schedule/schedule';
import { type Blend, CONVEX_RULES, type ConvexReport } from '@core/search/multi-pass/convex';
import { formatNumber } from '@core/text';
import type { MechanismProps } from '../mechanism';
import { EarlyStarts } from '../passes/EarlyStarts';
import { ExplainedFigure } from '../passes/ExplainedFigure';
import { PassGantt } from '../passes/PassGantt';

const INTRODUCTION = say`Each rule is scaled from 0, for its most urgent activity, to 1. A pass weighs the rules, and takes the activity with the least weighted sum. First each rule runs alone; then the weights are drawn at random.`;

function explain({ recent, best }: ConvexReport): Sentence {
  const { pass, weights, makespan } = recent[recent.length - 1];
  const terms = weights.flatMap((weight, i) => (weight >= 0.005 ? [`${weight.toFixed(2)} ${CONVEX_RULES[i]}`] : []));
  const verdict =
    best.pass === pass
      ? 'the best so far'
      : `no better than the ${formatNumber(best.makespan)} of pass ${formatNumber(best.pass)}`;
  return say`Pass ${formatNumber(pass)} takes the least ${strong(terms[0])}${terms.slice(1).flatMap((term) => [' + ', strong(term)])}, with each rule scaled from 0 (most urgent) to 1. That gives a makespan of ${strong(formatNumber(makespan))}, ${verdict}.`;
}

function BlendRow({ blend, title, current }: { blend: Blend; title: string; current?: boolean }) {
  return (
    <tr aria-current={current}>
      <th scope="row" className="text-left font-[inherit]">
        {title}
      </th>
      {blend.weights.map((weight, i) => (
        <td key={CONVEX_RULES[i]} className="relative h-6">
          {weight.toFixed(2)}
          <span
            className="absolute right-1 bottom-0 h-1 rounded-full"
            style={{ width: `${weight * 85}%`, background: seriesStyle(i).color }}
          />
        </td>
      ))}
      <td className="font-semibold">{formatNumber(blend.makespan)}</td>
    </tr>
  );
}

export function Convex({ project, report }: MechanismProps<ConvexReport>) {
  const length = report ? makespanOf(project, report.starts) : 0;
  return (
    <ExplainedFigure project={project} sentence={report ? explain(report) : INTRODUCTION}>
      <div className="shrink-0 desk:w-[46%]">
        <table aria-label="Weights" className="data-table max-sm:text-xs">
          <thead>
            <tr>
              <th className="text-left">Pass</th>
              {CONVEX_RULES.map((rule) => (
                <th key={rule}>{rule}</th>
              ))}
              <th>Result</th>
            </tr>
          </thead>
          {report && (
            <>
              <tbody>
                {report.recent.map((blend, place, { length: count }) => (
                  <BlendRow
                    key={blend.pass}
                    blend={blend}
                    title={formatNumber(blend.pass)}
                    current={place === count - 1}
                  />
                ))}
              </tbody>
              <tbody className="bg-good-tint">
                <BlendRow blend={report.best} title="Best" />
              </tbody>
            </>
          )}
        </table>
      </div>
      {report ? (
        <PassGantt
          project={project}
          label="The schedule of the latest weights"
          starts={report.starts}
          horizon={maxOf(report.recent, ({ makespan }) => makespan, length)}
          markers={[
            { time: length, label: `This pass: ${formatNumber(length)}`, kind: 'makespan' },
            { time: report.best.makespan, label: 'Best', kind: 'goal' },
          ]}
        />
      ) : (
        <EarlyStarts project={project} />
      )}
    </ExplainedFigure>
  );
}
