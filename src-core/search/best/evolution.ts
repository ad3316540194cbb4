import { ABANDONED, type BatchDecoder, type Times } from '../../kernel/decoder';
import { flatten } from '../../kernel/flat-project';
import { Mirror } from '../../kernel/mirror';
import { ParallelDecoder } from '../../kernel/parallel-decoder';
import { batchDecoder, LANES } from '../../kernel/serial-decoder';
import { TimeOrder } from '../../kernel/time-order';
import { clamp, sumOf } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import { reversed } from '../../project/reversed';
import { makespanOf } from '../../schedule/schedule';
import type { Search } from '../search';
import { ListOperators } from './list-operators';
import { Population } from './population';

/** The decoder, operators and population for forward passes, or for backward passes. */
interface Direction {
  readonly project: Project;
  readonly decoder: BatchDecoder;
  readonly operators: ListOperators;
  readonly order: TimeOrder;
  /** Holds schedules that were decoded in this direction. */
  readonly population: Population;
  /** How many lanes hold a schedule of the other direction that is to be justified. */
  waiting: number;
  /** The makespans of those schedules. */
  readonly before: Float64Array;
}

const FORWARD = 0;

/** The noise on the first schedules' priorities, as a share of the critical path. */
const SEED_NOISE = 0.15;
const SEEDS_PER_MEMBER = 1.5;
/**
 * The initial minimum distance, as a share of the first members' mean distance. It falls to 0 as the budget is spent.
 */
const INITIAL_DISTANCE = 0.39;
/** A child is justified if it misses the other population's threshold by at most this many mean durations. */
const JUSTIFY_MARGIN = 0.36;

/** Grows with the budget and shrinks with the project, so that the population converges within the budget. */
function populationSize(schedules: number, activities: number): number {
  return Math.round(clamp(0.36 * schedules ** 0.47 * Math.sqrt(120 / Math.max(30, activities)), 2, 250));
}

/**
 * A genetic algorithm with a left-justified and a right-justified population. Children of one population are decoded in
 * the other's direction, so the pass that evaluates a child also justifies it.
 */
export class Evolution {
  readonly directions: readonly Direction[];
  minDistance = 0;
  private readonly size: number;
  private readonly mirror: Mirror;
  private readonly margin: number;
  private initialDistance = 0;
  private batches = 0;

  constructor(
    private readonly search: Search,
    schedules: number,
  ) {
    const { activities } = search.project;
    this.size = populationSize(schedules, activities.length);
    this.directions = [search.project, reversed(search.project)].map((project) => ({
      project,
      decoder: batchDecoder(project),
      waiting: 0,
      before: new Float64Array(LANES),
      operators: new ListOperators(flatten(project), search.random),
      order: new TimeOrder(project),
      population: new Population(this.size, flatten(project)),
    }));
    this.mirror = new Mirror(search.project);
    this.margin = (JUSTIFY_MARGIN * sumOf(activities, ({ duration }) => duration)) / activities.length;
  }

  /** Fills both populations from the parallel scheme, under noisy priorities between LST and LFT. Yields after each. */
  *seed(): Generator<undefined, void> {
    const { search, directions } = this;
    const decoders = directions.map(({ project }) => new ParallelDecoder(project));
    const orders = directions.map(({ project }) => Int32Array.from(project.topologicalOrder));
    const keys = new Float64Array(search.project.activities.length);
    // The backward priorities mirror the earliest times, because the reversed project knows no release times.
    const { length, earliestStart, earliestFinish, latestStart, latestFinish } = criticalPath(search.project);
    const priorities = [
      latestStart.map((start, j) => (start + latestFinish[j]) / 2),
      earliestStart.map((start, j) => length - (start + earliestFinish[j]) / 2),
    ];
    for (let count = 0; count < 2 * SEEDS_PER_MEMBER * this.size && !search.done; count++) {
      const side = count % 2;
      const noise = count < 2 ? 0 : SEED_NOISE * length;
      for (let j = 0; j < keys.length; j++) keys[j] = priorities[side][j] + noise * search.random.fraction();
      search.schedules++;
      const { starts } = decoders[side];
      this.offer(side, starts, this.makespanOf(side, starts, decoders[side].decodeByKeys(keys)), orders[side], true);
      for (let turn = 1 - side; directions[turn].waiting > 0 && !search.done; turn = 1 - turn)
        this.decodeBatch(turn, 0);
      yield;
    }
    this.initialDistance = (INITIAL_DISTANCE * sumOf(directions, ({ population }) => population.meanDistance())) / 2;
  }

  /** Makes one batch of passes. `progress` runs from 0 to 1 over the schedules that this evolution gets. */
  breed(progress: number): void {
    this.minDistance = this.initialDistance * (1 - progress);
    this.decodeBatch(this.batches++ % 2, LANES);
  }

  /** Justifies what is waiting, and fills the batch up to `size` with children. */
  private decodeBatch(side: number, size: number): void {
    const { search, directions } = this;
    const direction = directions[side];
    const { decoder, population, waiting, before } = direction;
    const count = Math.min(Math.max(waiting, size), search.passesLeft);
    const promising = directions[1 - side].population.threshold + this.margin;
    // A child that can neither join nor be justified is given up early. It still counts as a pass.
    const cutoff = Math.floor(Math.max(promising, population.threshold)) + 1;
    for (let index = waiting; index < count; index++) {
      this.makeChild(side, decoder.lanes[index].list);
      decoder.lanes[index].cutoff = cutoff;
    }
    direction.waiting = 0;
    decoder.decodeLanes(count);
    search.schedules += count;
    for (let index = 0; index < count; index++) {
      const { starts, makespan: length, list } = decoder.lanes[index];
      if (length === ABANDONED) continue;
      const makespan = this.makespanOf(side, starts, length);
      // Justification alternates between the directions for as long as it shortens the schedule.
      const goesOn =
        index < waiting ? makespan < before[index] && makespan <= population.threshold : makespan <= promising;
      this.offer(side, starts, makespan, list, goesOn);
    }
  }

  private makespanOf(side: number, starts: Times, length: number): number {
    return side === FORWARD ? length : this.mirror.makespan(starts, length);
  }

  private makeChild(side: number, child: Int32Array): void {
    const { random } = this.search;
    const { operators } = this.directions[side];
    const { members } = this.directions[1 - side].population;
    const mother = random.below(members.length);
    const father = (mother + 1 + random.below(members.length - 1)) % members.length;
    operators.cross(members[mother], members[father], child);
    for (let shifts = random.below(4); shifts > 0; shifts--) operators.shift(child);
  }

  /** Offers a schedule to its population. With `justify`, also queues it for a pass in the other direction. */
  private offer(side: number, starts: Times, makespan: number, list: Int32Array, justify: boolean): void {
    const { search, directions, mirror } = this;
    const { population, order } = directions[side];
    if (side === FORWARD) search.offer(starts, makespan);
    else if (mirror.forwardMayLose && makespan < search.makespan) {
      const saved = mirror.leftJustified(starts, makespan);
      search.offer(saved, makespanOf(search.project, saved));
    }
    const member = population.offer(starts, makespan, this.minDistance);
    if (member) order.byDecreasingFinish(starts, makespan, list, member.list);
    // A backward schedule that beats the best always gets a forward pass, since only forward schedules are reported.
    if (!justify && makespan >= search.makespan) return;

    const other = directions[1 - side];
    const lane = other.decoder.lanes[other.waiting];
    other.before[other.waiting++] = makespan;
    lane.cutoff = Infinity;
    if (member) lane.list.set(member.list);
    else order.byDecreasingFinish(starts, makespan, list, lane.list);
  }
}
