import { ticksPerUnit } from '@core/risk/mean-project';
import { TOLERANCE } from '@core/risk/network';
import { decimalsOf, inUnits } from '../format';
import type { RiskModel } from '../simulate';
import { useRisk } from '../store';

/** In the file's unit. Until the user sets one, it is the plan's makespan, rounded up to the decimals on screen. */
export function deadlineOf(model: RiskModel, chosen: number | undefined): number {
  const scale = 10 ** decimalsOf(model);
  return chosen ?? Math.max(0, Math.ceil(inUnits(model.project, model.plan.makespan - TOLERANCE) * scale)) / scale;
}

/** In ticks. */
export const useDeadline = (model: RiskModel) =>
  useRisk(({ deadline }) => deadlineOf(model, deadline)) * ticksPerUnit(model.project);
