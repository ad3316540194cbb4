import { scheduleGeometry, timeScale } from '@app/charts/schedule/geometry';
import type { SchedulePlan } from '@app/charts/schedule/plan';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import { scheduleMarks } from '@app/charts/schedule/schedule-marks';
import { timeInUnits } from '@core/project/ticks';
import { drawingTikz } from './marks-tikz';
import { PAGE } from './tikz';

/** In pixels. Scaled to the page, this gives labels of about 8 pt, or 5 pt for a larger project. */
const WIDTHS = { small: 520, large: 820 };

/** The Gantt chart of a schedule above one profile per resource. */
export function scheduleTikz(plan: SchedulePlan, caption: string): string {
  const { project, makespan, laneCount } = plan;
  const small = project.activities.length <= 16;
  const width = small ? WIDTHS.small : WIDTHS.large;
  const rows = small ? project.activities.length : laneCount;
  const height = Math.min((width * PAGE.height) / PAGE.width, 60 + rows * 22 + project.resources.length * 120);
  const scene: ScheduleScene = {
    plan,
    markers: [{ kind: 'bound', time: makespan, label: `makespan ${timeInUnits(project, makespan)}` }],
  };
  const geometry = scheduleGeometry(scene, { width, height });
  const marks = scheduleMarks({ scene, geometry, x: timeScale(geometry, width, makespan) });
  return drawingTikz({ marks, width, height: geometry.height }, caption);
}
