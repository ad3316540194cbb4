import type { Size } from '@app/ui/size';
import { clamp, maxOf, minOf, range, sumOf } from '@core/numbers';
import type { Position, Project } from '@core/project/model';
import { textWidth } from '../activity-mark';
import { FONT_SIZE } from '../mark';
import { type Band, bandOf, exitsOf, fold, LANE, LANE_MARGIN, lanesAfter, lanesWidth } from './fold';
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

/** An arc goes down at `right`, back at the height `y`, and down again at `left`. */
export interface ReturnLane {
  readonly right: number;
  readonly y: number;
  readonly left: number;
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
  /** In a folded network, the way back to the next band, for each node or point of `via` at the end of a band. */
  readonly returns: ReadonlyMap<Position, ReturnLane>;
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
const MAX_BANDS = 4;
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
    height: 0,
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
  for (const column of columns) column.height = sumOf(column.slots, ({ height }) => height);
  return {
    style,
    sizes,
    columns,
    width: sumOf(columns, ({ width }) => width) + 2 * MARGIN,
    height: maxOf(columns, ({ height }) => height) + 2 * MARGIN,
    minGap: arrowLength(style) + (isSmall(project) && style.captions === 'none' ? 4 : 14),
  };
}

type Room = ReturnType<typeof measure>;

/** The richest style that fits in one band, or else, for a small project, in as few bands as possible. */
function chooseStyle(project: Project, labelled: LabelledLayout, viewport: Size, styles: readonly NodeStyle[]) {
  const { layout } = labelled;
  const unfolded = (room: Room) => ({ room, bands: [bandOf(room.columns, 0, layout.columns)], exits: [] });
  const rooms: Room[] = [];
  for (const style of styles) {
    const room = measure(project, labelled, style);
    const width = room.width + (layout.columns - 1) * room.minGap;
    if (width <= viewport.width && room.height <= viewport.height) return unfolded(room);
    rooms.push(room);
  }
  if (isSmall(project)) {
    const exits = exitsOf(layout);
    const inner = { width: viewport.width - 2 * MARGIN, height: viewport.height - 2 * MARGIN };
    for (let count = 2; count <= MAX_BANDS; count++) {
      for (const room of rooms.filter(({ height }) => height < viewport.height)) {
        const bands = fold(room.columns, exits, count, room.minGap, inner);
        if (bands) return { room, bands, exits };
      }
    }
  }
  return unfolded(rooms[rooms.length - 1]);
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
  const { room, bands, exits } = chooseStyle(project, labelled, viewport, styles);
  const { style, sizes, columns } = room;
  const lanes = lanesAfter(bands, exits);
  const side = maxOf(lanes, lanesWidth, 0);

  const minGap = room.height > viewport.height && !isSmall(project) ? ROOMY_GAP : room.minGap;
  const gapsIn = ({ from, to }: Band) => to - from - 1;
  const widestGap = minOf(bands, (band) => (viewport.width - 2 * (MARGIN + side) - band.width) / (gapsIn(band) + 0.5));
  const gap = clamp(widestGap, minGap, MAX_GAP);
  const span = maxOf(bands, (band) => band.width + gapsIn(band) * gap);
  const needed = sumOf(bands, ({ height }) => height) + sumOf(lanes, lanesWidth) + 2 * MARGIN;
  const width = Math.max(viewport.width, span + 2 * (MARGIN + side));
  const height = Math.max(viewport.height, needed);
  const showsAmounts = style.captions === 'names' || style.captions === 'amounts';
  const keyHeight = showsAmounts && height - needed >= LINE_HEIGHT ? LINE_HEIGHT : 0;
  const captionHeight = maxOf(sizes.slice(0, -2), ({ caption }) => caption.length) * LINE_HEIGHT;

  const key = project.resources.length > 0 ? 'duration / demand' : 'duration';
  const keyLeft = width - textWidth(key, FONT_SIZE) - 2 * MARGIN;
  let keyIsFree = showsAmounts;
  const places = new Map<Position, Position>();
  const returns = new Map<Position, ReturnLane>();
  const start = (width - span) / 2;
  let bandTop = MARGIN;
  for (const band of bands) {
    const inner = band.height + (height - needed - keyHeight) / bands.length;
    const rowHeight = Math.min(
      inner / layout.rows,
      Math.max(MAX_ROW, 2 * (style.box?.height ?? 0), room.height / layout.rows),
    );
    const middle = (inner - captionHeight) / 2;
    let left = start;
    for (const { slots, width: columnWidth } of columns.slice(band.from, band.to)) {
      slots.sort((a, b) => a.point.y - b.point.y);
      settle(
        slots,
        (slot) => middle + (slot.point.y - (layout.rows - 1) / 2) * rowHeight - slot.above + slot.height / 2,
        inner,
      );
      for (const slot of slots) {
        const top = bandTop + slot.y - slot.height / 2;
        places.set(slot.point, { x: left + columnWidth / 2, y: top + slot.above });
        if (left + columnWidth + gap > keyLeft && top + slot.height > height - LINE_HEIGHT - 2) keyIsFree = false;
      }
      left += columnWidth + gap;
    }
    bandTop += inner;
    // The top arc takes the outer lane on the right and the inner one on the left, so the lanes do not cross.
    const leaving = exits[band.to - 1] ?? [];
    for (const [lane, point] of leaving.entries()) {
      const outward = LANE_MARGIN + (leaving.length - 1 - lane) * LANE;
      const right = left - gap + outward + LANE;
      returns.set(point, { right, y: bandTop + outward, left: start - 2 * LANE_MARGIN - lane * LANE });
    }
    bandTop += lanesWidth(leaving.length);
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
    returns,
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
