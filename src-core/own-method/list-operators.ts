import { InputError } from '../input-error';
import { type FlatProject, flatten } from '../kernel/flat-project';
import type { Project } from '../project/model';
import type { Random } from '../random';
import { CROSSOVERS, type Crossover, drawPlaces } from '../search/genetic/crossover';
import { showValue } from '../text';
import type { ListCheck } from './list-check';
import type { ActivityList } from './types';

/**
 * The operators check this many lists in full, so that a mistake is named where it enters. Checking them all would
 * make a genetic algorithm half as fast. A faulty list that slips through later is refused by the decoders.
 */
const FULL_CHECKS = 300;

const MOTHER = 'The mother given to crossover';
const FATHER = 'The father given to crossover';

/** Each operator leaves its arguments alone, and returns a plain array. */
export class ListOperators {
  private checksLeft = FULL_CHECKS;
  private readonly flat: FlatProject;
  private readonly fromFather: Uint8Array;
  private readonly taken: Uint8Array;
  /** Copying this is the fastest way to a new array. */
  private readonly blank: number[];

  constructor(
    project: Project,
    private readonly check: ListCheck,
    private readonly random: Random,
  ) {
    this.flat = flatten(project);
    this.fromFather = new Uint8Array(this.flat.count);
    this.taken = new Uint8Array(this.flat.count);
    this.blank = [...project.topologicalOrder];
  }

  crossover(mother: ActivityList, father: ActivityList, kind: Crossover = 'two-point'): number[] {
    if (!Object.hasOwn(CROSSOVERS, kind))
      throw new InputError(`The crossover is ${showValue(kind)}, but must be two-point, one-point or uniform.`);
    this.admit(mother, MOTHER);
    this.admit(father, FATHER);
    const { fromFather } = this;
    this.taken.fill(0);
    drawPlaces(kind, this.random, fromFather);
    const child = this.blank.slice();
    let [inMother, inFather] = [0, 0];
    for (let place = 0; place < child.length; ) {
      const side = fromFather[place];
      const cut = fromFather.indexOf(1 - side, place);
      const end = cut < 0 ? child.length : cut;
      if (side) inFather = this.inherit(father, FATHER, inFather, child, place, end);
      else inMother = this.inherit(mother, MOTHER, inMother, child, place, end);
      place = end;
    }
    return child;
  }

  mutate(given: ActivityList, rate: number): number[] {
    if (typeof rate !== 'number' || !(rate >= 0 && rate <= 1))
      throw new InputError(`The rate given to mutate is ${showValue(rate)}, but must be a number from 0 to 1.`);
    const list = this.copyOf(given, 'The list given to mutate');
    if (rate === 0) return list;
    // Drawing the distance to the next swap takes far fewer random numbers than a draw for each place.
    const scale = 1 / Math.log1p(-rate);
    const gap = () => Math.floor(Math.log(1 - this.random.fraction()) * scale);
    for (let place = gap(); place + 1 < list.length; place += 1 + gap()) {
      const j = list[place];
      if (this.hasArc(j, list[place + 1])) continue;
      list[place] = list[place + 1];
      list[place + 1] = j;
    }
    return list;
  }

  shift(given: ActivityList): number[] {
    const list = this.copyOf(given, 'The list given to shift');
    const offset = this.random.below(list.length);
    for (let tried = 0; tried < list.length; tried++) {
      const from = (offset + tried) % list.length;
      let [earliest, latest] = [from, from];
      while (earliest > 0 && !this.hasArc(list[earliest - 1], list[from])) earliest--;
      while (latest + 1 < list.length && !this.hasArc(list[from], list[latest + 1])) latest++;
      if (earliest === latest) continue;
      const drawn = this.random.between(earliest, latest - 1);
      list.splice(drawn < from ? drawn : drawn + 1, 0, ...list.splice(from, 1));
      break;
    }
    return list;
  }

  /** Fills the places `from` to `end` with the activities that the child lacks. Returns how far the parent is read. */
  private inherit(
    parent: ActivityList,
    what: string,
    read: number,
    child: number[],
    from: number,
    end: number,
  ): number {
    const { taken } = this;
    let next = read;
    // Writing every activity, and moving on only after a new one, avoids a branch that is hard to predict.
    for (let place = from; place < end; ) {
      const j = parent[next++];
      const isTaken = taken[j];
      if (typeof j !== 'number' || isTaken === undefined) this.check.checked(parent, what);
      child[place] = j;
      taken[j] = 1;
      place += 1 - isTaken;
    }
    return next;
  }

  private admit(given: ActivityList, what: string): void {
    const isSized = Array.isArray(given) && given.length === this.flat.count;
    if (this.checksLeft > 0) this.checksLeft--;
    else if (isSized) return;
    this.check.checked(given, what);
  }

  private copyOf(given: ActivityList, what: string): number[] {
    this.admit(given, what);
    return Array.isArray(given) ? given.slice() : Array.from(given);
  }

  private hasArc(tail: number, head: number): boolean {
    const { first, targets } = this.flat.successors;
    for (let arc = first[tail]; arc < first[tail + 1]; arc++) if (targets[arc] === head) return true;
    return false;
  }
}
