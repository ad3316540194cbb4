import type { SerialDecoder, Times } from '../../kernel/decoder';
import { serialDecoder } from '../../kernel/serial-decoder';
import { sortByStart } from '../../kernel/start-order';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import { leftJustify } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import type { Search } from '../search';
import type { Gene, Move, Representation, RepresentationKind } from './representation';
import { ScheduleSchemeDecoder } from './schedule-scheme-decoder';
import {
  BACKWARD,
  canOverlap,
  conjunction,
  endsOf,
  FORWARD,
  OPEN,
  PARALLEL,
  pairIn,
  pairOf,
  reachedFrom,
  relationIn,
  relationOf,
  type ScheduleScheme,
  setRelation,
} from './schedule-scheme-relations';
import { blockersOf, delayedCriticalActivities } from './schedule-scheme-waits';

const MAX_DRAWS = 20;
/** How often a random move takes a relation away. Without it a scheme would only grow tighter. */
const RELEASE_SHARE = 0.25;

/** A move gives the pair `first` the relation `second`. */
class ScheduleSchemes implements Representation<ScheduleScheme> {
  readonly starts: Times;
  private readonly project: Project;
  private readonly decoder: ScheduleSchemeDecoder;
  private readonly justifier: SerialDecoder;
  private focused?: { readonly starts: ArrayLike<number>; readonly waiters: readonly number[] };

  constructor(private readonly search: Search) {
    this.project = search.project;
    this.decoder = new ScheduleSchemeDecoder(this.project);
    this.justifier = serialDecoder(this.project);
    this.starts = this.decoder.starts;
  }

  /** A few parallelities, between activities that overlap in the late-start schedule. */
  create(): ScheduleScheme {
    const { latestStart, latestFinish } = criticalPath(this.project);
    const count = latestStart.length;
    const scheme: ScheduleScheme = [];
    for (let draw = 0; draw < count; draw++) {
      const [a, b] = [this.search.random.below(count), this.search.random.below(count)];
      const overlap = Math.max(latestStart[a], latestStart[b]) < Math.min(latestFinish[a], latestFinish[b]);
      if (a !== b && overlap && canOverlap(this.project, a, b)) setRelation(scheme, pairOf(a, b), PARALLEL);
    }
    return scheme;
  }

  clone(scheme: ScheduleScheme): ScheduleScheme {
    return [...scheme];
  }

  evaluate(scheme: ScheduleScheme): number {
    const { search, decoder, justifier } = this;
    const makespan = decoder.decode(scheme);
    const { starts } = decoder;
    if (makespan >= search.makespan || scheme.every((entry) => relationIn(entry) === PARALLEL)) {
      return search.record(starts, makespan);
    }
    // A conjunction can hold an activity back for nothing, so a new best is made active by one more pass.
    search.record(starts, Infinity);
    if (search.done) return makespan;
    const { project } = this;
    let active = justifier.decode(sortByStart(project, Int32Array.from(project.topologicalOrder), starts));
    if (active > makespan) {
      // The pass could not keep an activity ahead of its predecessor.
      const saved = leftJustify(project, Array.from(starts));
      justifier.starts.set(saved);
      active = makespanOf(project, saved);
    }
    const worth = search.record(justifier.starts, active);
    return worth < active ? worth : makespan;
  }

  focus(starts: ArrayLike<number>): void {
    this.focused = { starts, waiters: delayedCriticalActivities(this.project, starts, this.search.random) };
  }

  randomMove(scheme: ScheduleScheme, operator: string): Move | undefined {
    const { random } = this.search;
    if (scheme.length > 0 && random.fraction() < RELEASE_SHARE) {
      return { operator, first: pairIn(random.pick(scheme)), second: OPEN };
    }
    const count = this.project.activities.length;
    for (let draw = 0; draw < MAX_DRAWS; draw++) {
      const focused = operator === 'critical' && draw < MAX_DRAWS / 2 ? this.focused : undefined;
      const aimed = focused !== undefined && focused.waiters.length > 0;
      const a = aimed ? random.pick(focused.waiters) : random.below(count);
      const b = aimed ? random.pick(blockersOf(this.project, focused.starts, a)) : random.below(count);
      if (b === undefined || a === b) continue;
      const relations = this.relationsFor(scheme, a, b, aimed, () => this.orderedWith(scheme, a));
      if (relations.length > 0) return { operator, first: pairOf(a, b), second: random.pick(relations) };
    }
    return undefined;
  }

  *moves(scheme: ScheduleScheme, operator: string): Iterable<Move> {
    for (const entry of [...scheme]) yield { operator, first: pairIn(entry), second: OPEN };
    const focused = operator === 'critical' ? this.focused : undefined;
    const all = [...this.project.activities.keys()];
    for (const a of focused?.waiters ?? all) {
      const ordered = this.orderedWith(scheme, a);
      for (const b of focused ? blockersOf(this.project, focused.starts, a) : all.slice(a + 1)) {
        for (const second of this.relationsFor(scheme, a, b, focused !== undefined, () => ordered)) {
          if (second !== OPEN) yield { operator, first: pairOf(a, b), second };
        }
      }
    }
  }

  apply(scheme: ScheduleScheme, move: Move): Move {
    const back = { ...move, second: relationOf(scheme, move.first) };
    setRelation(scheme, move.first, move.second);
    return back;
  }

  tabuKey(_: ScheduleScheme, { first }: Move): number {
    return first;
  }

  describeTabu(pair: number): string {
    const ids = endsOf(pair, PARALLEL).map((j) => this.project.activities[j].id);
    return `changing the relation of ${ids.join(' and ')}`;
  }

  describe(scheme: ScheduleScheme, { first: pair, second: relation }: Move): string {
    const old = relationOf(scheme, pair);
    if (relation === OPEN) return `drop ${this.spell(pair, old)}`;
    if (old === OPEN) return `add ${this.spell(pair, relation)}`;
    return `turn ${this.spell(pair, old)} into ${this.spell(pair, relation)}`;
  }

  genes(scheme: ScheduleScheme): Gene[] {
    return scheme.map((entry) => ({ text: this.spell(pairIn(entry), relationIn(entry)) }));
  }

  private spell(pair: number, relation: number): string {
    const ids = endsOf(pair, relation).map((j) => this.project.activities[j].id);
    return ids.join(relation === PARALLEL ? ' ∥ ' : ' → ');
  }

  private orderedWith(scheme: ScheduleScheme, activity: number): Uint8Array[] {
    return (['successors', 'predecessors'] as const).map((side) => reachedFrom(this.project, scheme, activity, side));
  }

  /**
   * The relations that a pair may change to. A pair that a path already orders gets no conjunction, so no cycle arises.
   */
  private relationsFor(
    scheme: ScheduleScheme,
    a: number,
    b: number,
    aWaits: boolean,
    ordered: () => Uint8Array[],
  ): number[] {
    const old = relationOf(scheme, pairOf(a, b));
    if (old === FORWARD || old === BACKWARD) return [OPEN];
    if (ordered().some((reached) => reached[b])) return [];
    const conjunctions = aWaits ? [conjunction(a, b)] : [FORWARD, BACKWARD];
    if (old === PARALLEL) return [OPEN, ...conjunctions];
    return canOverlap(this.project, a, b) ? [PARALLEL, ...conjunctions] : conjunctions;
  }
}

export const scheduleScheme: RepresentationKind<ScheduleScheme> = {
  id: 'schedule-scheme',
  title: 'Schedule scheme',
  about:
    'In the style of Baar, Brucker and Knust. Each pair of activities is a conjunction (→, one before the other), a disjunction (no overlap), a parallelity (∥, overlap) or flexible. A forward pass keeps the first two kinds and tries to keep the parallelities.',
  operators: { critical: 'Change a critical relation', any: 'Change any relation' },
  takesScheme: false,
  open: (search) => new ScheduleSchemes(search),
};
