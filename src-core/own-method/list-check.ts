import { InputError } from '../input-error';
import type { Project } from '../project/model';
import { plural, quote, showValue } from '../text';
import type { ActivityList } from './types';

export const isArray = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** Users' code knows an activity by its index, and their file by its id. */
export const nameOf = ({ activities }: Project, j: number) => `activity ${j} (id ${quote(activities[j].id)})`;

/** Stands between a user's lists and the decoders, which trust what they are given. */
export class ListCheck {
  /** The last list that was accepted. */
  readonly list: Int32Array;
  private readonly places: Int32Array;
  /** Each arc is a pair of entries: predecessor, then successor. */
  private readonly arcs: Int32Array;

  constructor(private readonly project: Project) {
    const { activities } = project;
    this.list = new Int32Array(activities.length);
    this.places = new Int32Array(activities.length);
    this.arcs = Int32Array.from(activities.flatMap(({ predecessors }, j) => predecessors.flatMap((i) => [i, j])));
  }

  accepts(given: unknown): boolean {
    const { list, places, arcs } = this;
    const count = list.length;
    if (!isArray(given) || given.length !== count) return false;
    places.fill(-1);
    for (let place = 0; place < count; place++) {
      const j = given[place];
      // An index that is out of range or not whole reads undefined.
      if (typeof j !== 'number' || places[j] !== -1) return false;
      places[j] = place;
      list[place] = j;
    }
    let lead = 0;
    for (let arc = 0; arc < arcs.length; arc += 2) lead |= places[arcs[arc + 1]] - places[arcs[arc]];
    return lead >= 0;
  }

  /** Returns `list`, which the next check overwrites. `what` starts the message, as in "The list given to serial". */
  checked(given: ActivityList, what: string): Int32Array {
    if (this.accepts(given)) return this.list;
    throw new InputError(`${what} ${this.faultOf(given)}.`);
  }

  private faultOf(given: unknown): string {
    const { project } = this;
    const count = project.activities.length;
    if (!isArray(given)) return `is ${showValue(given)}, but must be an array of activity indices`;
    if (given.length !== count)
      return `has ${plural(given.length, 'entry', 'entries')}, but the project has ${plural(count, 'activity', 'activities')}`;
    const list = Array.from(given) as number[];
    const places = new Map<number, number>();
    for (const [place, j] of list.entries()) {
      if (!Number.isInteger(j) || j < 0 || j >= count)
        return `has ${showValue(j)} at place ${place}, but an activity is an index from 0 to ${count - 1}`;
      if (places.has(j)) return `has ${nameOf(project, j)} twice, at places ${places.get(j)} and ${place}`;
      places.set(j, place);
    }
    for (const [place, j] of list.entries()) {
      const later = project.activities[j].predecessors.find((i) => (places.get(i) as number) > place);
      if (later !== undefined) return `has ${nameOf(project, j)} before its predecessor, ${nameOf(project, later)}`;
    }
    return 'changed while it was read';
  }
}
