import { range } from '@core/numbers';
import { featuresOf, isPlainLink, linkLabel } from '@core/project/links';
import type { Link, Position, Project } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import type { LayoutArc, NetworkLayout } from './layout';

/** "SS+1". A plain link is "FS", which needs saying only beside another link. */
export const labelOf = (project: Project, { type, lag }: Link) => linkLabel(type, timeInUnits(project, lag)) || 'FS';

/** One line for each link of the arc. None for a plain arc. */
export function arcLabel(project: Project, { from, to }: Pick<LayoutArc, 'from' | 'to'>): string[] {
  const links = project.activities[to]?.links?.filter(({ predecessor }) => predecessor === from) ?? [];
  const lines = links.map((link) => labelOf(project, link));
  return lines.join() === 'FS' ? [] : lines;
}

/** Whether every arc has a height of its own in each column that it passes. In a very large network it has not. */
export const isRouted = ({ nodes, arcs, dense }: NetworkLayout) =>
  !dense && arcs.every(({ from, to, via }) => nodes[to].x - nodes[from].x === via.length + 1);

export interface LabelledLayout {
  readonly layout: NetworkLayout;
  /** The lines that stand over a point of an arc's `via`. */
  readonly labels: ReadonlyMap<Position, readonly string[]>;
}

/**
 * Gives each label a place in a column, where nothing else can cross it. An arc between neighbouring columns passes
 * none, so a column is put between them.
 */
export function withLinkLabels(project: Project, layout: NetworkLayout): LabelledLayout {
  const labels = new Map<Position, readonly string[]>();
  if (!featuresOf(project).lags || !isRouted(layout)) return { layout, labels };
  const texts = layout.arcs.map((arc) => arcLabel(project, arc));
  const paths = layout.arcs.map(({ from, to, via }) => [layout.nodes[from], ...via, layout.nodes[to]]);
  const split = new Set(paths.flatMap((path, arc) => (path.length === 2 && texts[arc].length > 0 ? path[0].x : [])));
  const columns = range(layout.columns).map((x) => x + [...split].filter((before) => before < x).length);
  const shift = ({ x, y }: Position) => ({ x: columns[x], y });

  // The new column copies the heights of the side where the arcs are further spread, so that each arc bends only once.
  const countEnds = (x: number, side: number) =>
    new Set(paths.flatMap((path) => (path[0].x <= x ? path[x + side - path[0].x] : undefined) ?? [])).size;
  const shares = new Map([...split].map((x) => [x, countEnds(x, 1) > countEnds(x, 0) ? 0.999 : 0.001]));

  const arcs = layout.arcs.map((arc, index) => {
    const path = paths[index];
    const added: Position[] = [];
    const via = path.slice(0, -1).flatMap((point, place) => {
      const kept = place > 0 ? [shift(point)] : [];
      const share = shares.get(point.x);
      if (share === undefined) return kept;
      added.push({ x: columns[point.x] + 1, y: point.y + share * (path[place + 1].y - point.y) });
      return [...kept, added[added.length - 1]];
    });
    const places = added.length > 0 ? added : via;
    if (texts[index].length > 0) labels.set(places[Math.floor(places.length / 2)], texts[index]);
    return { ...arc, via };
  });
  return { layout: { ...layout, nodes: layout.nodes.map(shift), arcs, columns: layout.columns + split.size }, labels };
}

const MAX_CAPTION_LINKS = 3;

/** Where arcs have no room for labels, an activity's links that are not plain are listed under it, such as "A SS+1". */
export function linkCaption(project: Project, activity: number): string[] {
  const { links = [] } = project.activities[activity];
  const listed = links.filter((link) => !isPlainLink(link));
  const lines = listed
    .slice(0, MAX_CAPTION_LINKS)
    .map((link) => `${project.activities[link.predecessor].id} ${labelOf(project, link)}`);
  return listed.length > lines.length ? [...lines, `and ${listed.length - lines.length} more`] : lines;
}
