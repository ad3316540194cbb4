import { fixed } from '../results-model';

/** Blank for a figure that is missing, as an imported run's time may be. */
export const rounded = (value: number | undefined, digits = 4) =>
  value === undefined || Number.isNaN(value) ? null : Number(fixed(value, digits));

/** Six digits, however small the p-value is. */
export const pCell = (p: number | undefined) => (p === undefined ? null : Number(p.toPrecision(6)));
