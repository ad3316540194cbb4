import { flatten } from '../../kernel/flat-project';
import { ListBuilder } from '../../kernel/list-builder';
import { serialDecoder } from '../../kernel/serial-decoder';
import { restoreStartOrder } from '../../kernel/start-order';
import { criticalPath } from '../../project/critical-path';
import type { Starts } from '../../project/model';
import { startOrder } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import { type IterationReport, LINK_FEATURES, type MethodKind, recordPass } from '../method';
import { regretPicker } from '../sampling/regret-lists';
import { drawSegment, findCuts, type Segment } from './block-cuts';

export interface BlockTrial {
  /** In their new order. */
  readonly members: readonly number[];
  /** Whether they form whole blocks, rather than part of one. */
  readonly whole: boolean;
  readonly starts: Starts;
  readonly accepted: boolean;
}

export interface BlocksReport extends IterationReport {
  readonly kind: 'blocks';
  /** The schedule that was cut. */
  readonly starts: Starts;
  /** The times within the schedule that no activity spans. */
  readonly cuts: readonly number[];
  /** Undefined for the first schedule. */
  readonly trial?: BlockTrial;
}

export const blocks: MethodKind = {
  prefix: 'blocks',
  title: 'Block rescheduling',
  family: 'other',
  supports: LINK_FEATURES,
  about:
    'Cuts a schedule at the times that no activity spans. A block between two cuts can be rescheduled by itself, and what it gains, the project gains. Small blocks are joined, and large ones are taken in parts. In the style of Mausser and Lawrence.',
  parameters: () => [
    {
      key: 'size',
      label: 'Largest block',
      about: 'The most activities that are rescheduled at once.',
      min: 2,
      max: 200,
      step: 1,
      default: 20,
    },
  ],
  *run(search, _, values) {
    const { project, random } = search;
    const flat = flatten(project);
    const decoder = serialDecoder(project);
    const builder = new ListBuilder(flat);
    const pick = regretPicker(random, criticalPath(project).latestFinish);
    let starts = recordPass(search, { scheme: 'serial', rule: 'LFT' });
    let cost = search.makespan;
    const list = Int32Array.from(startOrder(project, starts));
    const trialList = list.slice();
    let cuts = findCuts(list, starts, flat.durations);
    const cutSchedule = (): BlocksReport => {
      const end = makespanOf(project, starts);
      const times = new Set(cuts.slice(1, -1).map((place) => starts[list[place]]));
      return { kind: 'blocks', starts, cuts: [...times].filter((time) => time > 0 && time < end) };
    };
    yield cutSchedule;

    let segment: Segment;
    let accepted = false;
    const report = (): BlocksReport => ({
      ...cutSchedule(),
      trial: {
        members: [...trialList.subarray(segment.from, segment.to)],
        whole: cuts.includes(segment.from) && cuts.includes(segment.to),
        starts: [...decoder.starts],
        accepted,
      },
    });
    while (!search.done) {
      if (accepted) {
        starts = Array.from(decoder.starts);
        list.set(trialList);
        restoreStartOrder(project, list, starts);
        cuts = findCuts(list, starts, flat.durations);
      }
      segment = drawSegment(cuts, Number(values.size), random);
      trialList.set(list);
      builder.reorder(pick, trialList.subarray(segment.from, segment.to));
      // One pass reschedules the block, and closes up what follows it.
      const makespan = decoder.decode(trialList);
      const trialCost = search.record(decoder.starts, makespan);
      // An equally long schedule is accepted too, because it may offer different cuts.
      accepted = trialCost <= cost;
      if (accepted) cost = trialCost;
      yield report;
    }
  },
};
