import { areaY, line } from '@observablehq/plot';
import type { GapStep } from './gap';

export const STEP_CURVE = { x: ({ schedules }: GapStep) => Math.max(1, schedules), curve: 'step-after' } as const;

/** The rising bound, and the band between it and the best makespan, in which the optimum lies. */
export const boundMarks = (steps: GapStep[], bandColor: string, boundColor: string) => [
  areaY(steps, { ...STEP_CURVE, y1: 'lowerBound', y2: 'makespan', fill: bandColor, fillOpacity: 0.12 }),
  line(steps, { ...STEP_CURVE, y: 'lowerBound', stroke: boundColor, strokeWidth: 2 }),
];
