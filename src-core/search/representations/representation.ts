import type { Times } from '../../kernel/decoder';
import type { Search } from '../search';

/** One use of a unary operator. Each representation defines what `first` and `second` mean. */
export interface Move {
  readonly operator: string;
  readonly first: number;
  readonly second: number;
}

/** A gene as it is shown. */
export interface Gene {
  /** Set where the gene is an activity or belongs to one. */
  readonly activity?: number;
  /** The gene's value. Empty if the gene is only an activity. */
  readonly text: string;
}

/**
 * The operations that a search strategy uses. Genotypes are plain data or typed arrays, so a worker can send them to
 * the page.
 */
export interface Representation<Genotype> {
  /** A random genotype to start from. It costs no pass. */
  create(): Genotype;
  clone(genotype: Genotype): Genotype;
  /** Decodes it with `search.record`, and returns the cost to minimise. Call it only while the search is not done. */
  evaluate(genotype: Genotype): number;
  /** The schedule of the last evaluation. */
  readonly starts: Times;
  /** Receives the current solution's schedule, so that later moves can aim at its critical activities. */
  focus?(starts: ArrayLike<number>): void;
  /** A move that keeps the genotype valid, if a few draws find one. */
  randomMove(genotype: Genotype, operator: string): Move | undefined;
  /** The whole neighbourhood, made as it is asked for. */
  moves(genotype: Genotype, operator: string): Iterable<Move>;
  /** Changes the genotype in place, and returns the move that takes it back. */
  apply(genotype: Genotype, move: Move): Move;
  /** A key that a move shares with the moves that would undo it. Call it before the move is applied. */
  tabuKey(genotype: Genotype, move: Move): number;
  /** The moves that share a tabu key, such as "swapping 2 and 4". */
  describeTabu(key: number): string;
  /** Such as "shift 4 from place 2 to place 5". Call it before the move is applied. */
  describe(genotype: Genotype, move: Move): string;
  genes(genotype: Genotype): Gene[];
}

export interface RepresentationKind<Genotype = unknown> {
  /** As in method names: `activity-list`. */
  readonly id: string;
  readonly title: string;
  readonly about: string;
  /** Titles by id. The first is the default. */
  readonly operators: Readonly<Record<string, string>>;
  /** Whether either scheme can decode it. Otherwise `open` ignores `scheme`. */
  readonly takesScheme: boolean;
  open(search: Search, scheme: 'serial' | 'parallel'): Representation<Genotype>;
}
