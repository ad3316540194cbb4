import { glides } from '@app/charts/activity-mark';
import { ChartTable } from '@app/charts/ChartTable';
import { FONT_SIZE } from '@app/charts/mark';
import { useIsSlide } from '@app/project/present';
import { Panel } from '@app/ui/Panel';
import type { RiskSummary } from '@core/risk/tally';
import { formatNumber, plural } from '@core/text';
import type { CSSProperties } from 'react';
import type { Bin } from '../bins';
import { FittedDrawing } from '../FittedDrawing';
import { inUnits, timeFormat } from '../format';
import { useRisk } from '../store';
import { makespanBins, type RollDrawing, type RollScene, rollDrawing } from './roll-drawing';

const MIN_FONT_SIZE = 9;

export function RollChart({ scene, className }: { scene: RollScene; className?: string }) {
  const { model, summary, roll } = scene;
  const { project, plan } = model;
  const isSlide = useIsSlide();
  const { starts, finishes, critical, makespan } = roll?.outcome ?? plan;
  const title = roll ? `Roll ${formatNumber(roll.replication + 1)}` : 'The plan';
  const tables = () => [
    {
      title,
      columns: ['Activity', 'Start', 'Finish', 'Critical through'],
      rows: project.activities.map(({ id }, j) => [
        id,
        inUnits(project, starts[j]),
        inUnits(project, finishes[j]),
        critical[j] ?? '',
      ]),
    },
    {
      title: 'Makespans',
      columns: ['From', 'Below', 'Rolls'],
      rows: makespanBins(scene).map(({ from, to, count }) => [inUnits(project, from), inUnits(project, to), count]),
    },
  ];
  return (
    <Panel
      title={title}
      tools={!isSlide && <ChartTable subject="roll" tables={tables} />}
      className={className}
      data-glide={glides(project) || undefined}
    >
      <div className="rolled flex min-h-0 flex-1 flex-col presenting:-mt-5.5">
        <FittedDrawing
          label={`Gantt chart with makespan ${timeFormat(model)(makespan)}, and a histogram of ${plural(summary?.replications ?? 0, 'roll')}`}
          draw={(size) => rollDrawing(scene, size, isSlide ? FONT_SIZE : MIN_FONT_SIZE)}
        >
          {({ histogram }) => summary && <BinSlider {...{ scene, summary, histogram }} />}
        </FittedDrawing>
      </div>
    </Panel>
  );
}

interface BinSliderProps {
  readonly scene: RollScene;
  readonly summary: RiskSummary;
  readonly histogram: RollDrawing['histogram'];
}

/** A slider over the histogram: a click, a drag or an arrow key shows the middle roll of a bar. */
function BinSlider({ scene: { model, roll }, summary, histogram: { bins, x, top, bottom } }: BinSliderProps) {
  const time = timeFormat(model, 1);
  const { sorted } = summary.withResources;
  const makespan = summary.makespans[roll?.replication ?? 0];
  const current = Math.max(
    0,
    bins.findLastIndex(({ first, count }) => count > 0 && sorted[first] <= makespan),
  );
  const show = (place: number) => {
    // An empty bar passes on to the next one in the direction of the move.
    const onward = place < current ? bins.slice(0, place + 1).reverse() : bins.slice(place);
    const bin: Bin | undefined = onward.find(({ count }) => count > 0);
    if (bin) useRisk.setState({ shown: summary.makespans.indexOf(sorted[bin.first + ((bin.count - 1) >> 1)]) });
  };
  const [left, right] = x.range();
  const { from, to, count } = bins[current];
  return (
    <input
      type="range"
      aria-label="Bar of the histogram"
      aria-valuetext={`${time(from)} to ${time(to)}: ${plural(count, 'roll')}`}
      title="Click a bar to see one of its rolls"
      className="chart-slider cursor-pointer"
      style={
        {
          left,
          top,
          width: right - left,
          height: bottom - top,
          '--thumb': `${(right - left) / bins.length}px`,
        } as CSSProperties
      }
      max={bins.length - 1}
      value={current}
      onChange={({ target }) => show(target.valueAsNumber)}
      // Gives the arrow keys back to the clicker.
      onPointerUp={({ currentTarget }) => currentTarget.blur()}
    />
  );
}
