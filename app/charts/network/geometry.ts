import type { Size } from '@app/ui/size';
import { clamp, maxOf, range, sumOf } from '@core/numbers';
import type { Position, Project } from '@core/project/model';
import { textWidth } from '../activity-mark';
import { FONT_SIZE } from '../mark';
import type { NetworkLayout } from './layout';
import { isRouted, type LabelledLayout, withLinkLabels } from './link-labels';
import { isSmall, LINE_HEIGHT, type NodeSize, type NodeStyle, nodeSizes, nodeStyles } from './node-style';
import { settle } from './squeeze';

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface PlacedNode extends NodeSize, Position {
  readonly captionTop: number;
}

/**
 * The network in pixels. Each column is as wide as its widest caption, and within it every node with its caption and
 * every passing arc has a height of its own. So there is always a way for an arc that crosses no text.
 */
export interface NetworkGeometry extends Size {
  readonly project: Project;
  readonly layout: NetworkLayout;
  readonly style: NodeStyle;
  readonly nodes: readonly PlacedNode[];
  /** Where each point of an arc's `via` lies. */
  readonly crossings: ReadonlyMap<Position, Position>;
  /** The types and lags that stand over points of `via`. */
  readonly labels: LabelledLayout['labels'];
  /** Per column, the nodes and captions that arcs must keep off. */
  readonly obstacles: readonly (readonly Box[])[];
  /** What the numbers under the nodes are. It stands in the bottom right corner, if that is free. */
  readonly key?: string;
}

const MARGIN = 4;
const MAX_ROW = 100;
const MAX_GAP = 130;
/** Between the columns of a network that has to be panned anyway. */
const ROOMY_GAP = 36;
const ARC_HEIGHT = 4;
/** Keeps a label further from the arc above than from its own. */
const LABEL_HEADROOM = 3;

const labelWidth = (lines: readonly string[]) => maxOf(lines, (line) => line.length * FONT_SIZE * 0.6, 0);

/** How far the ring of the chosen activity stands off its node. */
export const ringGap = ({ radius }: NodeStyle) => (radius > 13 ? 5 : 3);

export const arrowLength = ({ radius }: NodeStyle) => (radius > 13 ? 8 : 6);

/** The room that each column needs in `style`. */
function measure(project: Project, { layout, labels }: LabelledLayout, style: NodeStyle) {
  const sizes = nodeSizes(project, style, !isRouted(layout));
  const columns = range(layout.columns).map(() => ({
    width: 0,
    slots: [] as { point: Position; above: number; height: number; y: number }[],
  }));
  const tight = style.captions === 'none' || !isSmall(project);
  // Boxes that touch would read as one.
  const clearance = tight ? (style.box ? 3.5 : 1.5) : ringGap(style);
  for (const [node, { width, height, caption, captionWidth }] of sizes.entries()) {
    const point = layout.nodes[node];
    const column = columns[point.x];
    const above = height / 2 + clearance;
    const below = caption.length > 0 ? height / 2 + ringGap(style) + caption.length * LINE_HEIGHT + 1 : above;
    column.width = Math.max(column.width, width, captionWidth);
    column.slots.push({ point, above, height: above + below, y: 0 });
  }
  for (const { via } of layout.arcs) {
    for (const point of via) {
      const column = columns[point.x];
      const lines = labels.get(point);
      const label = lines ? lines.length * LINE_HEIGHT + LABEL_HEADROOM : 0;
      if (lines) column.width = Math.max(column.width, labelWidth(lines));
      column.slots.push({ point, above: label + ARC_HEIGHT / 2, height: label + ARC_HEIGHT, y: 0 });
    }
  }
  return {
    style,
    sizes,
    columns,
    width: sumOf(columns, ({ width }) => width) + 2 * MARGIN,
    height: maxOf(columns, ({ slots }) => sumOf(slots, ({ height }) => height)) + 2 * MARGIN,
    minGap: arrowLength(style) + (isSmall(project) && style.captions === 'none' ? 4 : 14),
  };
}

/** Fills `viewport` with the richest node style that fits. If none does, the network is larger than `viewport`. */
export function networkGeometry(
  project: Project,
  unlabelled: NetworkLayout,
  viewport: Size,
  styles: readonly NodeStyle[] = nodeStyles(project),
): NetworkGeometry {
  const labelled = withLinkLabels(project, unlabelled);
  const { layout, labels } = labelled;
  const gaps = layout.columns - 1;
  const fits = (room: ReturnType<typeof measure>) =>
    room.width + gaps * room.minGap <= viewport.width && room.height <= viewport.height;
  const fitting = styles.find((style) => fits(measure(project, labelled, style)));
  const room = measure(project, labelled, fitting ?? styles[styles.length - 1]);
  const { style, sizes, columns } = room;

  const minGap = room.height > viewport.height && !isSmall(project) ? ROOMY_GAP : room.minGap;
  const gap = clamp((viewport.width - room.width) / (gaps + 0.5), minGap, MAX_GAP);
  const width = Math.max(viewport.width, room.width + gaps * gap);
  const height = Math.max(viewport.height, room.height);
  const showsAmounts = style.captions === 'names' || style.captions === 'amounts';
  const keyHeight = showsAmounts && height - room.height >= LINE_HEIGHT ? LINE_HEIGHT : 0;
  const inner = height - 2 * MARGIN - keyHeight;
  const rowHeight = Math.min(
    inner / layout.rows,
    Math.max(MAX_ROW, 2 * (style.box?.height ?? 0), room.height / layout.rows),
  );
  const middle = (inner - maxOf(sizes.slice(0, -2), ({ caption }) => caption.length) * LINE_HEIGHT) / 2;

  const key = project.resources.length > 0 ? 'duration / demand' : 'duration';
  const keyLeft = width - textWidth(key, FONT_SIZE) - 2 * MARGIN;
  let keyIsFree = showsAmounts;
  const places = new Map<Position, Position>();
  let left = (width - room.width - gaps * gap) / 2 + MARGIN;
  for (const { slots, width: columnWidth } of columns) {
    slots.sort((a, b) => a.point.y - b.point.y);
    settle(
      slots,
      (slot) => middle + (slot.point.y - (layout.rows - 1) / 2) * rowHeight - slot.above + slot.height / 2,
      inner,
    );
    for (const slot of slots) {
      const top = MARGIN + slot.y - slot.height / 2;
      places.set(slot.point, { x: left + columnWidth / 2, y: top + slot.above });
      if (left + columnWidth + gap > keyLeft && top + slot.height > height - LINE_HEIGHT - 2) keyIsFree = false;
    }
    left += columnWidth + gap;
  }

  const obstacles = columns.map((): Box[] => []);
  const nodes = sizes.map((size, node): PlacedNode => {
    const { x, y } = places.get(layout.nodes[node]) as Position;
    const captionTop = y + size.height / 2 + ringGap(style);
    const box = (across: number, top: number, down: number) =>
      obstacles[layout.nodes[node].x].push({ left: x - across / 2, right: x + across / 2, top, bottom: top + down });
    box(size.width, y - size.height / 2, size.height);
    if (size.caption.length > 0) box(size.captionWidth, captionTop, size.caption.length * LINE_HEIGHT);
    return { ...size, x, y, captionTop };
  });
  for (const [point, lines] of labels) {
    const { x, y } = places.get(point) as Position;
    const half = labelWidth(lines) / 2;
    // The box takes in the label's own arc, which therefore runs level under it.
    obstacles[point.x].push({
      left: x - half,
      right: x + half,
      top: y - lines.length * LINE_HEIGHT - 1,
      bottom: y + 1,
    });
  }
  return {
    project,
    layout,
    style,
    width,
    height,
    nodes,
    crossings: places,
    labels,
    obstacles,
    key: keyIsFree ? key : undefined,
  };
}

/**
 * For paper, which cannot be panned and has no tooltips: a geometry of the shape of `room`, to be scaled down to it.
 * Text may shrink by up to `maxFactor` to keep the captions.
 */
export function shrunkGeometry(
  project: Project,
  layout: NetworkLayout,
  room: Size,
  maxFactor = 1.5,
  styles?: readonly NodeStyle[],
): NetworkGeometry {
  const enlarged = (factor: number) =>
    networkGeometry(project, layout, { width: room.width * factor, height: room.height * factor }, styles);
  const tries = range(6).map((step) => enlarged(maxFactor ** (step / 5)));
  const richest = tries[tries.length - 1].style.captions;
  const best = tries.find(({ style }) => style.captions === richest) as NetworkGeometry;
  return enlarged(Math.max(best.width / room.width, best.height / room.height));
}
