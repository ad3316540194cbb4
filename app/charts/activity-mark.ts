import type { Activity, Project } from '@core/project/model';
import { shorten } from '@core/text';
import type { CSSProperties } from 'react';

export type ActivityState =
  'waiting' | 'blocked' | 'eligible' | 'chosen' | 'scheduled' | 'active' | 'complete' | 'dimmed';

/** Far apart for the small projects of a lecture. Later ones follow the golden angle. */
const FIRST_HUES = [245, 160, 320, 85, 200, 45, 285, 125, 355];

export function hueOf(activity: number): number {
  return FIRST_HUES[activity] ?? Math.round((activity * 137.508 + 60) % 360);
}

/** The attributes that colour an element as `activity`, and light it when that activity is pointed at. */
export function activityMark(activity: number) {
  return { 'data-activity': activity, style: { '--hue': hueOf(activity) } as CSSProperties };
}

export function activityTitle({ id, name }: Activity): string {
  return name && name !== id ? `${id} ${name}` : id;
}

/** A little generous for Inter's semibold, so that labels stay inside their shapes without being measured. */
export function textWidth(text: string, fontSize: number): number {
  return text.length * fontSize * (text.length > 3 ? 0.56 : 0.64);
}

/** As much of `text` as fits in `width`; nothing where a stump would say nothing. */
export function fitText(text: string, width: number, fontSize: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  const room = Math.floor(width / (fontSize * 0.58));
  return room >= 4 ? shorten(text, room) : '';
}

/** In a larger project every frame of a motion costs a paint of thousands of shapes, and the next step would wait for it. */
export const glides = ({ activities }: Project) => activities.length <= 130;
