import { clamp, maxOf } from '@core/numbers';
import { shorten } from '@core/text';
import { textWidth } from '../activity-mark';
import type { SchedulePlan } from './plan';

/** A row for each activity, or lanes that they share. */
export type GanttStyle = 'rows' | 'lanes';

export interface Band {
  readonly top: number;
  readonly height: number;
}

/** The heights of the Gantt chart and the profiles, which stand one above the other on one time axis. */
export interface ScheduleGeometry {
  readonly style: GanttStyle;
  readonly rowHeight: number;
  /** The left edge of the time axis. */
  readonly left: number;
  readonly gantt: Band;
  /** Each includes the headroom above its capacity line. */
  readonly profiles: readonly (Band & { readonly resource: number })[];
  readonly right: number;
  readonly bare: boolean;
  readonly headroom: number;
  readonly axisTop: number;
  readonly height: number;
  rowTop(activity: number): number;
}

export interface GeometryOptions {
  readonly width: number;
  readonly height: number;
  /** By default rows, if they fit. */
  readonly style?: GanttStyle;
  /** Keeps room for failed start times: a lane on top, and space for overloads. */
  readonly showsAttempts?: boolean;
  /** False leaves the Gantt chart out. */
  readonly gantt?: boolean;
  /** The resources whose profiles are drawn. By default all. */
  readonly profiles?: readonly number[];
  /** Shapes alone, without axes or margins, for a thumbnail. */
  readonly bare?: boolean;
}

export const AXIS_HEIGHT = 22;
export const RIGHT_MARGIN = 16;
const TOP = 4;
const MIN_ROW = 15;
/** Lanes give up their labels before they push the profiles out of sight. */
const MIN_LANE = 0.25;
const MIN_PROFILE = 36;

export function scheduleGeometry(plan: SchedulePlan, options: GeometryOptions): ScheduleGeometry {
  const { activities } = plan.project;
  const { bare = false, gantt: hasGantt = true, profiles: drawn = [...plan.project.resources.keys()] } = options;
  const resources = drawn.map((k) => plan.project.resources[k]);
  const axisHeight = bare ? 1 : AXIS_HEIGHT;
  const minProfile = bare ? 1 : MIN_PROFILE;
  const room = options.height - TOP - axisHeight;
  const fitsRows = hasGantt && !bare && activities.length * MIN_ROW + resources.length * 64 <= room;
  const style = options.style ?? (fitsRows ? 'rows' : 'lanes');
  const spare = style === 'lanes' && options.showsAttempts ? 1 : 0;
  const rowCount = !hasGantt ? 0 : style === 'rows' ? activities.length : plan.laneCount + spare;

  const ganttShare = [1, 0.46, 0.4][resources.length] ?? 0.35;
  const most = Math.min(
    resources.length > 2 ? Math.max(22, room / 24) : 34,
    (room - resources.length * minProfile) / rowCount,
  );
  const least = style === 'rows' ? MIN_ROW : MIN_LANE;
  const rowHeight = !hasGantt ? 0 : Math.max(least, Math.min(most, Math.max(MIN_ROW, (room * ganttShare) / rowCount)));
  const gantt = { top: TOP, height: rowCount * rowHeight };
  const profileHeight = clamp((room - gantt.height) / resources.length, minProfile, 280);
  const profiles = drawn.map((resource, place) => ({
    resource,
    top: TOP + gantt.height + place * profileHeight,
    height: profileHeight,
  }));
  const axisTop = TOP + gantt.height + resources.length * profileHeight;

  const rowLabels = style === 'rows' ? activities.map(({ id }) => shorten(id, options.width < 500 ? 8 : 16)) : [];
  const labels = [...rowLabels, ...resources.map(({ capacity }) => String(capacity))];
  return {
    style,
    rowHeight,
    gantt,
    profiles,
    axisTop,
    bare,
    right: bare ? 1 : RIGHT_MARGIN,
    left: bare ? 1 : maxOf(labels, (label) => textWidth(label, 12) + 20, 34),
    headroom: bare ? 0 : Math.max(15, profileHeight * (options.showsAttempts && profileHeight > 80 ? 0.3 : 0.14)),
    height: Math.floor(axisTop + axisHeight),
    rowTop: (activity) => TOP + rowHeight * (style === 'rows' ? activity : plan.lanes[activity] + spare),
  };
}
