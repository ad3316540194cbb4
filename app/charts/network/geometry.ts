import type { Size } from '@app/ui/use-size';
import { clamp, maxOf } from '@core/numbers';
import type { Position, Project } from '@core/project/model';
import { shorten } from '@core/text';
import { curveMonotoneX, line } from 'd3';
import { textWidth } from '../activity-mark';
import type { LayoutArc, NetworkLayout } from './layout';

export interface NetworkGeometry extends Size {
  readonly centres: readonly Position[];
  readonly labels: readonly string[];
  /** Nodes are circles, stretched into pills by a long id. */
  readonly halfWidths: readonly number[];
  readonly radius: number;
  readonly fontSize: number;
  readonly columnWidth: number;
  /** How many lines of small print fit beside each node. */
  readonly captionLines: number;
  place(point: Position): Position;
}

const MIN_ROW = 21;
const MAX_ROW = 100;
const CAPTION = 15;

/** Stretches the layout to fill `viewport`, but never squeezes it below what can be read. */
export function networkGeometry(project: Project, layout: NetworkLayout, viewport: Size): NetworkGeometry {
  const labels = [...project.activities.map(({ id }) => shorten(id, 16)), ...dummyLabels(project)];
  const named = project.activities.some(({ name }) => name !== '');
  const rowHeight = clamp((viewport.height - 8) / layout.rows, MIN_ROW, MAX_ROW);
  const leastColumn = maxOf(labels, (label) => textWidth(label, 12) + 26, 40);
  const overflows = rowHeight * layout.rows > viewport.height;
  const columnWidth = clamp((viewport.width - 8) / layout.columns, overflows ? leastColumn + 16 : leastColumn, 200);

  const captionLines = columnWidth < 56 || rowHeight < 44 ? 0 : named && rowHeight >= 60 ? 2 : 1;
  const radius = clamp(
    Math.min((rowHeight - captionLines * CAPTION) / 2 - (captionLines > 0 ? 3.5 : 1.5), columnWidth * 0.27),
    9,
    21,
  );
  const longest = maxOf(labels, ({ length }) => length);
  const fontSize = clamp(radius * 0.82, 10.5, longest > 3 ? 12.5 : 17);

  const width = Math.max(viewport.width, columnWidth * layout.columns + 8);
  const height = Math.max(viewport.height, rowHeight * layout.rows + 8);
  const place = ({ x, y }: Position) => ({
    x: width / 2 + (x - (layout.columns - 1) / 2) * columnWidth,
    y: (height - captionLines * CAPTION) / 2 + (y - (layout.rows - 1) / 2) * rowHeight,
  });
  return {
    width,
    height,
    radius,
    fontSize,
    columnWidth,
    captionLines,
    labels,
    place,
    centres: layout.nodes.map(place),
    halfWidths: labels.map((label) => Math.max(radius, textWidth(label, fontSize) / 2 + (label.length > 3 ? 7 : 2))),
  };
}

/** Where the activities are numbered in a row, the dummies take the numbers on either side, as in the literature. */
export function dummyLabels({ activities }: Project): [string, string] {
  const first = Number(activities[0].id);
  const numbered = first >= 1 && activities.every(({ id }, index) => id === String(first + index));
  return numbered ? [String(first - 1), String(first + activities.length)] : ['', ''];
}

const smoothLine = line<Position>(
  ({ x }) => x,
  ({ y }) => y,
)
  .curve(curveMonotoneX)
  .digits(1);

export function arcPath({ centres, halfWidths, radius, place }: NetworkGeometry, { from, to, via }: LayoutArc): string {
  const bends = via.map(place);
  // Leaving and entering near the horizontal keeps steep arcs off the nodes above and below.
  const rim = (node: number, towards: Position, side: 1 | -1, gap: number) => {
    const x = centres[node].x + side * (halfWidths[node] - radius);
    const angle = clamp(Math.atan2(towards.y - centres[node].y, side * (towards.x - x)), -0.6, 0.6);
    return { x: x + side * (radius + gap) * Math.cos(angle), y: centres[node].y + (radius + gap) * Math.sin(angle) };
  };
  const points = [rim(from, bends[0] ?? centres[to], 1, 1), ...bends, rim(to, bends.at(-1) ?? centres[from], -1, 2)];
  return smoothLine(points) ?? '';
}
