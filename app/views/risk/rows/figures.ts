import type { Project } from '@core/project/model';
import { formatNumber } from '@core/text';
import { inUnits } from '../format';

/** A time in the file's unit, for a table or a calculation. It has two decimals, or three below a tenth. */
export function roundedTime(project: Project, time: number): number {
  const value = inUnits(project, time);
  return Number(value.toFixed(Math.abs(value) < 0.1 ? 3 : 2)) + 0;
}

export const roundedText = (project: Project, time: number) => formatNumber(roundedTime(project, time));

/** A share in percent, for a table. */
export const inPercent = (share: number) => Number((100 * share).toFixed(1));
