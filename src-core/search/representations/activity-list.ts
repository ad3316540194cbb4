import type { SerialDecoder, Times } from '../../kernel/decoder';
import { type FlatProject, flatten } from '../../kernel/flat-project';
import { serialDecoder } from '../../kernel/serial-decoder';
import { RegretLists } from '../sampling/regret-lists';
import type { Search } from '../search';
import type { GeneticRepresentation, GeneticRepresentationKind } from './genetic-operators';
import type { Gene, Move } from './representation';

/** Takes the entry at `from` out, and puts it back so that it stands at `to`. */
export function shiftEntry(list: Int32Array, from: number, to: number): void {
  const entry = list[from];
  if (from < to) list.copyWithin(from, from + 1, to + 1);
  else list.copyWithin(to + 1, to, from);
  list[to] = entry;
}

/** A move's `first` and `second` are places in the list: from and to for a shift, ascending for an interchange. */
export class ActivityLists implements GeneticRepresentation<Int32Array> {
  private readonly project: FlatProject;
  private readonly decoder: SerialDecoder;
  private readonly startLists: RegretLists;
  private readonly taken: Uint8Array;

  constructor(private readonly search: Search) {
    this.project = flatten(search.project);
    this.decoder = serialDecoder(search.project);
    this.startLists = new RegretLists(search.project, search.random);
    this.taken = new Uint8Array(this.project.count);
  }

  get starts(): Times {
    return this.decoder.starts;
  }

  create(): Int32Array {
    return this.startLists.draw();
  }

  clone(list: Int32Array): Int32Array {
    return list.slice();
  }

  evaluate(list: Int32Array): number {
    const makespan = this.decoder.decode(list);
    return this.search.record(this.decoder.starts, makespan);
  }

  /** Tries each place, starting from a random one, so it finds a move whenever there is one. */
  randomMove(list: Int32Array, operator: string): Move | undefined {
    const { random } = this.search;
    const offset = random.below(list.length);
    for (let tried = 0; tried < list.length; tried++) {
      const first = (offset + tried) % list.length;
      if (operator === 'shift') {
        const earliest = this.earliestPlace(list, first);
        const room = this.latestPlace(list, first) - earliest;
        if (room === 0) continue;
        const drawn = earliest + random.below(room);
        return { operator, first, second: drawn < first ? drawn : drawn + 1 };
      }
      const targets = this.targets(list, first, operator);
      if (targets.length > 0) return { operator, first, second: random.pick(targets) };
    }
    return undefined;
  }

  *moves(list: Int32Array, operator: string): Iterable<Move> {
    for (let first = 0; first < list.length; first++) {
      for (const second of this.targets(list, first, operator)) yield { operator, first, second };
    }
  }

  apply(list: Int32Array, move: Move): Move {
    const { operator, first, second } = move;
    if (operator === 'shift') {
      shiftEntry(list, first, second);
      return { operator, first: second, second: first };
    }
    [list[first], list[second]] = [list[second], list[first]];
    return move;
  }

  /**
   * The shifted activity, or the pair for a swap. A shift by one place counts as a swap, since either activity can undo
   * it.
   */
  tabuKey(list: Int32Array, { operator, first, second }: Move): number {
    const [one, other] = [list[first], list[second]];
    if (operator === 'shift' && Math.abs(first - second) > 1) return one;
    return (Math.min(one, other) + 1) * list.length + Math.max(one, other);
  }

  describeTabu(key: number): string {
    const { activities } = this.search.project;
    const { id } = activities[key % activities.length];
    const other = Math.floor(key / activities.length) - 1;
    return other < 0 ? `shifting ${id} by two or more places` : `swapping ${activities[other].id} and ${id}`;
  }

  describe(list: Int32Array, { operator, first, second }: Move): string {
    const id = (place: number) => this.search.project.activities[list[place]].id;
    return operator === 'shift'
      ? `shift ${id(first)} from place ${first + 1} to place ${second + 1}`
      : `swap ${id(first)} and ${id(second)} at places ${first + 1} and ${second + 1}`;
  }

  genes(list: Int32Array): Gene[] {
    return Array.from(list, (activity) => ({ activity, text: '' }));
  }

  /** Fills each place with the first activity of that place's parent that the child lacks. This keeps precedence. */
  cross(mother: Int32Array, father: Int32Array, fromFather: Uint8Array, child: Int32Array): void {
    const taken = this.taken.fill(0);
    let inMother = 0;
    let inFather = 0;
    for (let place = 0; place < child.length; place++) {
      if (fromFather[place]) {
        while (taken[father[inFather]]) inFather++;
        child[place] = father[inFather];
      } else {
        while (taken[mother[inMother]]) inMother++;
        child[place] = mother[inMother];
      }
      taken[child[place]] = 1;
    }
  }

  mutate(list: Int32Array, rate: number): void {
    const { random } = this.search;
    for (let place = 0; place + 1 < list.length; place++) {
      if (random.fraction() >= rate || this.hasArc(list[place], list[place + 1])) continue;
      [list[place], list[place + 1]] = [list[place + 1], list[place]];
    }
  }

  /** A stronger mutation: the activity at each place may shift to any place that precedence allows. */
  mutateByShifts(list: Int32Array, rate: number): void {
    const { random } = this.search;
    for (let place = 0; place < list.length; place++) {
      if (random.fraction() >= rate) continue;
      shiftEntry(list, place, random.between(this.earliestPlace(list, place), this.latestPlace(list, place)));
    }
  }

  /**
   * The places to which `operator` may move the activity at `first`. Moves that repeat another's result are left out.
   */
  private targets(list: Int32Array, first: number, operator: string): number[] {
    if (operator === 'adjacent') {
      return first + 1 < list.length && !this.hasArc(list[first], list[first + 1]) ? [first + 1] : [];
    }
    const targets: number[] = [];
    if (operator === 'shift') {
      for (let to = this.earliestPlace(list, first); to < first - 1; to++) targets.push(to);
    }
    for (let to = first + 1, latest = this.latestPlace(list, first); to <= latest; to++) {
      if (operator === 'shift' || this.earliestPlace(list, to, first) === first) targets.push(to);
    }
    return targets;
  }

  /** Just after the last predecessor, or `floor` if that is later. */
  private earliestPlace(list: Int32Array, from: number, floor = 0): number {
    let place = from;
    while (place > floor && !this.hasArc(list[place - 1], list[from])) place--;
    return place;
  }

  /** Just before the first successor. */
  private latestPlace(list: Int32Array, from: number): number {
    let place = from;
    while (place + 1 < list.length && !this.hasArc(list[from], list[place + 1])) place++;
    return place;
  }

  private hasArc(tail: number, head: number): boolean {
    const { first, targets } = this.project.successors;
    for (let arc = first[tail]; arc < first[tail + 1]; arc++) if (targets[arc] === head) return true;
    return false;
  }
}

export const activityList: GeneticRepresentationKind<Int32Array> = {
  id: 'activity-list',
  title: 'Activity list',
  about:
    'The activities in an order in which each follows its predecessors. The serial scheme takes them one by one and starts each as early as it fits.',
  operators: { shift: 'Shift', pairwise: 'Pairwise interchange', adjacent: 'Adjacent interchange' },
  takesScheme: false,
  open: (search) => new ActivityLists(search),
};
