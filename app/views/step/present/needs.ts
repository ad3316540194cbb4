import { textWidth } from '@app/charts/activity-mark';
import { networkGeometry } from '@app/charts/network/geometry';
import type { NetworkLayout } from '@app/charts/network/layout';
import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import { mostEligible } from '@app/explain/pass/EligiblePanel';
import { ROW_HEIGHT } from '@app/explain/pass/EligibleTable';
import type { Run } from '@app/explain/pass/use-run';
import type { PresentPanel } from '@app/project/present';
import { maxOf } from '@core/numbers';
import type { Need } from './arrange';

export type StagePanel = Exclude<PresentPanel, 'explanation'>;
type Room = Omit<Need<StagePanel>, 'panel'>;

/** A panel's border and title. */
const TITLE = 34;
const TABLE_HEAD = 28;
const LINE = 23;

/** How many rows the stage table shows in a panel of `height`. */
export const stageRowsIn = (height: number) => Math.floor((height - TITLE - TABLE_HEAD) / LINE);

/** The room that each panel needs for `run`. A larger project's panels zoom and scroll, so they need a fixed room. */
export function needsOf(run: Run, layout: NetworkLayout | undefined): Record<StagePanel, Room> {
  const { project, stages, pass } = run;
  const { activities, resources } = project;
  const fixed = (width: number, height: number): Room => ({ width, heightAt: () => height });
  const pseudocode = fixed(350, TITLE + 8 * 20);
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
  const eligibleAt = (width: number) => {
    const entry = 85 + (id + 12) * (1 + maxOf(activities, ({ predecessors }) => Math.min(predecessors.length, 3), 1));
    const perLine = Math.max(1, Math.floor((width - 28) / entry));
    let left = activities.length;
    const tallest = maxOf(
      stages,
      ({ eligible, placement }) => {
        const waiting = (placement ? left-- : left) - eligible.length;
        return (
          ROW_HEIGHT * Math.max(1, eligible.length) + (waiting > 0 ? 12 + LINE * Math.ceil((waiting + 1) / perLine) : 0)
        );
      },
      0,
    );
    // The result lists the activities that waited.
    return TITLE + TABLE_HEAD + Math.max(tallest, ROW_HEIGHT * (activities.length - 2));
  };
  return {
    schedule: fixed(380, 110 + 10 * activities.length + 36 * resources.length),
    network: {
      width: Math.max(290, network.width + 4),
      // The legend takes a second line in a narrow panel.
      heightAt: (width) => TITLE + network.height + (width < 400 ? 20 : 6),
    },
    eligible: { width: 240 + id + 16 * resources.length + (pass.sampling ? 40 : 0), heightAt: eligibleAt },
    pseudocode,
    stages: fixed(Math.max(380, 290 + (id + 9) * mostEligible(run)), TITLE + TABLE_HEAD + 6 * LINE),
  };
}
