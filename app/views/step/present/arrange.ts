import type { Size } from '@app/ui/use-size';
import { maxOf, sumOf } from '@core/numbers';

/** The least room in which a panel shows everything, at every step. */
export interface Need<Panel> {
  readonly panel: Panel;
  readonly width: number;
  heightAt(width: number): number;
}

export interface Placed<Panel> extends Size {
  readonly panel: Panel;
  readonly left: number;
  readonly top: number;
}

const GAP = 6;
const SIDE_WIDTHS = [310, 330, 360, 400, 460];
/** The part of the spare height that goes to the row above the main panel. */
const ROW_SHARE = 0.3;

/** Places `row` along the top, and under it `main` with `side` stacked at its right. Undefined if they do not fit. */
function place<Panel>(room: Size, main: Need<Panel>, row: Need<Panel>[], side: Need<Panel>[], sideWidth: number) {
  const stretch = (room.width - GAP * (row.length - 1)) / sumOf(row, ({ width }) => width);
  const mainWidth = side.length > 0 ? room.width - sideWidth - GAP : room.width;
  if ((row.length > 0 && stretch < 1) || mainWidth < main.width || side.some(({ width }) => width > sideWidth)) return;
  const rowNeeds = maxOf(row, (need) => need.heightAt(need.width * stretch) + GAP, 0);
  const sideNeeds = sumOf(side, (need) => need.heightAt(sideWidth) + GAP);
  const spare = room.height - rowNeeds - Math.max(main.heightAt(mainWidth), sideNeeds - GAP);
  if (spare < 0) return;

  const below = row.length > 0 ? rowNeeds + spare * ROW_SHARE : 0;
  const height = room.height - below;
  const placed: Placed<Panel>[] = [{ panel: main.panel, left: 0, top: below, width: mainWidth, height }];
  let left = 0;
  for (const { panel, width } of row) {
    placed.push({ panel, left, top: 0, width: width * stretch, height: below - GAP });
    left += width * stretch + GAP;
  }
  let top = below;
  for (const [place, { panel, heightAt }] of side.entries()) {
    // The first one is the chart, if there is one, and a chart can use spare height where a table cannot.
    const share = heightAt(sideWidth) + GAP + (place === 0 ? height + GAP - sideNeeds : 0);
    placed.push({ panel, left: mainWidth + GAP, top, width: sideWidth, height: share - GAP });
    top += share;
  }
  return placed;
}

/** Of all ways to fit the panels, the one that gives `main` the most room. */
function fitAll<Panel>(room: Size, main: Need<Panel>, others: Need<Panel>[]): Placed<Panel>[] | undefined {
  const ways: Placed<Panel>[][] = [];
  for (let inRow = 0; inRow < 2 ** others.length; inRow++) {
    const row = others.filter((_, index) => inRow & (1 << index));
    const side = others.filter((need) => !row.includes(need));
    for (const sideWidth of SIDE_WIDTHS) {
      const way = place(room, main, row, side, sideWidth);
      if (way) ways.push(way);
    }
  }
  return ways.sort(([a], [b]) => b.width * b.height - a.width * a.height)[0];
}

/**
 * Fills `room` with as many panels as fit, the first ones first. The first is always shown. Of those shown, the one
 * that comes first in `bySize` gets the spare room.
 */
export function arrange<Panel>(room: Size, needs: readonly Need<Panel>[], bySize: readonly Panel[]): Placed<Panel>[] {
  if (needs.length === 0) return [];
  let shown = [needs[0]];
  let placed: Placed<Panel>[] = [{ panel: needs[0].panel, left: 0, top: 0, ...room }];
  for (const need of needs.slice(1)) {
    const tried = [...shown, need].sort((a, b) => bySize.indexOf(a.panel) - bySize.indexOf(b.panel));
    const way = fitAll(room, tried[0], tried.slice(1));
    if (way) [shown, placed] = [tried, way];
  }
  return placed;
}
