import type { Scheme } from '../../sgs/stage';
import type { GeneticOperators, GeneticRepresentation } from '../representations/genetic-operators';
import type { Representation } from '../representations/representation';

export interface Individual<Genotype> {
  readonly genotype: Genotype;
  makespan: number;
}

/** Names an encoding, so that another thread can open it. */
export interface EncodingName {
  /** A representation's id, or `self-adapting`. */
  readonly representation: string;
  readonly scheme: Scheme;
}

/** What the genetic algorithm needs of a representation. */
export interface Encoding<Genotype>
  extends GeneticOperators<Genotype>,
    Pick<Representation<Genotype>, 'clone' | 'evaluate' | 'genes'> {
  /** Creates and evaluates a member of the first generation, in one pass. */
  createIndividual(): Individual<Genotype>;
  /** The places to show as mutated. Needed where a mutation also moves genes that it did not pick. */
  mutatedPlaces?(before: Genotype, after: Genotype): number[];
  /** Present if a gene picks the decoder. */
  schemeOf?(genotype: Genotype): Scheme;
}

export function encodingOf<Genotype>(representation: GeneticRepresentation<Genotype>): Encoding<Genotype> {
  return {
    createIndividual() {
      const genotype = representation.create();
      return { genotype, makespan: representation.evaluate(genotype) };
    },
    clone: (genotype) => representation.clone(genotype),
    evaluate: (genotype) => representation.evaluate(genotype),
    genes: (genotype) => representation.genes(genotype),
    cross: (mother, father, fromFather, child) => representation.cross(mother, father, fromFather, child),
    mutate: (genotype, rate) => representation.mutate(genotype, rate),
  };
}
