import { ticks } from 'd3';

/** About `count` round ticks for an axis of whole numbers, on which fractions would repeat a label. */
export const wholeTicks = (low: number, high: number, count: number) =>
  ticks(low, high, count).filter(Number.isInteger);
