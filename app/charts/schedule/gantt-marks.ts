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
      tooltip: bare ? undefined : boxTooltip(plan, activity, starts[j]),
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
