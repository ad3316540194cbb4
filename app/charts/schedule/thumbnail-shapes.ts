import { sumOf } from '@core/numbers';
import type { Project, Starts } from '@core/project/model';
import { finishOf, makespanOf } from '@core/schedule/schedule';
import { planSchedule } from './plan';
import { usageSteps } from './usage';

/** A rectangle over `from`..`to` in time, and `low`..`high` as shares of the picture's height. */
export interface ThumbnailShape {
  readonly activity?: number;
  readonly from: number;
  readonly to: number;
  readonly low: number;
  readonly high: number;
}

const MAX_ACTIVITIES = 130;
const OUTLINE_SLICES = 60;

/** A schedule in small: the profile of a single resource, else the Gantt chart, and for a large project its outline. */
export function thumbnailShapes(project: Project, starts: Starts): ThumbnailShape[] {
  const { activities, resources } = project;
  const spans = starts.map((from, activity) => ({ activity, from, to: finishOf(project, starts, activity) }));
  if (activities.length > MAX_ACTIVITIES) {
    const makespan = makespanOf(project, starts);
    const steps = usageSteps(
      spans.map((span) => ({ ...span, units: 1 })),
      0,
      makespan,
    );
    const width = makespan / OUTLINE_SLICES;
    const overlap = (from: number) =>
      sumOf(steps, (step) => step.used * Math.max(0, Math.min(step.to, from + width) - Math.max(step.from, from)));
    const loads = Array.from({ length: OUTLINE_SLICES }, (_, slice) => overlap(slice * width));
    const peak = Math.max(...loads) || 1;
    return loads.map((load, slice) => ({ from: slice * width, to: (slice + 1) * width, low: 0, high: load / peak }));
  }
  const { blocks, lanes, laneCount } = planSchedule(project, starts);
  if (resources.length === 1 && blocks[0].length > 0) {
    const { capacity } = resources[0];
    return blocks[0].map(({ activity, from, to, bottom, units }) => ({
      activity,
      from,
      to,
      low: bottom / capacity,
      high: (bottom + units) / capacity,
    }));
  }
  const rows = Math.max(3, laneCount);
  return spans.map((span) => ({
    ...span,
    low: (lanes[span.activity] + 0.1) / rows,
    high: (lanes[span.activity] + 0.9) / rows,
  }));
}
