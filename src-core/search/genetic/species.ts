import type { Scheme } from '../../sgs/stage';
import type { Breedable, Breeding } from '../representations/breedable';
import type { Representation } from '../representations/representation';

export interface Individual<Genotype> {
  readonly genotype: Genotype;
  makespan: number;
}

/** All that the genetic algorithm knows of what it breeds. */
export interface Species<Genotype>
  extends Breeding<Genotype>,
    Pick<Representation<Genotype>, 'clone' | 'evaluate' | 'genes'> {
  /** A member of the first generation. It costs one pass. */
  found(): Individual<Genotype>;
  /** Set where a mutation displaces more genes than it acts on. */
  mutatedPlaces?(before: Genotype, after: Genotype): number[];
  /** Set where a gene picks the decoder. */
  schemeOf?(genotype: Genotype): Scheme;
}

export function speciesOf<Genotype>(representation: Breedable<Genotype>): Species<Genotype> {
  return {
    found() {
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
