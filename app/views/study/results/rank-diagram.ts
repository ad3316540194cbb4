// The critical-difference diagram of Demšar (2006), in pixels.
import type { Size } from '@app/ui/size';
import { clamp, maxOf, range, sumOf } from '@core/numbers';
import type { FriedmanTest } from '@core/study/significance/friedman';
import { shortLabel } from './short-label';

/** Below this width, all names stand on the left. */
const MIN_TWO_SIDED = 620;
/** In ems, a little above the mean, so that names need not be measured. */
const CHARACTER_WIDTH = 0.6;
const AXIS_Y = 48;
const BAR_PITCH = 7;
/** Between the end of the axis and a name, where the mean rank is written. */
const LEAD = 44;
/** The most room that a row gets beyond what its name needs. */
const MAX_SLACK = 76;
const TICK_PIXELS = 22;

/** Breaks after spaces, colons and hyphens where it can. A name that needs more lines loses its middle. */
function linesOf(label: string, room: number, maxLines: number): string[] {
  for (let length = room * maxLines; ; length--) {
    const lines = [''];
    const words = shortLabel(label, length).match(new RegExp(`[^ :-]{1,${room - 1}}[ :-]?|[ :-]`, 'gu')) ?? [];
    for (const word of words) {
      if ((lines[lines.length - 1] + word).trimEnd().length > room) lines.push('');
      lines[lines.length - 1] += word;
    }
    if (lines.length <= maxLines || length <= room) return lines.map((line) => line.trimEnd());
  }
}

export type RankDiagram = ReturnType<typeof rankDiagram>;

/** It grows into `height`, but may need more: see `minHeight`. */
export function rankDiagram(test: FriedmanTest, labels: readonly string[], { width, height }: Size) {
  const { order, meanRanks, groups, criticalDifference } = test;
  const count = order.length;
  const isTwoSided = width >= MIN_TWO_SIDED;
  const fontSize = isTwoSided && count <= 6 ? 14 : 12;
  const onLeft = isTwoSided ? Math.ceil(count / 2) : count;
  const marginFor = (methods: readonly number[]) =>
    Math.min(
      width * (isTwoSided ? 0.32 : 0.56),
      LEAD + 6 + maxOf(methods, (method) => labels[method].length * CHARACTER_WIDTH * fontSize),
    );
  const left = Math.max(marginFor(order.slice(0, onLeft)), isTwoSided ? 80 : 140);
  const right = width - (isTwoSided ? marginFor(order.slice(onLeft)) : 8);
  const xOf = (rank: number) => left + ((right - left) * (rank - 1)) / (count - 1);
  const wrapped = order.map((method, place) => {
    const room = (place < onLeft ? left : width - right) - LEAD - 5;
    return linesOf(labels[method], Math.max(4, Math.floor(room / (CHARACTER_WIDTH * fontSize))), isTwoSided ? 2 : 3);
  });

  // The outermost method of each side takes the top row, so that no lines cross.
  const sides = [range(onLeft), range(count).slice(onLeft).reverse()];
  const rowHeight = (place: number) => wrapped[place].length * (fontSize + 1) + 6;
  const barsEnd = AXIS_Y + 14 + groups.length * BAR_PITCH;
  const minHeight = barsEnd + maxOf(sides, (places) => sumOf(places, rowHeight));
  const slack = clamp((height - minHeight) / onLeft, 0, MAX_SLACK);
  const top = Math.max(0, (height - minHeight - onLeft * slack) / 2);
  const yOf = (place: number) => {
    const places = sides[place < onLeft ? 0 : 1];
    const above = sumOf(places.slice(0, places.indexOf(place)), (other) => rowHeight(other) + slack);
    return top + barsEnd + above + (rowHeight(place) + slack) / 2;
  };
  const axisY = top + AXIS_Y;
  const stride = Math.ceil((TICK_PIXELS * (count - 1)) / (right - left));
  return {
    minHeight,
    isTwoSided,
    fontSize,
    axis: { left, right, y: axisY },
    ticks: range(count).map((place) => ({ x: xOf(place + 1), text: place % stride === 0 ? String(place + 1) : '' })),
    /** Missing if it is longer than the axis, as with very few instances. */
    ruler: criticalDifference <= count - 1 ? { left, right: xOf(1 + criticalDifference), y: axisY - 27 } : undefined,
    bars: groups.map((group, place) => ({
      left: xOf(meanRanks[group[0]]) - 2,
      right: xOf(meanRanks[group[group.length - 1]]) + 2,
      y: axisY + 11 + place * BAR_PITCH,
    })),
    methods: order.map((method, place) => {
      const side = place < onLeft ? -1 : 1;
      const edge = side < 0 ? left - LEAD : right + LEAD;
      return {
        method,
        side,
        edge,
        x: xOf(meanRanks[method]),
        y: yOf(place),
        lines: wrapped[place],
      };
    }),
  };
}
