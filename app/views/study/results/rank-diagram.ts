// The critical-difference diagram of Demšar (2006), in pixels.
import { textWidth } from '@app/charts/activity-mark';
import type { Size } from '@app/ui/size';
import { clamp, maxOf, range } from '@core/numbers';
import type { FriedmanTest } from '@core/study/significance/friedman';
import { shorten } from '@core/text';

/** Below this width, all names stand on the right. */
const MIN_TWO_SIDED = 620;
const AXIS_Y = 48;
const BAR_PITCH = 7;
/** Between the end of the axis and a name, where the mean rank is written. */
const LEAD = 44;
const TICK_PIXELS = 22;

/** One line, or two that break at a space or after a colon where they can. The end of a name is always kept. */
function linesOf(label: string, room: number): string[] {
  if (label.length <= room) return [label];
  const breaks = range(room + 1).filter((at) => label.length - at <= room && /[\s:]/.test(label[at - 1] ?? ''));
  const at = breaks.findLast((each) => label[each] === '(') ?? breaks.at(-1) ?? room;
  const rest = label.slice(at);
  return [shorten(label.slice(0, at).trimEnd(), room), rest.length > room ? `…${rest.slice(1 - room)}` : rest];
}

export type RankDiagram = ReturnType<typeof rankDiagram>;

/** It grows into `height`, but may need more: see `minHeight`. */
export function rankDiagram(test: FriedmanTest, labels: readonly string[], { width, height }: Size) {
  const { order, meanRanks, groups, criticalDifference } = test;
  const count = order.length;
  const isTwoSided = width >= MIN_TWO_SIDED;
  const fontSize = isTwoSided && count <= 6 ? 14 : 12;
  const onLeft = isTwoSided ? Math.ceil(count / 2) : 0;
  const marginFor = (methods: readonly number[]) =>
    Math.min(
      width * (isTwoSided ? 0.32 : 0.56),
      LEAD + 6 + maxOf(methods, (method) => textWidth(labels[method], fontSize)),
    );
  const left = isTwoSided ? marginFor(order.slice(0, onLeft)) : 8;
  const right = width - marginFor(order.slice(onLeft));
  const xOf = (rank: number) => left + ((right - left) * (rank - 1)) / (count - 1);
  const wrapped = order.map((method, place) => {
    const room = (place < onLeft ? left : width - right) - LEAD - 5;
    return linesOf(labels[method], Math.max(4, Math.floor(room / textWidth('name', fontSize / 4))));
  });

  const rows = Math.max(onLeft, count - onLeft);
  const minPitch = maxOf(wrapped, ({ length }) => length) * (fontSize + 1) + 5;
  const barsEnd = AXIS_Y + 8 + groups.length * BAR_PITCH;
  const minHeight = barsEnd + rows * minPitch + 4;
  const pitch = clamp((height - barsEnd - 4) / rows, minPitch, 64);
  const top = Math.max(0, (height - barsEnd - rows * pitch) / 2);
  const axisY = top + AXIS_Y;
  const stride = Math.ceil((TICK_PIXELS * (count - 1)) / (right - left));
  return {
    minHeight,
    fontSize,
    axis: { left, right, y: axisY },
    ticks: range(count).map((place) => ({ x: xOf(place + 1), text: place % stride === 0 ? String(place + 1) : '' })),
    /** Missing if it is longer than the axis, as with very few instances. */
    ruler: criticalDifference <= count - 1 ? { left, right: xOf(1 + criticalDifference), y: axisY - 27 } : undefined,
    bars: groups.map((group, place) => ({
      left: xOf(meanRanks[group[0]]) - 4,
      right: xOf(meanRanks[group[group.length - 1]]) + 4,
      y: axisY + 11 + place * BAR_PITCH,
    })),
    // The outermost method of each side takes the top row, so that no lines cross.
    methods: order.map((method, place) => {
      const side = place < onLeft ? -1 : 1;
      const row = side < 0 ? place : count - 1 - place;
      const edge = side < 0 ? left - LEAD : right + LEAD;
      return {
        method,
        side,
        edge,
        x: xOf(meanRanks[method]),
        y: top + barsEnd + (row + 0.6) * pitch,
        lines: wrapped[place],
      };
    }),
  };
}
