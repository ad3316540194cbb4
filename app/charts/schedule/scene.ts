import type { Project } from '@core/project/model';
import type { ActivityState } from '../activity-mark';
import type { ScheduleGeometry } from './geometry';
import type { SchedulePlan } from './plan';
import type { TimeScale } from './time-scale';

/** A vertical line through the whole chart. */
export interface TimeMarker {
  readonly time: number;
  readonly label: string;
  readonly kind: 'clock' | 'goal' | 'bound' | 'makespan' | 'cut';
}

/** The activity that a step is about. */
export interface Placing {
  readonly activity: number;
  /** The start that is being tried. Without it, the activity stands where the plan has it, or is not shown yet. */
  readonly tried?: number;
  /** The starts that failed before. */
  readonly failed: readonly number[];
  /** Whether it is placed by its finish, so that the tries move left. */
  readonly fromEnd?: boolean;
}

/** What a schedule chart shows of its plan. With nothing but the plan, it shows the finished schedule. */
export interface ScheduleScene {
  readonly plan: SchedulePlan;
  /** Whether an activity is on the chart yet. */
  readonly shown?: (activity: number) => boolean;
  readonly states?: readonly (ActivityState | undefined)[];
  readonly markers?: readonly TimeMarker[];
  readonly placing?: Placing;
  /** Those that finish at the clock's time, and hand their units back. */
  readonly released?: readonly number[];
  /** The resource that decides this step. It gets most of the height, and a row of free capacity. */
  readonly resource?: number;
  /** Per resource, the use that its axis must reach, so that the scale holds still from try to try. */
  readonly peaks?: readonly number[];
  /** A variant of the project that is drawn beside this one. Both get the same scale of units. */
  readonly beside?: Project;
  /** Keeps a lane on top for tried starts, where activities share lanes. */
  readonly hasTryLane?: boolean;
  /** Leaves the precedence arrows out. */
  readonly hidesArcs?: boolean;
  /** Draws a line at every period and unit, as on squared paper. */
  readonly squared?: boolean;
}

export interface LayerProps {
  readonly scene: ScheduleScene;
  readonly geometry: ScheduleGeometry;
  readonly x: TimeScale;
}

export function inWindow(x: TimeScale, from: number, to: number): boolean {
  const [first, last] = x.domain();
  return to >= first && from <= last;
}

/** The capacity that a resource's axis makes room for. */
export function axisCapacity({ plan, beside = plan.project }: ScheduleScene, resource: number): number {
  return Math.max(plan.project.resources[resource].capacity, beside.resources[resource].capacity);
}
