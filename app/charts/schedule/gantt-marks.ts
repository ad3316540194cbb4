import { UNSCHEDULED } from '@core/project/model';
import { finishOf } from '@core/schedule/schedule';
import { fitText, hueOf } from '../activity-mark';
import { FONT_SIZE, type Mark, pixels } from '../mark';
import { boxLabel, boxTooltip } from './box-label';
import type { LayerProps, ScheduleScene } from './scene';

/** Past this many in sight, the bars are drawn as a few paths, without labels. */
const MAX_BARS = 400;
const MAX_THUMBNAIL_BARS = 64;
const HUE_STEP = 30;
/** Up to this many activities, every precedence arrow is drawn. */
export const MAX_WITH_ALL_ARCS = 16;
const MAX_SELECTED_ARCS = 60;

export const isShown = ({ plan, shown }: ScheduleScene, j: number) =>
  plan.starts[j] !== UNSCHEDULED && shown?.(j) !== false;

/** An activity that found room at once drops in. It waits for the clock, if that has just moved. */
export function motionOf({ placing, released }: ScheduleScene, j: number): Mark['motion'] {
  if (j !== placing?.activity || placing.failed.length > 0) return undefined;
  return released?.length ? 'drops-late' : 'drops';
}

export function barMarks({ scene, geometry, x }: LayerProps): Mark[] {
  const { plan, states } = scene;
  const { project, starts } = plan;
  const { barHeight: height, rowTop, bare } = geometry;
  if (height === 0) return [];
  const [first, last] = x.domain();
  const inSight = plan.order.filter((j) => starts[j] <= last && finishOf(project, starts, j) >= first);
  const visible = inSight.filter((j) => isShown(scene, j));
  const period = x(1) - x(0);

  const bar = (j: number): Mark => {
    const activity = project.activities[j];
    const width = Math.max(1, activity.duration * period);
    const half = Math.min(7, height / 2);
    return {
      id: `bar ${activity.id}`,
      role: 'shape',
      activity: j,
      state: states?.[j],
      motion: motionOf(scene, j),
      attribute: 'data-bar',
      value: activity.id,
      tooltip: bare ? undefined : boxTooltip(activity, starts[j]),
      x: x(starts[j]),
      ...(activity.duration === 0
        ? { y: rowTop(j) + height / 2, path: `M0 ${-half}L${half} 0L0 ${half}L${-half} 0Z` }
        : {
            y: rowTop(j),
            width,
            height,
            radius: Math.min(4, height / 4),
            textX: width / 2,
            textY: height / 2,
            ...boxLabel(activity, width, height, geometry),
          }),
    };
  };
  // In project order, because an element that React moves in the DOM loses its transition.
  if (inSight.length <= (bare ? MAX_THUMBNAIL_BARS : MAX_BARS)) return visible.sort((a, b) => a - b).map(bar);

  const paths = new Map<number | undefined, string>();
  for (const j of visible) {
    const hue = states?.[j] === 'dimmed' ? undefined : HUE_STEP * Math.round(hueOf(j) / HUE_STEP);
    const [left, top] = [Math.round(x(starts[j])), pixels(rowTop(j))];
    const right = left + Math.max(1, Math.round(project.activities[j].duration * period) - 1);
    paths.set(hue, `${paths.get(hue) ?? ''}M${left} ${top}H${right}V${pixels(top + height)}H${left}Z`);
  }
  const chosen = visible.filter((j) => states?.[j] === 'chosen').slice(0, MAX_BARS);
  return [
    ...Array.from(paths, ([hue, path]): Mark => {
      return { id: `hue ${hue}`, role: hue === undefined ? 'usage' : 'many-bars', x: 0, y: 0, path, hue };
    }),
    ...chosen.map(bar),
  ];
}

export function rowLabelMarks({ scene, geometry: { style, left, barHeight, rowTop } }: LayerProps): Mark[] {
  if (style !== 'rows' || barHeight === 0) return [];
  return scene.plan.project.activities.map(({ id }, j) => ({
    id: `row ${id}`,
    role: 'note',
    activity: j,
    x: left - 12,
    y: rowTop(j) + barHeight / 2,
    text: fitText(id, left - 14, FONT_SIZE),
    anchor: 'end',
  }));
}

/** An arrow from near the end of `from`, down or up to the row of `to`, and on to its start. */
export function arcMark(layer: LayerProps, from: number, to: number, role: Mark['role'], tried?: number): Mark {
  const { scene, geometry, x } = layer;
  const { project, starts } = scene.plan;
  const { barHeight, rowTop, tryTop } = geometry;
  const [finish, start] = [x(finishOf(project, starts, from)), x(tried ?? starts[to])];
  const tip = start - (project.activities[to].duration === 0 ? Math.min(7, barHeight / 2) : 0) - 1;
  const y = (tried === undefined ? rowTop(to) : tryTop(to)) + barHeight / 2;
  const rise = rowTop(from) + barHeight / 2 - y;
  const tail = rise === 0 ? Math.min(finish, tip) : Math.max(x(starts[from]), Math.min(finish - 4, tip - 8));
  return {
    id: `arc ${from} ${to}`,
    role,
    motion: tried === undefined ? (motionOf(scene, to) === 'drops-late' ? 'appears-late' : undefined) : 'still',
    attribute: 'data-arc',
    value: `${project.activities[from].id} ${project.activities[to].id}`,
    x: tip,
    y,
    path: `M${pixels(tail - tip)} ${pixels(rise - (Math.sign(rise) * barHeight) / 2)}V0H0M-4.5 -3L0 0L-4.5 3`,
  };
}

const drawsArcs = ({ scene, geometry }: LayerProps) => !scene.hidesArcs && !geometry.bare && geometry.barHeight >= 3;

/** The arrows into and out of one activity. */
export function arcsOf(layer: LayerProps, j: number): Mark[] {
  const { scene } = layer;
  const tried = j === scene.placing?.activity ? scene.placing.tried : undefined;
  if (!drawsArcs(layer) || !(tried !== undefined || isShown(scene, j))) return [];
  const { predecessors, successors } = scene.plan.project.activities[j];
  const shown = (list: readonly number[]) => list.filter((i) => isShown(scene, i)).slice(0, MAX_SELECTED_ARCS);
  return [
    ...shown(predecessors).map((i) => arcMark(layer, i, j, 'current-arc', tried)),
    ...shown(successors).map((i) => arcMark(layer, j, i, 'current-arc')),
  ];
}

/** On a small project, the arrows between all shown activities but the one being placed. */
export function allArcMarks(layer: LayerProps): Mark[] {
  const { scene } = layer;
  const { activities } = scene.plan.project;
  if (!drawsArcs(layer) || activities.length > MAX_WITH_ALL_ARCS) return [];
  return activities.flatMap(({ predecessors }, j) =>
    isShown(scene, j) && j !== scene.placing?.activity
      ? predecessors.filter((i) => isShown(scene, i)).map((i) => arcMark(layer, i, j, 'arc'))
      : [],
  );
}
