import { Plot } from '@app/charts/Plot';
import { wholeTicks } from '@app/charts/whole-ticks';
import type { Size } from '@app/ui/use-size';
import type { Annealing } from '@core/search/local/report';
import { formatNumber } from '@core/text';
import { areaY, dot, gridY, line, type PlotOptions, ruleX, ruleY, text } from '@observablehq/plot';
import { useCallback } from 'react';
import { chanceCurve, coolingCurve } from './annealing-curves';
import { formatCost } from './costs';
import { formatAcceptance, formatTemperature } from './explain-move';
import { Section } from './StrategyPanels';

const HEAT = 'var(--series-orange)';
const GOOD = 'var(--color-good)';
const GRID = { stroke: 'var(--color-line)', strokeOpacity: 1 };
const FRAME = { marginTop: 10, marginBottom: 34, marginRight: 16 };
const X_AXIS = { labelAnchor: 'center', labelArrow: false, labelOffset: 31, tickSize: 2 } as const;
const PLOT_BOX = 'min-h-36 flex-1 desk:min-h-20';

export function CoolingPanel({ annealing }: { annealing: Annealing }) {
  const { temperature, startTemperature, progress, chain, chains } = annealing;
  const options = useCallback(
    ({ width, height }: Size): PlotOptions => {
      const curve = coolingCurve(annealing);
      const ticks = height / 45;
      return {
        ...FRAME,
        marginLeft: 16 + 7 * formatTemperature(annealing.startTemperature).length,
        x: {
          ...X_AXIS,
          domain: [curve[0].spent, annealing.chain / annealing.chains],
          label: 'budget spent',
          ticks: width / 80,
          tickFormat: '~%',
        },
        y: { domain: [0, annealing.startTemperature], label: null, ticks, tickFormat: formatTemperature, tickSize: 0 },
        marks: [
          gridY({ ...GRID, ticks }),
          areaY(curve, { x: 'spent', y: 'temperature', fill: HEAT, fillOpacity: 0.12 }),
          line(curve, { x: 'spent', y: 'temperature', stroke: HEAT, strokeWidth: 2 }),
          dot(curve.slice(-1), { x: 'spent', y: 'temperature', r: 4, fill: HEAT }),
        ],
      };
    },
    [annealing],
  );
  const degrees = formatTemperature(temperature);
  return (
    <Section
      title={
        <>
          Temperature <var>T</var> = {degrees}
        </>
      }
      note={`chain ${chain} of ${chains}`}
    >
      <Plot
        label={`Cooling curve: from ${formatTemperature(startTemperature)} to ${degrees}, with ${Math.round(100 * progress)}% of the budget spent`}
        options={options}
        className={PLOT_BOX}
      />
    </Section>
  );
}

/** The chance of each loss at this temperature. A move is accepted if its draw lies in the area under the curve. */
export function AcceptancePanel({ annealing, loss }: { annealing: Annealing; loss?: number }) {
  const { temperature, startTemperature, acceptance } = annealing;
  const options = useCallback(
    ({ width }: Size): PlotOptions => {
      const maxLoss = Math.ceil(Math.max(2, 3 * startTemperature, 1.2 * (loss ?? 0)));
      const minLoss = Math.min(0, loss ?? 0);
      const curve = [{ loss: minLoss, chance: 1 }, ...chanceCurve(temperature, maxLoss)];
      const move = loss === undefined ? [] : [{ loss, chance: acceptance?.probability ?? 1 }];
      const draws = acceptance ? [{ loss, ...acceptance }] : [];
      const onLeft = (loss ?? 0) > 0.55 * maxLoss;
      const colour = acceptance && acceptance.draw < acceptance.probability ? GOOD : 'var(--color-bad)';
      return {
        ...FRAME,
        marginLeft: 30,
        x: {
          ...X_AXIS,
          domain: [minLoss, maxLoss],
          label: 'loss Δ',
          ticks: wholeTicks(minLoss, maxLoss, width / 60),
          tickFormat: formatNumber,
        },
        y: { domain: [0, 1], label: null, ticks: [0, 0.5, 1], tickFormat: String, tickSize: 0 },
        marks: [
          ruleY([0, 0.5, 1], GRID),
          areaY(curve, { x: 'loss', y: 'chance', fill: GOOD, fillOpacity: 0.14 }),
          line(curve, { x: 'loss', y: 'chance', stroke: GOOD, strokeWidth: 2 }),
          ruleX(move, { x: 'loss', stroke: 'var(--color-faint)', strokeDasharray: '3 3' }),
          ruleX(move, { x: 'loss', y: 'chance', stroke: GOOD, strokeWidth: 4 }),
          dot(move, { x: 'loss', y: 'chance', r: 4, fill: GOOD }),
          dot(draws, { x: 'loss', y: 'draw', r: 5, symbol: 'times', stroke: colour, strokeWidth: 2.5 }),
          text(draws, {
            x: 'loss',
            y: 'draw',
            text: (drawn) => `draw ${formatAcceptance(drawn).draw}`,
            dx: onLeft ? -10 : 10,
            dy: -4,
            textAnchor: onLeft ? 'end' : 'start',
            fontWeight: 600,
            fill: colour,
            stroke: 'var(--color-panel)',
          }),
        ],
      };
    },
    [temperature, startTemperature, acceptance, loss],
  );
  const chance = acceptance ? formatAcceptance(acceptance).chance : loss === undefined ? '' : '1';
  const formula = acceptance ? `exp(−${formatCost(loss ?? 0)} / ${formatTemperature(temperature)})` : 'exp(−Δ / T)';
  return (
    <Section
      title={`Chance to accept${chance && `: ${chance}`}`}
      note={chance && !acceptance ? 'Δ ≤ 0, no draw' : formula}
    >
      <Plot
        label="The chance to accept a move by its loss, with this move and its draw"
        options={options}
        className={PLOT_BOX}
      />
    </Section>
  );
}
