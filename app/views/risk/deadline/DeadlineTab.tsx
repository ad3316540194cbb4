import { Explanation } from '@app/charts/prose/Prose';
import { Button } from '@app/ui/Button';
import { NumberField } from '@app/ui/NumberField';
import { Panel } from '@app/ui/Panel';
import { Table } from '@app/ui/Table';
import { chanceBy } from '@core/risk/makespans';
import { ticksPerUnit } from '@core/risk/mean-project';
import { plural } from '@core/text';
import { tickStep } from 'd3';
import { FittedDrawing } from '../FittedDrawing';
import { deadlineText, decimalsOf, inUnits, percentText, timeFormat } from '../format';
import { MAX_DEADLINE, useRisk } from '../store';
import type { TabProps } from '../tab';
import { type CurveDrawing, type CurveScene, curveDrawing, curvesOf, SHOWN_PERCENTILES } from './curve-drawing';
import { deadlineOf } from './use-deadline';

/** About how many positions the deadline has along the axis. */
const SLIDER_STEPS = 250;

export function DeadlineTab({ project, model, summary }: TabProps) {
  const { deadline: chosen, allCurves } = useRisk();
  const typed = deadlineOf(model, chosen);
  const deadline = typed * ticksPerUnit(project);
  const scene = { model, summary, deadline, allCurves };
  const { sorted, percentiles } = summary.withResources;
  const chance = chanceBy(sorted, deadline);
  const [time, fineTime] = [timeFormat(model), timeFormat(model, 1)];
  const by = deadlineText(model, deadline);
  return (
    <div className="flex min-h-0 flex-1 flex-col gap-2.5 desk:flex-row presenting:gap-1.5">
      <Panel
        title="Chance of finishing in time"
        className="h-96 desk:h-auto desk:flex-1"
        note={<span className="max-sm:hidden presenting:hidden">drag the deadline</span>}
        tools={
          <Button
            look="quiet"
            className="px-2"
            aria-pressed={allCurves}
            onClick={() => useRisk.setState({ allCurves: !allCurves })}
          >
            All curves
          </Button>
        }
      >
        <FittedDrawing
          label={`Cumulative curve of the makespan: ${percentText(chance.value, 1)} by ${by}`}
          draw={(size) => curveDrawing(scene, size)}
        >
          {(drawing) => <DeadlineSlider {...{ scene, drawing }} />}
        </FittedDrawing>
      </Panel>
      <div className="flex min-h-0 shrink-0 flex-col gap-2.5 desk:w-[clamp(320px,27vw,460px)] desk:overflow-auto presenting:w-65 presenting:gap-1.5">
        <div className="card flex shrink-0 items-center gap-3 px-3.5 py-2 font-semibold presenting:py-1">
          Deadline
          <NumberField
            label="Deadline"
            className="w-24 flex-1"
            value={typed}
            min={0}
            max={MAX_DEADLINE}
            step={0.1}
            onChange={(next) => useRisk.setState({ deadline: next })}
          />
        </div>
        <Explanation className="presenting:text-[13px] presenting:leading-4.5">
          <strong className="block text-4xl leading-11 font-bold tracking-tight text-accent tabular-nums">
            {percentText(chance.value, 1)}
          </strong>{' '}
          of {plural(summary.replications, 'roll')} finish by <strong>{by}</strong>. With 95% confidence, the chance
          lies between {percentText(chance.low, 1)} and {percentText(chance.high, 1)}.
        </Explanation>
        <Panel title="Percentiles" className="shrink-0 pb-1.5">
          <div className="px-2.5">
            <Table
              label="Percentiles"
              className="[&_tbody_tr]:h-6.5 presenting:[&_tbody_tr]:h-5.5"
              rows={SHOWN_PERCENTILES}
              columns={[
                { align: 'left', rowHeader: true, cell: (percent) => `P${percent}` },
                {
                  heading: 'Finish by',
                  className: 'font-semibold',
                  cell: (percent) => time(percentiles[percent].value),
                },
                {
                  heading: '95% interval',
                  className: 'text-soft',
                  cell: (percent) => `${fineTime(percentiles[percent].low)} to ${fineTime(percentiles[percent].high)}`,
                },
              ]}
            />
          </div>
        </Panel>
        <Panel title={`Chance by ${by}`} className="shrink-0 pb-1.5 desk:grow">
          <div className="px-2.5">
            <Table
              label="Chances"
              className="[&_tbody_tr]:h-6.5 presenting:[&_tbody_tr]:h-5.5"
              rows={curvesOf(model, summary)}
              columns={[
                { align: 'left', rowHeader: true, className: 'font-normal', cell: ({ name }) => name },
                { className: 'font-semibold', cell: (curve) => percentText(curve.chance(deadline), 1) },
              ]}
            />
          </div>
        </Panel>
      </div>
    </div>
  );
}

function DeadlineSlider({ scene, drawing: { x, height } }: { scene: CurveScene; drawing: CurveDrawing }) {
  const { model, summary, deadline } = scene;
  const unit = ticksPerUnit(model.project);
  const [low, high] = x.domain().map((time) => time / unit);
  const step = Math.min(Math.max(tickStep(low, high, SLIDER_STEPS), 10 ** -decimalsOf(model)), tickStep(low, high, 20));
  const [min, max] = [Math.ceil(low / step), Math.floor(high / step)].map((steps) =>
    Number((steps * step).toPrecision(12)),
  );
  return (
    <input
      type="range"
      aria-label="Deadline on the curve"
      aria-valuetext={`${deadlineText(model, deadline)}: ${percentText(chanceBy(summary.withResources.sorted, deadline).value, 1)}`}
      className="chart-slider cursor-ew-resize"
      style={{ left: x(min * unit), top: 0, width: x(max * unit) - x(min * unit), height }}
      {...{ min, max, step }}
      value={inUnits(model.project, deadline)}
      onChange={({ target }) => useRisk.setState({ deadline: target.valueAsNumber })}
    />
  );
}
