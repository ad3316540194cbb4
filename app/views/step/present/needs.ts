import { textWidth } from '@app/charts/activity-mark';
import { networkGeometry } from '@app/charts/network/geometry';
import type { NetworkLayout } from '@app/charts/network/layout';
import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import { END } from '@app/explain/pass/cursor';
import { onOwnSide } from '@app/explain/pass/direction/own-side';
import { mostEligible } from '@app/explain/pass/EligiblePanel';
import { ROW_HEIGHT } from '@app/explain/pass/EligibleTable';
import { type Waiting, waitingOf } from '@app/explain/pass/eligible-set';
import { type Frame, frameAt } from '@app/explain/pass/frame';
import type { Run } from '@app/explain/pass/use-run';
import type { PresentPanel } from '@app/project/present';
import { maxOf } from '@core/numbers';
import { readyTime } from '@core/schedule/schedule';
import type { Need } from './arrange';

export type StagePanel = Exclude<PresentPanel, 'explanation'>;
type Room = Omit<Need<StagePanel>, 'panel'>;

/** A panel's border and title. */
const TITLE = 34;
const TABLE_HEAD = 28;
const LINE = 23;

/** How many rows the stage table shows in a panel of `height`. */
export const stageRowsIn = (height: number) => Math.floor((height - TITLE - TABLE_HEAD) / LINE);

/** The lines that entries of `widths` take when they wrap at `room`. */
function countLines(widths: readonly number[], room: number): number {
  let [lines, used] = [0, Infinity];
  for (const width of widths) {
    if (used + width > room) [lines, used] = [lines + Math.ceil(width / room), 0];
    used += width;
  }
  return lines;
}

/** The room that each panel needs for `run`. A larger project's panels zoom and scroll, so they need a fixed room. */
export function needsOf(run: Run, layout: NetworkLayout | undefined): Record<StagePanel, Room> {
  const { project, stages, pass } = run;
  const { activities, resources } = project;
  const fixed = (width: number, height: number): Room => ({ width, heightAt: () => height });
  const pseudocode = fixed(330, TITLE + 8 * 20);
  if (activities.length > CLASSROOM_SIZE)
    return {
      schedule: fixed(380, 340),
      network: fixed(400, 200),
      eligible: fixed(320, 260),
      pseudocode,
      stages: fixed(400, 180),
    };

  const id = maxOf(activities, ({ id }) => textWidth(id, 13), 12);
  const network = layout ? networkGeometry(project, layout, { width: 0, height: 0 }) : { width: 300, height: 80 };
  const frames = stages.map((_, index) => frameAt(run, { row: index + 1 }, 'stage'));
  const { starts } = frameAt(run, END, 'stage');
  // The result lists the activities that waited for resources.
  const waited = run.complete ? starts.filter((start, j) => start > readyTime(project, starts, j)).length : 0;
  const resourceName = resources.length > 1 ? maxOf(resources, ({ name }) => textWidth(name, 13) + 20) : 0;
  const entryWidth = ({ activity, predecessors: { length }, until }: Waiting) => {
    const { links } = activities[activity];
    if (until !== undefined) return links ? 2 * id + 320 : id + 220;
    if (length === 0) return id + 150 + resourceName;
    const toStart = pass.scheme === 'parallel' && links?.some(({ type }) => type[0] === 'S') ? 50 : 0;
    return 74 + toStart + (id + 12) * (1 + length) + (length > 1 ? 18 + 8 * length : 0);
  };
  const heightOf = (frame: Frame, width: number) => {
    const entries = waitingOf(onOwnSide(frame), CLASSROOM_SIZE).first.map(entryWidth);
    const list = entries.length > 0 ? 12 + LINE * countLines([88, ...entries], width - 18) : 0;
    return ROW_HEIGHT * (frame.stage?.eligible.length ?? 0) + list;
  };
  const heights = new Map<number, number>();
  const eligibleAt = (width: number) => {
    const tallest = heights.get(width) ?? maxOf(frames, (frame) => heightOf(frame, width), ROW_HEIGHT * waited);
    heights.set(width, tallest);
    // A reversed project's note takes a second line.
    return TITLE + TABLE_HEAD + tallest + (pass.direction ? 22 : 4);
  };
  return {
    schedule: fixed(340, Math.min(340, 140 + 10 * activities.length + 36 * resources.length)),
    network: {
      width: Math.max(300, network.width + 4),
      // The legend takes a third line in a narrow panel.
      heightAt: (width) => TITLE + network.height + (width < 340 ? 20 : 6),
    },
    eligible: { width: 255 + id + 14 * resources.length + (pass.sampling ? 40 : 0), heightAt: eligibleAt },
    pseudocode,
    stages: fixed(Math.max(360, 290 + (id + 9) * mostEligible(run)), TITLE + TABLE_HEAD + 6 * LINE),
  };
}
