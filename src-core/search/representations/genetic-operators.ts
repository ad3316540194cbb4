import type { Search } from '../search';
import type { Representation, RepresentationKind } from './representation';

/** What a genetic algorithm needs besides decoding. Genotypes have one place per activity. */
export interface GeneticOperators<Genotype> {
  /** Overwrites `child`. Each place is filled from the father where `fromFather` is 1, and else from the mother. */
  cross(mother: Genotype, father: Genotype, fromFather: Uint8Array, child: Genotype): void;
  /** Tries a small change at each place, with probability `rate`. */
  mutate(genotype: Genotype, rate: number): void;
}

export type GeneticRepresentation<Genotype> = Representation<Genotype> & GeneticOperators<Genotype>;

export interface GeneticRepresentationKind<Genotype = unknown> extends RepresentationKind<Genotype> {
  open(search: Search, scheme: 'serial' | 'parallel'): GeneticRepresentation<Genotype>;
}

/** The crossover for genes that are valid in any combination. */
export function crossByPlace<Genes extends Float64Array | Uint8Array>(
  mother: Genes,
  father: Genes,
  fromFather: Uint8Array,
  child: Genes,
): void {
  for (let place = 0; place < child.length; place++) child[place] = (fromFather[place] ? father : mother)[place];
}
