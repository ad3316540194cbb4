import { InputError } from '../input-error';
import { type FlatProject, flatten } from '../kernel/flat-project';
import type { Project } from '../project/model';
import type { Random } from '../random';
import { CROSSOVERS, type Crossover, drawPlaces } from '../search/genetic/crossover';
import { showValue } from '../text';
import type { ListCheck } from './list-check';
import type { ActivityList } from './types';

/** Each operator leaves its arguments alone, and returns a plain array. */
export class ListOperators {
  private readonly flat: FlatProject;

  constructor(
    project: Project,
    private readonly check: ListCheck,
    private readonly random: Random,
  ) {
    this.flat = flatten(project);
  }

  crossover(mother: ActivityList, father: ActivityList, kind: Crossover = 'two-point'): number[] {
    if (!Object.hasOwn(CROSSOVERS, kind))
      throw new InputError(`The crossover is ${showValue(kind)}, but must be two-point, one-point or uniform.`);
    this.check.checked(mother, 'The mother given to crossover');
    this.check.checked(father, 'The father given to crossover');
    const fromFather = new Uint8Array(this.flat.count);
    const taken = new Uint8Array(this.flat.count);
    drawPlaces(kind, this.random, fromFather);
    const child: number[] = [];
    for (let place = 0, inMother = 0, inFather = 0; place < taken.length; place++) {
      if (fromFather[place]) while (taken[father[inFather]]) inFather++;
      else while (taken[mother[inMother]]) inMother++;
      child.push(fromFather[place] ? father[inFather] : mother[inMother]);
      taken[child[place]] = 1;
    }
    return child;
  }

  mutate(given: ActivityList, rate: number): number[] {
    if (typeof rate !== 'number' || !(rate >= 0 && rate <= 1))
      throw new InputError(`The rate given to mutate is ${showValue(rate)}, but must be a number from 0 to 1.`);
    const list = Array.from(this.check.checked(given, 'The list given to mutate'));
    for (let place = 0; place + 1 < list.length; place++) {
      if (this.random.fraction() >= rate || this.hasArc(list[place], list[place + 1])) continue;
      [list[place], list[place + 1]] = [list[place + 1], list[place]];
    }
    return list;
  }

  shift(given: ActivityList): number[] {
    const list = Array.from(this.check.checked(given, 'The list given to shift'));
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

  private hasArc(tail: number, head: number): boolean {
    const { first, targets } = this.flat.successors;
    for (let arc = first[tail]; arc < first[tail + 1]; arc++) if (targets[arc] === head) return true;
    return false;
  }
}
