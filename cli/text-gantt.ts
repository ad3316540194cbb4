import type { Project } from '@core/project/model';
import { formatTime, timeInTicks } from '@core/project/ticks';

const MAX_COLUMNS = 50;

/** The ticks that a column stands for: whole periods, or an even part of one. */
function ticksPerColumn(makespan: number, perPeriod: number): number {
  let ticks = Math.max(1, Math.ceil(makespan / MAX_COLUMNS));
  if (ticks >= perPeriod) return Math.ceil(ticks / perPeriod) * perPeriod;
  while (perPeriod % ticks !== 0) ticks++;
  return ticks;
}

/** Bars of text on one scale, at most MAX_COLUMNS wide whatever the makespan. Times are in the file's unit. */
export function textGantt(project: Project, makespan: number) {
  const step = ticksPerColumn(timeInTicks(project, makespan), project.ticks?.time ?? 1);
  const columnsTo = (time: number) => timeInTicks(project, time) / step;
  const width = Math.max(1, Math.ceil(columnsTo(makespan)));
  const periods = formatTime(project, step);
  return {
    title: `Gantt chart (█ = ${periods} ${periods === '1' ? 'period' : 'periods'})`,
    bar({ start, finish }: { start: number; finish: number }): string {
      const from = Math.min(Math.round(columnsTo(start)), width - 1);
      const mark = finish === start ? '◆' : '█'.repeat(Math.max(1, Math.round(columnsTo(finish)) - from));
      return `${'·'.repeat(from)}${mark}`.padEnd(width, '·');
    },
  };
}
