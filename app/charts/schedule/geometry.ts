import { memoize } from '@core/memo';
import { clamp, maxOf, sumOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { textWidth } from '../activity-mark';
import { FONT_SIZE } from '../mark';
import { axisCapacity, type ScheduleScene } from './scene';
import type { TimeScale } from './time-scale';
import { linearScale } from './time-scale';
import { longestLabel } from './units';

/** A row for each activity, or lanes that they share. */
export type GanttStyle = 'rows' | 'lanes';

export interface Band {
  readonly top: number;
  readonly height: number;
}

export interface ProfileBand extends Band {
  readonly resource: number;
}

/** The heights of the Gantt chart and the profiles, which stand one above the other on one time axis. */
export interface ScheduleGeometry {
  readonly style: GanttStyle;
  readonly bare: boolean;
  /** Short names of several resources stand in the left margin. Others stand above their capacity line. */
  readonly namesInMargin: boolean;
  readonly rowHeight: number;
  readonly barHeight: number;
  /** The margins beside the time axis. */
  readonly left: number;
  readonly right: number;
  readonly gantt: Band;
  readonly profiles: readonly ProfileBand[];
  readonly axisTop: number;
  readonly height: number;
  /** A label that would need smaller type is left out. */
  readonly minFontSize: number;
  rowTop(activity: number): number;
  /** The row in which an activity's starts are tried. */
  tryTop(activity: number): number;
}

export interface GeometryOptions {
  readonly width: number;
  readonly height: number;
  /** By default rows, if they fit. */
  readonly style?: GanttStyle;
  /** False leaves the Gantt chart out. */
  readonly gantt?: boolean;
  /** The resources whose profiles are drawn. By default all. */
  readonly profiles?: readonly number[];
  /** Shapes alone, without axes or margins, for a thumbnail. */
  readonly bare?: boolean;
}

export const AXIS_HEIGHT = 20;
export const FREE_ROW_HEIGHT = 22;
/** The height of a line of labels: the markers' above the chart, or a resource's name. */
export const LABEL_HEIGHT = 16;
/** Up to this many activities, type is never shrunk, so that a projected chart can be read. */
export const CLASSROOM_SIZE = 12;
const MAX_MARGIN_NAME = 4;
const MIN_ROW = 15;
/** The height of a lane whose labels are easy to read, and of the thinnest that has labels. */
const READABLE_LANE = 13;
const LABELLED_LANE = 9;
/** Lanes give up their labels before they push the profiles out of sight. */
const MIN_LANE = 0.25;
/** Without the line for its name. */
const MIN_PROFILE = 20;
/** The deciding resource's height, in heights of another's. */
const DECIDING_SHARE = 8;

export const longestId = memoize(({ activities }: Project) =>
  maxOf(activities, ({ id }) => textWidth(id, FONT_SIZE), 0),
);

export function scheduleGeometry(scene: ScheduleScene, options: GeometryOptions): ScheduleGeometry {
  const { project, lanes, laneCount } = scene.plan;
  const { activities, resources } = project;
  const { bare = false, gantt: hasGantt = true, profiles: drawn = [...resources.keys()] } = options;
  const several = drawn.length > 1;
  const namesInMargin = several && resources.every(({ name }) => name.length <= MAX_MARGIN_NAME);

  const top = bare ? 1 : scene.markers?.some(({ kind }) => kind !== 'clock') ? LABEL_HEIGHT + 2 : 4;
  const freeRow = FREE_ROW_HEIGHT + (several && !namesInMargin ? LABEL_HEIGHT : 0);
  const bottom = bare ? 1 : AXIS_HEIGHT + (scene.resource === undefined ? 2 : freeRow);
  const gap = hasGantt && drawn.length > 0 && !bare ? 4 : 0;
  const room = options.height - top - bottom - gap;

  // As if there were a row of free capacity, so that the style does not change between steps.
  const fitsRows =
    activities.length * MIN_ROW + drawn.length * 56 <= options.height - AXIS_HEIGHT - FREE_ROW_HEIGHT - 8;
  const style = options.style ?? (fitsRows && hasGantt && !bare ? 'rows' : 'lanes');
  const spare = style === 'lanes' && scene.hasTryLane ? 1 : 0;
  const rowCount = style === 'rows' ? activities.length : laneCount + spare;
  const minProfile = bare ? 1 : MIN_PROFILE + (namesInMargin ? 0 : LABEL_HEIGHT - 4);
  const ganttShare = [1, 0.44, 0.38][drawn.length] ?? 0.26;
  const wanted = clamp(
    (room * ganttShare) / rowCount,
    bare ? 0 : style === 'rows' || activities.length <= CLASSROOM_SIZE ? MIN_ROW : READABLE_LANE,
    drawn.length > 0 || style === 'lanes' ? 36 : 72,
  );
  const tallest = (room - drawn.length * minProfile) / rowCount;
  // Lanes leave most of the height to the profiles, unless more of it buys them labels. A pass decides in its profiles.
  const buysLabels = !bare && !scene.hasTryLane && tallest >= LABELLED_LANE;
  const laneShare = Math.max((room * 0.45) / rowCount, buysLabels ? READABLE_LANE : 0);
  const most = style === 'lanes' && drawn.length > 0 ? Math.min(tallest, laneShare) : tallest;
  const rowHeight = hasGantt ? Math.max(style === 'rows' ? MIN_ROW : MIN_LANE, Math.min(wanted, most)) : 0;
  const gantt = { top, height: rowCount * rowHeight };

  const shareOf = (k: number) => (k === scene.resource ? DECIDING_SHARE : 1);
  const extra = clamp(room - gantt.height - drawn.length * minProfile, 0, drawn.length * 420);
  const least =
    minProfile + (scene.resource !== undefined && activities.length <= CLASSROOM_SIZE ? extra / drawn.length / 2 : 0);
  const shared = extra - (least - minProfile) * drawn.length;
  let axisTop = top + gantt.height + gap;
  const profiles = drawn.map((resource) => {
    const band = { resource, top: axisTop, height: least + (shared * shareOf(resource)) / sumOf(drawn, shareOf) };
    axisTop += band.height;
    return band;
  });

  const labels = [
    style === 'rows'
      ? Math.min(longestId(project), options.width * (activities.length <= CLASSROOM_SIZE ? 0.5 : 0.25))
      : 0,
    ...drawn.map(
      (k) =>
        textWidth(longestLabel(2 * axisCapacity(scene, k), project.ticks?.amount), FONT_SIZE) +
        (namesInMargin ? textWidth(resources[k].name, FONT_SIZE) + 6 : 0),
    ),
  ];
  const rowTop = (activity: number) => top + rowHeight * (style === 'rows' ? activity : lanes[activity] + spare);
  return {
    style,
    bare,
    namesInMargin,
    rowHeight,
    barHeight: rowHeight - (rowHeight > 40 ? rowHeight * 0.3 : rowHeight > 18 ? 4 : rowHeight > 11 ? 2 : rowHeight / 8),
    left: bare ? 1 : maxOf(labels, (width) => width + 18, 40),
    right: bare ? 1 : 16,
    gantt,
    profiles,
    axisTop,
    height: Math.floor(axisTop + bottom),
    minFontSize: activities.length <= CLASSROOM_SIZE ? FONT_SIZE : 8.5,
    rowTop,
    tryTop: (activity) => (style === 'rows' ? rowTop(activity) : top),
  };
}

export function timeScale({ left, right }: ScheduleGeometry, width: number, horizon: number): TimeScale {
  return linearScale([0, Math.max(1, horizon)], [left, Math.max(left + 1, width - right)]);
}
