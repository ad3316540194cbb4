import type { IterationReport } from '../method';
import type { Crossover } from './crossover';
import type { Encoding, EncodingName, Individual } from './encoding';
import { describeMating, type Mating, type Offspring } from './mating';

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

export interface GeneticReport extends IterationReport {
  readonly kind: 'genetic';
  readonly crossover: Crossover;
  /** Evenly spaced generations from the first on, and then the latest. */
  readonly generations: readonly Generation[];
  /** The mating that gave the latest generation's best child. */
  readonly mating?: Mating;
  /** The same mating as genotypes, so that it can be decoded or varied outside the run. */
  readonly offspring?: Offspring<unknown>;
  /** The latest generation, best first. Of a large one, only the best members. */
  readonly members: readonly Individual<unknown>[];
  readonly encoding: EncodingName;
  /** Whether makespans are those after justification. */
  readonly justifies: boolean;
  /** Whether the best schedule meets the lower bound, which ends the search. */
  readonly proven: boolean;
}

const MAX_LOGGED_GENERATIONS = 50;
const MAX_RANKS = 100;
/** Bounds the size of a report: the genes of all its members together. */
const MAX_REPORTED_GENES = 30_000;

/** Records the generations and matings that the Search view draws, in bounded memory. */
export class GenerationLog<Genotype> {
  private spaced: Generation[] = [];
  private stride = 1;
  private latest?: Generation;
  private members: readonly Individual<Genotype>[] = [];
  private shownOffspring?: Offspring<Genotype>;
  private bestOffspring?: Offspring<Genotype>;

  constructor(
    private readonly encoding: Encoding<Genotype>,
    private readonly run: Pick<GeneticReport, 'crossover' | 'encoding' | 'justifies'>,
    private readonly geneCount: number,
  ) {}

  /** Keeps the generation's best child and its parents. They are copied, because the algorithm reuses genotypes. */
  noteChild(
    mother: Individual<Genotype>,
    father: Individual<Genotype>,
    fromFather: Uint8Array,
    child: Individual<Genotype>,
  ): void {
    if (this.bestOffspring && this.bestOffspring.child.makespan <= child.makespan) return;
    this.bestOffspring = {
      mother: this.copy(mother),
      father: this.copy(father),
      child: this.copy(child),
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
    this.members = members;
    this.shownOffspring = this.bestOffspring;
    this.bestOffspring = undefined;
  }

  report(proven: boolean): GeneticReport {
    const { spaced, latest, shownOffspring: offspring } = this;
    const generations = latest ? [...spaced.filter((generation) => generation !== latest), latest] : [];
    const mating = offspring && describeMating(this.encoding, offspring);
    const memberCount = Math.max(2, Math.floor(MAX_REPORTED_GENES / this.geneCount));
    const members = this.members.slice(0, memberCount).map((member) => this.copy(member));
    return { kind: 'genetic', ...this.run, generations, mating, offspring, members, proven };
  }

  private copy({ genotype, makespan }: Individual<Genotype>): Individual<Genotype> {
    return { genotype: this.encoding.clone(genotype), makespan };
  }
}
