import type { Scheme } from '../../sgs/stage';
import type { Gene } from '../representations/representation';
import type { Encoding, Individual } from './encoding';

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

export interface Offspring<Genotype> {
  readonly mother: Individual<Genotype>;
  readonly father: Individual<Genotype>;
  readonly child: Individual<Genotype>;
  readonly fromFather: Uint8Array;
}

export function describeMating<Genotype>(
  encoding: Encoding<Genotype>,
  { mother, father, child, fromFather }: Offspring<Genotype>,
): Mating {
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
