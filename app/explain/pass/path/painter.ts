import { activityTitle } from '@app/charts/activity-mark';
import type { Mark } from '@app/charts/mark';
import { criticalArcs } from '@app/charts/network/critical-arcs';
import type { NetworkGeometry } from '@app/charts/network/geometry';
import type { LayoutArc } from '@app/charts/network/layout';
import { arcMarks, merged, nodeMarks } from '@app/charts/network/network-marks';
import type { Painter } from '@app/charts/network/painter';
import { maxOf } from '@core/numbers';
import type { Term } from '@core/project/path-events';
import { type BoxStyle, boxMarks, boxStyles, KEY_WORDS, keyDrawing, labelOf } from './boxes';
import { cellOf, cellsKey, isCritical, type PathFrame, showsPath } from './frame';

const MAX_ARCS_IN_CALCULATION = 400;

function paintNode(frame: PathFrame, geometry: NetworkGeometry, node: number): Mark[] {
  const { project } = frame;
  if (node >= project.activities.length) return nodeMarks(geometry, node);
  const style = geometry.style as BoxStyle;
  const { x, y, width, height } = geometry.nodes[node];
  const corner = { x: x - width / 2, y: y - height / 2 };
  const lit = showsPath(frame) ? isCritical(project, node) : node === frame.activity;
  const marks = boxMarks(`node ${node}`, corner, style, (field) => cellOf(frame, field, node), {
    activity: node,
    text: labelOf(project, node, style.showsNames),
    tooltip: activityTitle(project.activities[node]),
    state: showsPath(frame) && !lit ? 'dimmed' : undefined,
  });
  const around = { x: corner.x - 1, y: corner.y - 1, width: width + 2, height: height + 2 };
  const outline: Mark = { ...around, id: `outline ${node}`, role: 'deciding-arc', motion: 'still' };
  const captions = nodeMarks(geometry, node).filter(({ role }) => role === 'caption');
  return [...marks, ...(lit ? [outline] : []), ...captions];
}

/** The arcs that take part in a step, and those of them that decide it. The dummies follow the activities. */
export function arcsInStep(frame: PathFrame, arcs: readonly LayoutArc[]): { used: LayoutArc[]; deciding: LayoutArc[] } {
  const { project, event, activity } = frame;
  const [start, end] = [project.activities.length, project.activities.length + 1];
  if (showsPath(frame)) return { used: [], deciding: criticalArcs(project, arcs) };
  if (!('terms' in event) || event.phase === 'total') return { used: [], deciding: [] };
  const keyOf = (from: number, to: number) => from * (end + 1) + to;
  const arcOf = ({ link, operands: [first] }: Term) => {
    if (link) return keyOf(link.from, link.to);
    if (first.quantity === 'release') return -1;
    return event.phase === 'forward'
      ? keyOf(start, activity as number)
      : keyOf(activity ?? (first.activity as number), end);
  };
  const among = (candidates: readonly LayoutArc[], terms: readonly Term[]) => {
    const keys = new Set(terms.slice(0, MAX_ARCS_IN_CALCULATION).map(arcOf));
    return candidates.filter(({ from, to }) => keys.has(keyOf(from, to)));
  };
  const deciding = frame.asking ? [] : event.terms.filter(({ value }) => value === event.value);
  const used = among(arcs, [...deciding, ...event.terms]);
  return { used, deciding: among(used, deciding) };
}

function paintArcs(frame: PathFrame, geometry: NetworkGeometry): Mark[] {
  const { used, deciding } = arcsInStep(frame, geometry.layout.arcs);
  const heavy = (mark: Mark): Mark => (mark.role === 'current-arc' ? { ...mark, role: 'deciding-arc' } : mark);
  return [...merged(geometry, used, 'used', true), ...merged(geometry, deciding, 'deciding', true).map(heavy)];
}

export function painterOf(frame: PathFrame): Painter {
  return {
    styles: boxStyles(frame.project),
    stateOf: (node) => (node < frame.project.activities.length ? cellsKey(frame, node) : ''),
    nodeMarks: (geometry, node) => paintNode(frame, geometry, node),
    arcMarks: (geometry) => paintArcs(frame, geometry),
    drawing(geometry) {
      // Under the lowest box and its captions, since a wide network leaves much of its height empty.
      const top = Math.min(geometry.height, maxOf([...geometry.crossings.values()], ({ y }) => y) + 80);
      const key = keyDrawing(geometry.style as BoxStyle, { x: 8, y: top + 4 });
      const words = KEY_WORDS.map(
        (text, line): Mark => ({
          id: text,
          role: 'tick',
          text,
          anchor: 'start',
          x: key.width + 16,
          y: top + 12.5 + 17 * line,
          motion: 'still',
        }),
      );
      const nodes = geometry.nodes.flatMap((_, node) => paintNode(frame, geometry, node));
      const marks = [...arcMarks(geometry), ...paintArcs(frame, geometry), ...nodes, ...key.marks, ...words];
      return { marks, width: geometry.width, height: geometry.height + KEY_HEIGHT };
    },
  };
}

/** What the key adds under an exported network. */
export const KEY_HEIGHT = 62;
