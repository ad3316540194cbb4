import type { Project } from '@core/project/model';
import { ticksPerUnit } from '@core/risk/mean-project';
import { formatNumber } from '@core/text';
import type { RiskModel } from './simulate';

export const inUnits = (project: Project, ticks: number) => ticks / ticksPerUnit(project);

const numberText = (value: number, decimals: number) =>
  value
    .toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');

/** Enough decimals for three digits of the plan's makespan, and at least one. */
export function decimalsOf({ project, plan }: Pick<RiskModel, 'project' | 'plan'>): number {
  const makespan = inUnits(project, plan.makespan) || 1;
  return Math.max(1, 2 - Math.floor(Math.log10(makespan)));
}

/** Writes ticks in the file's unit. All times of one simulation get the same decimals, and `more` adds to them. */
export function timeFormat(model: Pick<RiskModel, 'project' | 'plan'>, more = 0): (ticks: number) => string {
  const decimals = decimalsOf(model) + more;
  return (ticks) => numberText(inUnits(model.project, ticks), decimals);
}

/** A share from 0 to 1. Only none and all read as 0% and 100%. */
export function percentText(share: number, decimals = 0): string {
  const least = 10 ** -decimals;
  if (share > 0 && share * 100 < least / 2) return `<${numberText(least, decimals)}%`;
  if (share < 1 && share * 100 >= 100 - least / 2) return `>${numberText(100 - least, decimals)}%`;
  return `${numberText(share * 100, decimals)}%`;
}

/** `to` − `from` after both are rounded as `timeFormat` rounds them, so that the numbers on screen add up. */
export function timeGap(model: Pick<RiskModel, 'project' | 'plan'>, from: number, to: number): number {
  const time = timeFormat(model);
  const [first, second] = [from, to].map((ticks) => Number(time(ticks).replaceAll(',', '')));
  return (second - first) * ticksPerUnit(model.project);
}

export const signedText = (time: (ticks: number) => string, gap: number) => (gap > 0 ? '+' : '') + time(gap);

/** A deadline with all the decimals that the user typed, up to six. */
export function deadlineText(model: Pick<RiskModel, 'project' | 'plan'>, ticks: number): string {
  const digits = inUnits(model.project, ticks).toFixed(6).replace(/0+$/, '').split('.')[1]?.length ?? 0;
  return timeFormat(model, Math.max(0, digits - decimalsOf(model)))(ticks);
}

/** A time in the file's unit, for a table or a calculation. It has two decimals, or three below a tenth. */
export function roundedTime(project: Project, time: number): number {
  const value = inUnits(project, time);
  return Number(value.toFixed(Math.abs(value) < 0.1 ? 3 : 2)) + 0;
}

export const roundedText = (project: Project, time: number) => formatNumber(roundedTime(project, time));

/** A share in percent, for a table. */
export const inPercent = (share: number) => Number((100 * share).toFixed(1));
