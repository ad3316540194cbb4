import type { Position } from '@core/project/model';
import { groups } from 'd3';
import { type ActivityState, activityTitle } from '../activity-mark';
import type { Mark } from '../mark';
import { arrowLength, type NetworkGeometry, ringGap } from './geometry';
import type { LayoutArc } from './layout';
import { amountsOf, LINE_HEIGHT, releaseOf } from './node-style';
import { headPath, linePath, routeOf } from './route';

const MAX_FOCUS_ARCS = 400;

/** Any number of arcs as two marks: their lines and their heads. */
export function merged(geometry: NetworkGeometry, arcs: readonly LayoutArc[], id: string, current = false): Mark[] {
  if (arcs.length === 0) return [];
  const routes = arcs.map((arc) => routeOf(geometry, arc));
  const heads = new Set(routes.map((route) => headPath(route, arrowLength(geometry.style))));
  const origin = { x: 0, y: 0, motion: 'still' } as const;
  return [
    { ...origin, id: `${id} lines`, role: current ? 'current-arc' : 'arc', path: routes.map(linePath).join('') },
    { ...origin, id: `${id} heads`, role: current ? 'current-arrowhead' : 'arrowhead', path: [...heads].join('') },
  ];
}

/** Merged by column, so that the browser can skip the arcs that are far from a node that changed. */
export function arcMarks(geometry: NetworkGeometry): Mark[] {
  const { arcs, nodes, dense } = geometry.layout;
  const columns = groups(dense ? [] : arcs, ({ to }) => nodes[to].x);
  return [
    ...columns.flatMap(([column, entering]) => merged(geometry, entering, `column ${column}`)),
    ...labelMarks(geometry),
  ];
}

function labelMarks({ labels, crossings }: NetworkGeometry): Mark[] {
  return [...labels].flatMap(([point, lines], label) => {
    const { x, y } = crossings.get(point) as Position;
    return lines.map(
      (text, line): Mark => ({
        id: `link ${label} ${line}`,
        role: 'caption',
        x,
        y: y - 1 - (lines.length - line - 0.5) * LINE_HEIGHT,
        text,
        motion: 'still',
      }),
    );
  });
}

export function focusMarks(geometry: NetworkGeometry, focus: number | undefined): Mark[] {
  if (focus === undefined) return [];
  const arcs = geometry.layout.arcs.filter(({ from, to }) => from === focus || to === focus);
  return merged(geometry, arcs.slice(0, MAX_FOCUS_ARCS), 'focus', true);
}

/** The end dummy waits until every activity has started, unless `states` goes on to give the dummies' own. */
export function stateOf({ nodes }: NetworkGeometry, node: number, states?: readonly ActivityState[]) {
  if (node < nodes.length - 1 || states?.[node]) return states?.[node];
  const waits = states?.some((state) => state === 'waiting' || state === 'eligible' || state === 'blocked');
  return waits ? 'waiting' : undefined;
}

export function nodeMarks({ project, nodes, style }: NetworkGeometry, node: number, state?: ActivityState): Mark[] {
  const { x, y, width, height, label, fontSize, caption, captionTop } = nodes[node];
  const activity = project.activities.at(node);
  const pill = (grow: number) =>
    ({
      x: x - width / 2 - grow,
      y: y - height / 2 - grow,
      width: width + 2 * grow,
      height: height + 2 * grow,
      radius: height / 2 + grow,
      motion: 'still',
    }) as const;
  const shape = { ...pill(0), id: `node ${node}`, state, text: label, textX: width / 2, textY: height / 2, fontSize };
  const tooltip =
    activity &&
    [activityTitle(activity), amountsOf(project, activity), ...releaseOf(project, activity), state]
      .filter(Boolean)
      .join(' · ');
  return [
    ...(state === 'chosen' ? [{ ...pill(ringGap(style)), id: `ring ${node}`, role: 'ring' } as const] : []),
    activity ? { ...shape, role: 'shape', activity: node, tooltip } : { ...shape, role: 'dummy' },
    ...caption.map(
      (text, line): Mark => ({
        id: `caption ${node} ${line}`,
        role: activity ? 'caption' : 'tick',
        x,
        y: captionTop + (line + 0.5) * LINE_HEIGHT,
        text,
        motion: 'still',
      }),
    ),
  ];
}

export function keyMarks({ key, width, height }: NetworkGeometry): Mark[] {
  const place = { x: width - 8, y: height - LINE_HEIGHT / 2 - 2 };
  return key ? [{ ...place, id: 'key', role: 'tick', text: key, anchor: 'end', motion: 'still' }] : [];
}

/** The whole network, in the order in which it is drawn. */
export function networkMarks(geometry: NetworkGeometry, states?: readonly ActivityState[], focus?: number): Mark[] {
  return [
    ...arcMarks(geometry),
    ...focusMarks(geometry, focus),
    ...geometry.nodes.flatMap((_, node) => nodeMarks(geometry, node, stateOf(geometry, node, states))),
    ...keyMarks(geometry),
  ];
}
