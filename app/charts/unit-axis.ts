import type { Project } from '@core/project/model';
import { formatExact } from '@core/text';
import { ticks } from 'd3-array';
import { wholeTicks } from './whole-ticks';

/** About `count` marks for a plot of a project's times, round and labelled in the file's unit. */
export function timeAxis(project: Project, low: number, high: number, count: number) {
  const perUnit = project.ticks?.time ?? 1;
  return {
    ticks:
      perUnit === 1
        ? wholeTicks(low, high, count)
        : ticks(low / perUnit, high / perUnit, count).map((mark) => mark * perUnit),
    tickFormat: (mark: number) => formatExact(Number((mark / perUnit).toPrecision(12))),
  };
}
