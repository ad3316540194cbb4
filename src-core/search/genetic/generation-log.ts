import type { Scheme } from '../../sgs/stage';
import type { IterationReport } from '../method';
import type { Gene } from '../representations/representation';
import type { Crossover } from './crossover';
import type { Encoding, Individual } from './encoding';

export interface Generation {
  /** The first population is generation 0. */
  readonly number: number;
  readonly size: number;
  /** Ascending. A large population is thinned to evenly spaced ranks, from the best to the worst. */
  readonly makespans: readonly number[];
  /** How many of the members are this generation's children. */
  readonly newcomers: number;
  /** How many use the parallel scheme, where a gene picks the decoder. */
  readonly parallel?: number;
}

export interface ShownIndividual {
  readonly genes: readonly Gene[];
  readonly scheme?: Scheme;
}

export interface Mating {
  readonly mother: ShownIndividual & { readonly makespan: number };
  readonly father: ShownIndividual & { readonly makespan: number };
  readonly fromFather: readonly boolean[];
  /** The child before mutation. It is never decoded. */
  readonly crossed: ShownIndividual;
  readonly child: ShownIndividual & { readonly makespan: number };
  /** The places that mutation changed. */
  readonly mutated: readonly number[];
}

export interface GeneticReport extends IterationReport {
  readonly kind: 'genetic';
  readonly crossover: Crossover;
  /** Evenly spaced generations from the first on, and then the latest. */
  readonly generations: readonly Generation[];
  /** The mating that gave the latest generation's best child. */
  readonly mating?: Mating;
  /** Whether the best schedule meets the lower bound, which ends the search. */
  readonly proven: boolean;
}

interface Offspring<Genotype> {
  readonly mother: Individual<Genotype>;
  readonly father: Individual<Genotype>;
  readonly child: Individual<Genotype>;
  readonly fromFather: Uint8Array;
}

const MAX_LOGGED_GENERATIONS = 50;
const MAX_RANKS = 100;

/** Records the generations and matings that the Search view draws, in bounded memory. */
export class GenerationLog<Genotype> {
  private spaced: Generation[] = [];
  private stride = 1;
  private latest?: Generation;
  private shownOffspring?: Offspring<Genotype>;
  private bestOffspring?: Offspring<Genotype>;

  constructor(
    private readonly encoding: Encoding<Genotype>,
    private readonly crossover: Crossover,
  ) {}

  /** Keeps the generation's best child and its parents. They are copied, because the algorithm reuses genotypes. */
  noteChild(
    mother: Individual<Genotype>,
    father: Individual<Genotype>,
    fromFather: Uint8Array,
    child: Individual<Genotype>,
  ): void {
    if (this.bestOffspring && this.bestOffspring.child.makespan <= child.makespan) return;
    const copy = ({ genotype, makespan }: Individual<Genotype>) => ({
      genotype: this.encoding.clone(genotype),
      makespan,
    });
    this.bestOffspring = {
      mother: copy(mother),
      father: copy(father),
      child: copy(child),
      fromFather: fromFather.slice(),
    };
  }

  /** `members` must be sorted, best first. */
  noteGeneration(members: readonly Individual<Genotype>[], newcomers: number): void {
    const { schemeOf } = this.encoding;
    const size = members.length;
    const ranks = Math.min(size, MAX_RANKS);
    const makespans: number[] = [];
    for (let rank = 0; rank < ranks; rank++) {
      makespans.push(members[Math.round((rank * (size - 1)) / Math.max(1, ranks - 1))].makespan);
    }
    const number = this.latest ? this.latest.number + 1 : 0;
    const parallel = schemeOf && members.filter(({ genotype }) => schemeOf(genotype) === 'parallel').length;
    this.latest = { number, size, makespans, newcomers, parallel };
    if (number % this.stride === 0) this.spaced.push(this.latest);
    if (this.spaced.length > MAX_LOGGED_GENERATIONS) {
      this.stride *= 2;
      this.spaced = this.spaced.filter((generation) => generation.number % this.stride === 0);
    }
    this.shownOffspring = this.bestOffspring;
    this.bestOffspring = undefined;
  }

  report(proven: boolean): GeneticReport {
    const { spaced, latest, shownOffspring, crossover } = this;
    const generations = latest ? [...spaced.filter((generation) => generation !== latest), latest] : [];
    return { kind: 'genetic', crossover, generations, mating: shownOffspring && this.mating(shownOffspring), proven };
  }

  private mating({ mother, father, child, fromFather }: Offspring<Genotype>): Mating {
    const { encoding } = this;
    const shown = (genotype: Genotype) => ({ genes: encoding.genes(genotype), scheme: encoding.schemeOf?.(genotype) });
    const decoded = ({ genotype, makespan }: Individual<Genotype>) => ({ ...shown(genotype), makespan });
    const unmutated = encoding.clone(child.genotype);
    encoding.cross(mother.genotype, father.genotype, fromFather, unmutated);
    const [before, after] = [shown(unmutated), decoded(child)];
    return {
      mother: decoded(mother),
      father: decoded(father),
      fromFather: Array.from(fromFather, Boolean),
      crossed: before,
      child: after,
      mutated:
        encoding.mutatedPlaces?.(unmutated, child.genotype) ??
        before.genes.flatMap(({ activity, text }, place) =>
          activity === after.genes[place].activity && text === after.genes[place].text ? [] : [place],
        ),
    };
  }
}
