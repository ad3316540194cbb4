import type { SerialDecoder, Times } from '../../kernel/decoder';
import { flatten } from '../../kernel/flat-project';
import { serialDecoder } from '../../kernel/serial-decoder';
import { sortByStart } from '../../kernel/start-order';
import { sumOf } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import { formatTime } from '../../project/ticks';
import { readyTime } from '../../schedule/schedule';
import type { Search } from '../search';
import type { Gene, Move, Representation, RepresentationKind } from './representation';

/** The cost of exceeding a resource's capacity by 100% for one period. */
const PENALTY = 4;
/** A shift changes by at most this many steps either way, so the neighbourhood does not grow with the durations. */
const MAX_STEPS = 6;

/** A move sets the shift of activity `first` to `second`. */
class ShiftVectors implements Representation<Float64Array> {
  private readonly project: Project;
  private readonly repairer: SerialDecoder;
  private readonly shifted: Float64Array;
  private readonly list: Int32Array;
  /** 2j is the start of activity j, and 2j + 1 its finish. */
  private readonly events: Int32Array;
  private readonly eventTimes: Float64Array;
  private readonly step: number;

  constructor(private readonly search: Search) {
    this.project = search.project;
    const { activities } = this.project;
    this.repairer = serialDecoder(this.project);
    this.shifted = new Float64Array(activities.length);
    this.list = new Int32Array(activities.length);
    this.eventTimes = new Float64Array(2 * activities.length);
    this.events = Int32Array.from(this.eventTimes.keys());
    this.step = Math.max(1, Math.round(sumOf(activities, ({ duration }) => duration) / activities.length / MAX_STEPS));
  }

  get starts(): Times {
    return this.repairer.starts;
  }

  /** The shifts of the late-start schedule, each with a random wait on top. */
  create(): Float64Array {
    const { latestStart } = criticalPath(this.project);
    return Float64Array.from(
      latestStart,
      (start, j) =>
        start - readyTime(this.project, latestStart, j) + this.step * this.search.random.below(MAX_STEPS / 2),
    );
  }

  clone(shifts: Float64Array): Float64Array {
    return shifts.slice();
  }

  evaluate(shifts: Float64Array): number {
    const { search, shifted } = this;
    // A budget of one pass cannot pay for both decoding and repair, yet must give a schedule.
    if (search.budget.schedules === 1) return this.repair(criticalPath(this.project).latestStart);
    const cost = this.decode(shifts) + PENALTY * this.overuse();
    search.record(shifted, Infinity);
    if (!search.done) this.repair(shifted);
    return Math.round(100 * cost) / 100;
  }

  randomMove(shifts: Float64Array, operator: string): Move {
    const { random } = this.search;
    const first = random.below(shifts.length);
    const steps = random.between(-this.stepsDown(shifts[first]), MAX_STEPS - 1);
    return { operator, first, second: this.changed(shifts[first], steps < 0 ? steps : steps + 1) };
  }

  *moves(shifts: Float64Array, operator: string): Iterable<Move> {
    for (const [first, shift] of shifts.entries()) {
      for (let steps = -this.stepsDown(shift); steps <= MAX_STEPS; steps++) {
        if (steps !== 0) yield { operator, first, second: this.changed(shift, steps) };
      }
    }
  }

  apply(shifts: Float64Array, move: Move): Move {
    const back = { ...move, second: shifts[move.first] };
    shifts[move.first] = move.second;
    return back;
  }

  tabuKey(_: Float64Array, { first }: Move): number {
    return first;
  }

  describeTabu(activity: number): string {
    return `changing the shift of ${this.project.activities[activity].id}`;
  }

  describe(shifts: Float64Array, { first, second }: Move): string {
    const { id } = this.project.activities[first];
    return `change the shift of ${id} from ${formatTime(this.project, shifts[first])} to ${formatTime(this.project, second)}`;
  }

  genes(shifts: Float64Array): Gene[] {
    return Array.from(shifts, (shift, activity) => ({ activity, text: formatTime(this.project, shift) }));
  }

  private stepsDown(shift: number): number {
    return Math.min(MAX_STEPS, Math.ceil(shift / this.step));
  }

  private changed(shift: number, steps: number): number {
    return Math.max(0, shift + steps * this.step);
  }

  /** Ignores the resources. Returns the last finish. */
  private decode(shifts: Float64Array): number {
    const { shifted, eventTimes, project } = this;
    const { durations, releases, predecessors } = flatten(project);
    const { first, targets, gaps } = predecessors;
    let length = 0;
    for (const j of project.topologicalOrder) {
      const duration = durations[j];
      let ready = releases[j];
      for (let arc = first[j]; arc < first[j + 1]; arc++)
        ready = Math.max(ready, eventTimes[2 * targets[arc] + 1] + gaps[arc]);
      shifted[j] = eventTimes[2 * j] = ready + shifts[j];
      eventTimes[2 * j + 1] = shifted[j] + duration;
      length = Math.max(length, shifted[j] + duration);
    }
    return length;
  }

  /** The use above capacity in the decoded schedule, as a share of that capacity, summed over resources and periods. */
  private overuse(): number {
    const { events, eventTimes, project } = this;
    events.sort((a, b) => eventTimes[a] - eventTimes[b] || a - b);
    return sumOf(project.resources.entries(), ([k, { capacity }]) => {
      let [excess, used, time] = [0, 0, 0];
      for (const event of events) {
        if (used > capacity) excess += (used - capacity) * (eventTimes[event] - time);
        time = eventTimes[event];
        used += (event % 2 ? -1 : 1) * project.activities[event >> 1].holds[k];
      }
      return excess / (capacity || 1);
    });
  }

  private repair(starts: ArrayLike<number>): number {
    const { list, repairer } = this;
    list.set(this.project.topologicalOrder);
    sortByStart(this.project, list, starts);
    return this.search.record(repairer.starts, repairer.decode(list));
  }
}

export const shiftVector: RepresentationKind<Float64Array> = {
  id: 'shift-vector',
  title: 'Shift vector',
  about:
    'In the style of Sampson and Weiss. Each activity starts its shift after the earliest time that its predecessors allow, whatever the resources. Overuse adds a penalty to the cost, and the serial scheme repairs each schedule before it is reported.',
  operators: { change: 'Change one shift' },
  takesScheme: false,
  open: (search) => new ShiftVectors(search),
};
