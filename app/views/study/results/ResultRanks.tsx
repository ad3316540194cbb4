import { Plot } from '@app/charts/Plot';
import { type Size, useSize } from '@app/ui/use-size';
import { friedmanFinding, pText } from '@core/study/significance/findings';
import type { FriedmanTest } from '@core/study/significance/friedman';
import { plural } from '@core/text';
import { dot, line, link, type Markish, type PlotOptions, text } from '@observablehq/plot';
import { useCallback, useRef } from 'react';
import { Finding, Footnote, NeedsTwoMethods, type PartProps } from './ResultParts';
import { type RankDiagram, rankDiagram } from './rank-diagram';
import { comparisonAt, fixed, labelsOf, type ResultsModel, unverifiedNote } from './results-model';

const INK = 'var(--color-ink)';
const SPAN = { x1: 'left', x2: 'right', y1: 'y', y2: 'y' };
const PIXELS = { type: 'identity', axis: null } as const;

export function ResultRanks({ model, budget }: PartProps) {
  const test = comparisonAt(model, budget)?.friedman;
  return test ? <Ranks model={model} test={test} /> : <NeedsTwoMethods />;
}

const label = (x: number, y: number, words: string, options: Parameters<typeof text>[1] = {}) =>
  text([[x, y]], { text: [words], ...options });

function axisMarks({ axis, ticks, ruler, isTwoSided }: RankDiagram, test: FriedmanTest, width: number): Markish[] {
  const stems = (xs: number[], y1: number, y2: number) =>
    link(
      xs.map((x) => ({ x, y1, y2 })),
      { x: 'x', y1: 'y1', y2: 'y2' },
    );
  const top = axis.y - 40;
  const friedman = `Friedman: ${isTwoSided && test.freedom > 1 ? `χ²(${test.freedom}) = ${fixed(test.statistic, 1)}, ` : ''}${pText(test.p)}`;
  return [
    link([axis], SPAN),
    stems(
      ticks.map(({ x }) => x),
      axis.y - 5,
      axis.y,
    ),
    text(ticks, { x: 'x', y: axis.y - 13, text: 'text' }),
    label(axis.left - 14, axis.y - 13, 'Mean rank', { textAnchor: 'end' }),
    label(axis.left, top, `Critical difference ${fixed(test.criticalDifference)}`, { textAnchor: 'start' }),
    ruler && [link([ruler], { ...SPAN, strokeWidth: 1.5 }), stems([ruler.left, ruler.right], ruler.y - 3, ruler.y + 3)],
    label(isTwoSided ? width - 2 : 0, top, friedman, { textAnchor: isTwoSided ? 'end' : 'start' }),
  ];
}

function methodMarks({ axis, methods, fontSize }: RankDiagram, { rows }: ResultsModel, test: FriedmanTest): Markish[] {
  return methods.map(({ method, side, edge, x, y, lines }) => {
    const { color, symbol } = rows[method].style;
    const [outward, inward] = side < 0 ? (['end', 'start'] as const) : (['start', 'end'] as const);
    return [
      line(
        [
          [x, axis.y],
          [x, y],
          [edge, y],
        ],
        { stroke: color, strokeWidth: 1.5 },
      ),
      dot([[x, axis.y]], { stroke: color, symbol, r: 4, fill: 'var(--color-panel)' }),
      label(edge - 3 * side, y - 7, fixed(test.meanRanks[method]), { textAnchor: inward }),
      lines.map((words, place) =>
        label(edge + 5 * side, y + (place - (lines.length - 1) / 2) * (fontSize + 1), words, {
          textAnchor: outward,
          fill: INK,
          fontSize,
        }),
      ),
    ];
  });
}

function Ranks({ model, test }: { model: ResultsModel; test: FriedmanTest }) {
  const box = useRef<HTMLDivElement>(null);
  const { width } = useSize(box);
  const labels = labelsOf(model);
  const finding = friedmanFinding(test, labels);
  const options = useCallback(
    (size: Size): PlotOptions => {
      const diagram = rankDiagram(test, labelsOf(model), size);
      return {
        margin: 0,
        x: PIXELS,
        y: PIXELS,
        marks: [
          axisMarks(diagram, test, size.width),
          methodMarks(diagram, model, test),
          link(diagram.bars, { ...SPAN, stroke: INK, strokeWidth: 4 }),
        ],
      };
    },
    [model, test],
  );
  return (
    <>
      <Finding>{finding}</Finding>
      <div
        ref={box}
        className="mx-3.5 flex flex-1"
        style={{ minHeight: width && rankDiagram(test, labels, { width, height: 0 }).minHeight }}
      >
        <Plot
          label={`Critical-difference diagram. ${finding}`}
          table={() => ({
            title: 'Mean ranks',
            columns: ['Method', 'Mean rank'],
            rows: test.order.map((method) => [labels[method], test.meanRanks[method]]),
          })}
          options={options}
          className="min-w-0 flex-1 text-xs! [&>button]:top-5 max-sm:[&>button]:right-auto"
        />
      </div>
      <Footnote>
        Rank 1 is the shortest mean makespan on an instance; {plural(test.instances, 'instance')}. A thick bar joins
        methods that do not differ significantly (Nemenyi’s test at 5%).{' '}
        {labels.length === 2
          ? 'For two methods this is the sign test; Wilcoxon’s in Pair by pair is stronger.'
          : 'Pair by pair can tell closer methods apart.'}{' '}
        {unverifiedNote(model)}
      </Footnote>
    </>
  );
}
