import { formatNumber } from '@core/text';

const MAX_COLUMNS = 50;

/** Bars of text on one scale, at most MAX_COLUMNS wide whatever the makespan. */
export function textGantt(makespan: number) {
  const periods = Math.max(1, Math.ceil(makespan / MAX_COLUMNS));
  const width = Math.max(1, Math.ceil(makespan / periods));
  return {
    title: `Gantt chart (█ = ${periods === 1 ? '1 period' : `${formatNumber(periods)} periods`})`,
    bar({ start, finish }: { start: number; finish: number }): string {
      const from = Math.min(Math.round(start / periods), width - 1);
      const mark = finish === start ? '◆' : '█'.repeat(Math.max(1, Math.round(finish / periods) - from));
      return `${'·'.repeat(from)}${mark}`.padEnd(width, '·');
    },
  };
}
