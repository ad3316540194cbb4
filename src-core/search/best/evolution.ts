import type { SerialDecoder, Times } from '../../kernel/decoder';
import { flatten, reversed } from '../../kernel/flat-project';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { serialDecoder } from '../../kernel/serial-decoder';
import { TimeOrder } from '../../kernel/time-order';
import { clamp, sumOf } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import type { Search } from '../search';
import { Breeder } from './breeder';
import { Population } from './population';

/** Everything for passes in one direction of time. */
interface Direction {
  readonly project: Project;
  readonly serial: SerialDecoder;
  readonly breeder: Breeder;
  /** The schedules that such passes made. */
  readonly population: Population;
}

const FORWARD = 0;

/** The noise on the first schedules' priorities, as a share of the critical path. */
const SEED_NOISE = 0.15;
const SEEDS_PER_MEMBER = 1.5;
/** The least distance at first, as a share of the first members' mean distance. It falls to 0 with the budget. */
const FIRST_DISTANCE = 0.39;
/** A child this much longer than a population takes, in mean durations, may still get there by justification. */
const JUSTIFY_MARGIN = 0.36;

/** More schedules can bring a larger population to converge, and so can a smaller project. */
function populationSize(schedules: number, activities: number): number {
  return Math.round(clamp(0.36 * schedules ** 0.47 * Math.sqrt(120 / Math.max(30, activities)), 2, 250));
}

/**
 * A left-justified and a right-justified population that feed each other: the children of one are decoded in the other's
 * direction, so that the pass which evaluates a child also justifies it.
 */
export class Evolution {
  readonly directions: readonly Direction[];
  leastDistance = 0;
  private readonly size: number;
  private readonly order: TimeOrder;
  private readonly margin: number;
  private readonly lists: readonly Int32Array[];
  private firstDistance = 0;
  private children = 0;

  constructor(
    private readonly search: Search,
    schedules: number,
  ) {
    const { activities } = search.project;
    this.size = populationSize(schedules, activities.length);
    this.directions = [search.project, reversed(search.project)].map((project) => ({
      project,
      serial: serialDecoder(project),
      breeder: new Breeder(flatten(project), search.random),
      population: new Population(this.size, flatten(project)),
    }));
    this.order = new TimeOrder(flatten(search.project));
    this.margin = (JUSTIFY_MARGIN * sumOf(activities, ({ duration }) => duration)) / activities.length;
    this.lists = this.directions.map(() => new Int32Array(activities.length));
  }

  /** Fills both populations from the parallel scheme, under noisy priorities between LST and LFT. Yields after each. */
  *seed(): Generator<undefined, void> {
    const { search, directions } = this;
    const decoders = directions.map(({ project }) => new ParallelDecoder(project));
    const orders = directions.map(({ project }) => Int32Array.from(project.topologicalOrder));
    const keys = new Float64Array(search.project.activities.length);
    for (let count = 0; count < 2 * SEEDS_PER_MEMBER * this.size && !search.done; count++) {
      const way = count % 2;
      const { length, latestStart, latestFinish } = criticalPath(directions[way].project);
      const noise = count < 2 ? 0 : SEED_NOISE * length;
      for (let j = 0; j < keys.length; j++)
        keys[j] = (latestStart[j] + latestFinish[j]) / 2 + noise * search.random.fraction();
      this.settle(way, decoders[way].starts, decoders[way].decodeByKeys(keys), orders[way], Infinity);
      yield;
    }
    this.firstDistance = (FIRST_DISTANCE * sumOf(directions, ({ population }) => population.meanDistance())) / 2;
  }

  /** Makes one child. `progress` runs from 0 to 1 over the schedules that this evolution gets. */
  breed(progress: number): void {
    const { random } = this.search;
    const way = this.children++ % 2;
    const { breeder, serial, population } = this.directions[way];
    const { members } = this.directions[1 - way].population;
    this.leastDistance = this.firstDistance * (1 - progress);

    const mother = random.below(members.length);
    const father = (mother + 1 + random.below(members.length - 1)) % members.length;
    breeder.cross(members[mother], members[father]);
    for (let shifts = random.below(4); shifts > 0; shifts--) breeder.shift();
    const promising = this.directions[1 - way].population.threshold + this.margin;
    // A child that can neither join nor be justified is given up early. It still counts as a pass.
    const makespan = serial.decode(breeder.child, Math.floor(Math.max(promising, population.threshold)) + 1);
    this.settle(way, serial.starts, makespan, breeder.child, promising);
  }

  /** Counts a pass and offers its schedule. Up to `promising` it is justified, to and fro for as long as that helps. */
  private settle(
    firstWay: number,
    firstStarts: Times,
    firstMakespan: number,
    firstList: Int32Array,
    promising: number,
  ): void {
    const { search, directions, lists } = this;
    let way = firstWay;
    let starts = firstStarts;
    let makespan = firstMakespan;
    let list = firstList;
    for (let goesOn = makespan <= promising; ; ) {
      const { population } = directions[way];
      if (way === FORWARD) search.record(starts, makespan);
      else search.schedules++;
      // A backward schedule that beats the best is always turned round, since only forward ones are reported.
      goesOn ||= makespan < search.makespan;
      const member = population.offer(starts, makespan, this.leastDistance);
      if (!goesOn && !member) return;

      const turned = member?.list ?? lists[way];
      this.order.byDecreasingFinish(starts, makespan, list, turned);
      if (!goesOn || search.done) return;

      way = 1 - way;
      list = turned;
      const { serial, population: next } = directions[way];
      const justified = serial.decode(list);
      goesOn = justified < makespan && justified <= next.threshold;
      makespan = justified;
      starts = serial.starts;
    }
  }
}
