import type { Move, Representation } from '../representations/representation';
import type { Search } from '../search';
import { compareGenes, type LocalReport, type Scan, type Verdict } from './report';

export interface Neighbour {
  readonly move: Move;
  readonly cost: number;
  readonly tabu?: boolean;
}

type Details = () => Pick<LocalReport, 'annealing' | 'scan' | 'tabu'>;

/** The iterations of a strategy, or of a part that it runs with `yield*`. */
export type LocalIterations<Result = void> = Generator<(() => LocalReport) | undefined, Result>;

const TRACE_LENGTH = 60;
const MAX_SHOWN_NEIGHBOURS = 6;
/** A scan yields after about this many activities are placed, so that a large project can be stopped. */
const PLACEMENTS_PER_YIELD = 30_000;

/** The most of a time budget that goes into listing one neighbourhood. */
const LISTING_SHARE = 0.1;
const MOVES_PER_CLOCK_READING = 8;
const REJECTIONS: readonly Verdict[] = ['not-better', 'local-optimum', 'worse-rejected', 'all-tabu'];

/**
 * A local search's current and best solution, and the operations on them. It hides the representation from the
 * strategy.
 */
export class Trajectory<Genotype = unknown> {
  cost = Infinity;
  bestCost = Infinity;
  private current!: Genotype;
  private best!: Genotype;
  private iteration = 0;
  /** The schedules are stored only if the representation has `focus`. */
  private readonly starts: Float64Array;
  private readonly bestStarts: Float64Array;
  private readonly keptStarts: Float64Array;
  private readonly costs = new Float64Array(TRACE_LENGTH);
  private readonly triedCosts = new Float64Array(TRACE_LENGTH);
  private readonly refusals = new Uint8Array(TRACE_LENGTH);

  constructor(
    readonly search: Search,
    private readonly representation: Representation<Genotype>,
    private readonly operator: string,
  ) {
    const length = representation.focus ? search.project.activities.length : 0;
    [this.starts, this.bestStarts, this.keptStarts] = [0, 0, 0].map(() => new Float64Array(length));
  }

  /** Begins at a new random solution. */
  *start(details?: Details): LocalIterations {
    if (this.search.done) return;
    this.current = this.representation.create();
    const cost = this.representation.evaluate(this.current);
    this.keepSchedule();
    this.setCurrent(cost, this.keptStarts);
    yield this.logIteration('start', undefined, details);
  }

  /** Goes back to the best solution, without decoding it again. */
  *returnToBest(details?: Details): LocalIterations {
    this.current = this.representation.clone(this.best);
    this.setCurrent(this.bestCost, this.bestStarts);
    yield this.logIteration('return', undefined, details);
  }

  randomMove(): Move | undefined {
    return this.representation.randomMove(this.current, this.operator);
  }

  /** The whole neighbourhood in random order if it has at most `maxMoves` moves, and otherwise a sample. */
  neighbourhood(maxMoves: number): { moves: Move[]; whole: boolean } {
    const { search } = this;
    // On a large project, finding a move can take as long as a pass.
    const until = search.seconds + LISTING_SHARE * (search.budget.seconds ?? Infinity);
    const isLate = () => until < Infinity && (search.seconds > until || search.outOfTime);
    const all: Move[] = [];
    for (const move of this.representation.moves(this.current, this.operator)) {
      if (all.push(move) > maxMoves) break;
      if (all.length % MOVES_PER_CLOCK_READING === 0 && isLate())
        return { moves: search.random.shuffled(all), whole: false };
    }
    if (all.length <= maxMoves) return { moves: search.random.shuffled(all), whole: true };
    const sample = new Map<string, Move>();
    for (let draw = 0; draw < 2 * maxMoves && sample.size < maxMoves; draw++) {
      const move = this.randomMove() ?? all[draw % maxMoves];
      sample.set(`${move.first} ${move.second}`, move);
      if ((draw + 1) % MOVES_PER_CLOCK_READING === 0 && isLate()) break;
    }
    return { moves: [...sample.values()], whole: false };
  }

  /** Evaluates one neighbour, and stores its schedule in case `decide` accepts it. */
  evaluate(move: Move): Neighbour {
    const cost = this.costOf(move);
    this.keepSchedule();
    return { move, cost };
  }

  /**
   * Evaluates `moves` while the budget lasts. Chooses the best that is not tabu, or is tabu but beats the best so far.
   */
  *scan(
    moves: readonly Move[],
    isTabu?: (move: Move) => boolean,
  ): LocalIterations<{ seen: Neighbour[]; choice?: Neighbour }> {
    const batch = Math.ceil(PLACEMENTS_PER_YIELD / this.search.project.activities.length);
    const seen: Neighbour[] = [];
    let choice: Neighbour | undefined;
    for (const move of moves) {
      if (seen.length > 0 && seen.length % batch === 0) yield;
      if (this.search.done) break;
      const neighbour = { move, cost: this.costOf(move), tabu: isTabu?.(move) };
      seen.push(neighbour);
      if (neighbour.cost < (choice?.cost ?? Infinity) && (!neighbour.tabu || neighbour.cost < this.bestCost)) {
        choice = neighbour;
        this.keepSchedule();
      }
    }
    return { seen, choice };
  }

  /** Yields the decision before carrying it out, so that the report shows the solution before the move. */
  *decide(verdict: Verdict, neighbour: Neighbour, details?: Details): LocalIterations {
    yield this.logIteration(verdict, neighbour, details);
    if (REJECTIONS.includes(verdict) || this.search.done) return;
    this.representation.apply(this.current, neighbour.move);
    this.setCurrent(neighbour.cost, this.keptStarts);
  }

  tabuKey(move: Move): number {
    return this.representation.tabuKey(this.current, move);
  }

  describe(move: Move): string {
    return this.representation.describe(this.current, move);
  }

  describeTabu(key: number): string {
    return this.representation.describeTabu(key);
  }

  showScan(seen: readonly Neighbour[], choice: Neighbour | undefined, whole: boolean): Scan {
    const shown = seen.toSorted((a, b) => a.cost - b.cost).slice(0, MAX_SHOWN_NEIGHBOURS);
    if (choice && !shown.includes(choice)) shown[shown.length - 1] = choice;
    const neighbours = shown.map((neighbour) => ({
      move: this.describe(neighbour.move),
      cost: neighbour.cost,
      chosen: neighbour === choice,
      tabu: neighbour.tabu ?? false,
    }));
    return { count: seen.length, whole, neighbours };
  }

  private costOf(move: Move): number {
    const { representation, current } = this;
    const back = representation.apply(current, move);
    const cost = representation.evaluate(current);
    representation.apply(current, back);
    return cost;
  }

  private keepSchedule(): void {
    if (this.representation.focus) this.keptStarts.set(this.representation.starts);
  }

  private setCurrent(cost: number, starts: Float64Array): void {
    this.cost = cost;
    this.starts.set(starts);
    this.representation.focus?.(this.starts);
    if (cost > this.bestCost) return;
    this.bestCost = cost;
    this.best = this.representation.clone(this.current);
    this.bestStarts.set(starts);
  }

  private logIteration(verdict: Verdict, neighbour?: Neighbour, details?: Details): () => LocalReport {
    const accepted = !REJECTIONS.includes(verdict);
    const slot = this.iteration++ % TRACE_LENGTH;
    this.triedCosts[slot] = neighbour?.cost ?? this.cost;
    this.costs[slot] = accepted ? this.triedCosts[slot] : this.cost;
    this.refusals[slot] = accepted ? 0 : 1;
    return () => {
      const { representation, current, iteration, cost, bestCost } = this;
      const moved = representation.clone(current);
      if (neighbour) representation.apply(moved, neighbour.move);
      const [before, after] = [current, moved].map((genotype) => representation.genes(genotype));
      const [genes, movedGenes] = compareGenes(before, after);
      const length = Math.min(iteration, TRACE_LENGTH);
      return {
        kind: 'local-search',
        iteration,
        verdict,
        accepted,
        cost,
        bestCost,
        genes,
        geneCount: before.length,
        neighbour: neighbour && {
          move: this.describe(neighbour.move),
          cost: neighbour.cost,
          genes: movedGenes,
          geneCount: after.length,
        },
        trace: Array.from({ length }, (_, place) => {
          const slot = (iteration - length + place) % TRACE_LENGTH;
          return { cost: this.costs[slot], tried: this.triedCosts[slot], refused: this.refusals[slot] === 1 };
        }),
        ...details?.(),
      };
    };
  }
}
