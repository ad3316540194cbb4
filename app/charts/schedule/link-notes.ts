import { maxOf, minOf } from '@core/numbers';
import { isPlainLink, linkLabel } from '@core/project/links';
import type { Link, Project } from '@core/project/model';
import { formatTime, timeInUnits } from '@core/project/ticks';
import { finishOf } from '@core/schedule/schedule';
import { textWidth } from '../activity-mark';
import { FONT_SIZE, type Mark, pixels } from '../mark';
import { isShown } from './gantt-marks';
import type { LayerProps } from './scene';

/** Between a bar and its note, for an arrowhead or a milestone's diamond. */
const GAP = 13;

const NOTE_HEIGHT = 12;

/** A label that hides the arrow under it, and keeps clear of the point `x` on the given side. */
function noteMark(id: string, text: string, x: number, y: number, side: 'before' | 'after'): Mark {
  const width = textWidth(text, FONT_SIZE);
  return {
    id,
    role: 'link-note',
    motion: 'still',
    x: side === 'before' ? x - width : x,
    y: y - NOTE_HEIGHT / 2,
    width,
    height: NOTE_HEIGHT,
    text,
    textX: width / 2,
    textY: NOTE_HEIGHT / 2,
  };
}

const releaseLabel = (project: Project, release: number) => `release ${formatTime(project, release)}`;

/** Names the bracket in the row of an activity that is not placed yet. */
export function releaseNoteMarks({ scene, geometry, x }: LayerProps, j: number): Mark[] {
  const { project } = scene.plan;
  const { id, release } = project.activities[j];
  if (!release) return [];
  const text = releaseLabel(project, release);
  const y = geometry.rowTop(j) + geometry.barHeight / 2;
  const fitsBefore = x(release) - 5 - textWidth(text, FONT_SIZE) >= x.range()[0];
  return [noteMark(`release note ${id}`, text, x(release) + (fitsBefore ? -5 : 7), y, fitsBefore ? 'before' : 'after')];
}

/** A bracket at the activity's release time. */
export function releaseMarks({ scene, geometry, x }: LayerProps, j: number, tried?: number): Mark[] {
  const { project, rear } = scene.plan;
  const { id, release } = project.activities[j];
  // An axis that counts back from the end has no place for it.
  if (!release || (rear && release >= rear.from)) return [];
  return [
    {
      id: `release ${id}`,
      role: 'release-time',
      attribute: 'data-release',
      value: id,
      tooltip: `${id} may not start before ${formatTime(project, release)}`,
      x: x(release),
      y: tried === undefined ? geometry.rowTop(j) : geometry.tryTop(j),
      path: `M4 -1H-1V${pixels(geometry.barHeight + 1)}H4`,
    },
  ];
}

/** Beside a bar, the type and lag of its `links` and its release time, at the end that they hold if there is room. */
export function linkNoteMarks(layer: LayerProps, j: number, links: readonly Link[], tried?: number): Mark[] {
  const { scene, geometry, x } = layer;
  const { project, starts, lanes, order } = scene.plan;
  const { id, duration, release } = project.activities[j];
  const labelled = links.filter((link) => !isPlainLink(link));
  if ((labelled.length === 0 && !release) || geometry.barHeight < FONT_SIZE) return [];
  const labelsAt = (end: string) =>
    labelled
      .filter(({ type }) => type[1] === end)
      .map(({ predecessor, type, lag }) => {
        const label = linkLabel(type, timeInUnits(project, lag));
        return links.length > 1 ? `${project.activities[predecessor].id} ${label}` : label;
      });
  const start = tried ?? starts[j];
  const isInLane = geometry.style === 'lanes';
  // A bracket far from its bar is named where it stands.
  const atBracket =
    release && !isInLane && release < start ? releaseNoteMarks(layer, j).filter((mark) => mark.x < x(release)) : [];
  let before = [...labelsAt('S'), ...(release && atBracket.length === 0 ? [releaseLabel(project, release)] : [])];
  let after = labelsAt('F');

  // In a shared lane, the id follows a tried bar.
  const idWidth = isInLane && tried !== undefined ? textWidth(id, FONT_SIZE) : 0;
  const [left, right] = [x(start) - GAP, x(start + duration) + GAP + idWidth];
  const neighbours =
    isInLane && tried === undefined ? order.filter((i) => i !== j && lanes[i] === lanes[j] && isShown(scene, i)) : [];
  // Two neighbours share the gap between them.
  const earlier = neighbours.filter((i) => starts[i] < start).map((i) => (finishOf(project, starts, i) + start) / 2);
  const later = neighbours.filter((i) => starts[i] >= start).map((i) => (starts[i] + start + duration) / 2);
  const crosses = j === scene.placing?.activity ? scene.placing.failed : [];
  const marked = [...crosses, release ?? Infinity].filter((time) => time < start);
  const roomBefore = left - maxOf([...earlier, ...marked], (time) => x(time) + 6, x.range()[0]);
  const roomAfter = minOf(later, x, x.range()[1] + 6) - right;
  const tails = links.map(({ predecessor: i, type }) => (type[0] === 'S' ? starts[i] : finishOf(project, starts, i)));
  // Where it can, a note also leaves the arrows' upright parts in sight.
  const clearBefore = minOf(
    tails.filter((time) => time < start),
    (time) => left - x(time) - 5,
    roomBefore,
  );
  const fits = (labels: string[], room: number) => textWidth(labels.join(', '), FONT_SIZE) <= room;
  if (!fits(before, clearBefore) && fits([...before, ...after], roomAfter))
    [before, after] = [[], [...before, ...after]];
  else if (!fits(after, roomAfter)) [before, after] = [[...before, ...after], []];

  const y = (tried === undefined ? geometry.rowTop(j) : geometry.tryTop(j)) + geometry.barHeight / 2;
  const note = (labels: string[], room: number, at: number, side: 'before' | 'after') =>
    labels.length > 0 && fits(labels, room) ? [noteMark(`links ${id} ${side}`, labels.join(', '), at, y, side)] : [];
  return [...atBracket, ...note(before, roomBefore, left, 'before'), ...note(after, roomAfter, right, 'after')];
}
