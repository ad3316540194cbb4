import { type FlatProject, flatten } from '../../kernel/flat-project';
import { serialDecoder } from '../../kernel/serial-decoder';
import { criticalPath } from '../../project/critical-path';
import type { Starts } from '../../project/model';
import type { Random } from '../../random';
import { startOrder } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import { type Insight, type MethodKind, recordPass } from '../method';
import { drawStretch, findCuts, type Stretch } from './block-cuts';

export interface BlockTrial {
  /** In their new order. */
  readonly members: readonly number[];
  /** Whether they are whole blocks. If not, a cut was forced between two starts. */
  readonly whole: boolean;
  readonly starts: Starts;
  readonly accepted: boolean;
}

export interface BlocksInsight extends Insight {
  readonly kind: 'blocks';
  /** The schedule that was cut. */
  readonly starts: Starts;
  /** The times inside it that no activity spans. */
  readonly cuts: readonly number[];
  /** Undefined for the first schedule. */
  readonly trial?: BlockTrial;
}

/** Returns a function that draws a new order for a stretch of a list, by regret-based sampling on `values`. */
function stretchSampler({ count, successors }: FlatProject, values: readonly number[], random: Random) {
  const open = new Int32Array(count);
  const inside = new Uint8Array(count);
  const eligible = new Int32Array(count);
  const { first, targets } = successors;
  return (list: Int32Array, { from, to }: Stretch) => {
    for (let place = from; place < to; place++) inside[list[place]] = 1;
    for (let place = from; place < to; place++) {
      for (let arc = first[list[place]]; arc < first[list[place] + 1]; arc++)
        open[targets[arc]] += inside[targets[arc]];
    }
    let size = 0;
    for (let place = from; place < to; place++) if (open[list[place]] === 0) eligible[size++] = list[place];
    for (let place = from; place < to; place++) {
      let worst = -Infinity;
      let sum = 0;
      for (let rival = 0; rival < size; rival++) {
        worst = Math.max(worst, values[eligible[rival]]);
        sum += values[eligible[rival]];
      }
      let ticket = random.fraction() * (size * (worst + 1) - sum);
      let drawn = 0;
      for (; drawn < size - 1; drawn++) {
        ticket -= worst + 1 - values[eligible[drawn]];
        if (ticket < 0) break;
      }
      const activity = eligible[drawn];
      eligible[drawn] = eligible[--size];
      list[place] = activity;
      inside[activity] = 0;
      for (let arc = first[activity]; arc < first[activity + 1]; arc++) {
        if (inside[targets[arc]] && --open[targets[arc]] === 0) eligible[size++] = targets[arc];
      }
    }
  };
}

export const blocks: MethodKind = {
  prefix: 'blocks',
  title: 'Block rescheduling',
  family: 'other',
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
    const reorder = stretchSampler(flat, criticalPath(project).latestFinish, random);
    let starts = recordPass(search, { scheme: 'serial', rule: 'LFT' });
    let cost = search.makespan;
    const list = Int32Array.from(startOrder(project, starts));
    const trialList = list.slice();
    let cuts = findCuts(list, starts, flat.durations);
    const cutSchedule = (): BlocksInsight => {
      const end = makespanOf(project, starts);
      const times = new Set(cuts.slice(0, -1).map((place) => starts[list[place]]));
      return { kind: 'blocks', starts, cuts: [...times].filter((time) => time > 0 && time < end) };
    };
    yield cutSchedule;

    let stretch: Stretch;
    let accepted = false;
    const insight = (): BlocksInsight => ({
      ...cutSchedule(),
      trial: {
        members: [...trialList.subarray(stretch.from, stretch.to)],
        whole: cuts.includes(stretch.from) && cuts.includes(stretch.to),
        starts: [...decoder.starts],
        accepted,
      },
    });
    while (!search.done) {
      if (accepted) {
        starts = Array.from(decoder.starts);
        list.set(trialList);
        list.sort((a, b) => starts[a] - starts[b]);
        cuts = findCuts(list, starts, flat.durations);
      }
      stretch = drawStretch(cuts, Number(values.size), random);
      trialList.set(list);
      reorder(trialList, stretch);
      // One pass reschedules the block, and closes up what follows it.
      const makespan = decoder.decode(trialList);
      const trialCost = search.record(decoder.starts, makespan);
      // An equal schedule is kept too: it has other cuts.
      accepted = trialCost <= cost;
      if (accepted) cost = trialCost;
      yield insight;
    }
  },
};
