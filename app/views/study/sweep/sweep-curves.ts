import { minOf } from '@core/numbers';
import type { ResultsModel } from '../results/results-model';

interface SweepPoint {
  readonly value: number | string;
  readonly deviation: number;
}

export interface SweepCurve {
  readonly label: string;
  readonly points: readonly SweepPoint[];
  /** Several if they tie. */
  readonly lowest: readonly SweepPoint[];
}

/** Means that differ by less come from rounding. */
const TIE = 1e-9;

/** The table's figures at one budget, for each sweep of `parameter`. */
export function sweepCurves({ study, rows }: ResultsModel, budget: number, parameter: string): SweepCurve[] {
  const sweeps = (study.plan.sweeps ?? []).filter((sweep) => sweep.parameter === parameter);
  const curves = sweeps.map(({ label, points: swept }) => {
    const points = swept.flatMap(({ value, label: method }) => {
      const summary = rows.find(({ id }) => id === method)?.cells[budget].summary;
      return summary ? { value, deviation: summary.mean } : [];
    });
    const least = minOf(points, ({ deviation }) => deviation);
    return { label, points, lowest: points.filter(({ deviation }) => deviation - least < TIE) };
  });
  return curves.filter(({ points }) => points.length > 0);
}

/** The share of the axis that the widest gap between two values takes. */
function widestGap(positions: readonly number[]): number {
  const gaps = positions.slice(1).map((position, place) => position - positions[place]);
  return Math.max(...gaps) / gaps.reduce((sum, gap) => sum + gap, 0);
}

/** The values on the x axis, and the scale that spreads them most evenly. */
export function scaleOf(curves: readonly Pick<SweepCurve, 'points'>[]) {
  const values = [...new Set(curves.flatMap(({ points }) => points.map(({ value }) => value)))];
  if (!values.every((value) => typeof value === 'number')) return { type: 'point', values } as const;
  values.sort((a, b) => a - b);
  const isLog = values[0] > 0 && widestGap(values.map(Math.log)) < widestGap(values);
  return { type: isLog ? 'log' : 'linear', values } as const;
}
