import { clamp } from '@core/numbers';
import type { Activity } from '@core/project/model';
import { activityTitle, textWidth } from '../activity-mark';
import { FONT_SIZE, type Mark } from '../mark';
import type { ScheduleGeometry } from './geometry';
import { axisTime, type SchedulePlan } from './plan';

/** The label of a bar or block: id and name, the id alone, or nothing, whichever fits whole. */
export function boxLabel(
  activity: Activity,
  width: number,
  height: number,
  { minFontSize, bare }: ScheduleGeometry,
): Pick<Mark, 'text' | 'fontSize'> {
  const fitting = Math.min(height + 1, height * 0.3 + 7.5, (width + 1) / textWidth(activity.id, 1));
  // A thumbnail has labels only for a classroom project.
  if (fitting < minFontSize - 1 || (bare && minFontSize < FONT_SIZE)) return {};
  const fontSize = Math.round(2 * clamp(fitting, minFontSize, bare ? Math.max(9, minFontSize) : 15)) / 2;
  const title = activityTitle(activity);
  return { text: !bare && textWidth(title, fontSize) < width - 6 ? title : activity.id, fontSize };
}

/** Where the label of a bar or block stands, with a little room around it. */
export function labelBox({ x, y, text = '', textX = 0, textY = 0, fontSize = FONT_SIZE }: Mark) {
  const [width, height] = [textWidth(text, fontSize) + 6, fontSize + 2];
  return { x: x + textX - width / 2, y: y + textY - height / 2, width, height };
}

export const boxTooltip = (plan: SchedulePlan, activity: Activity, start: number) =>
  `${activityTitle(activity)}: ${axisTime(plan, start)} to ${axisTime(plan, start + activity.duration)}`;
