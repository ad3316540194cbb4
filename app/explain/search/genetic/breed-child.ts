import { range } from '@core/numbers';
import type { Project, Starts } from '@core/project/model';
import type { EncodingName, Individual } from '@core/search/genetic/encoding';
import { openEncoding } from '@core/search/genetic/genetic';
import { describeMating, type Mating } from '@core/search/genetic/mating';
import { Search } from '@core/search/search';

export interface BreedRequest {
  readonly encoding: EncodingName;
  readonly justifies: boolean;
  readonly mother: Individual<unknown>;
  readonly father: Individual<unknown>;
  readonly fromFather: Uint8Array;
  /** The run's own child, after mutation. Without it, the child is crossed here and not mutated. */
  readonly child?: Individual<unknown>;
}

export interface BredChild {
  readonly mating: Mating;
  readonly fromRun: boolean;
  readonly starts: Starts;
  /** The makespan before justification, if justification shortened the schedule. */
  readonly unjustified?: number;
  /** The activities in the order in which the decoder places them, where the genes or the starts tell it. */
  readonly order?: readonly number[];
}

/** Crosses two parents and decodes the child. It runs in the worker, on a search of its own, so no run is affected. */
export function breedChild(project: Project, request: BreedRequest): BredChild {
  const { mother, father, fromFather, child } = request;
  const open = (justify: boolean) => {
    const search = new Search(project, { seed: 0, justify });
    // Disables the lower bound. A search skips justification once the bound is reached.
    search.lowerBound = -1;
    return { search, encoding: openEncoding(search, request.encoding) };
  };
  const plain = open(false);
  const genotype = plain.encoding.clone((child ?? mother).genotype);
  if (!child) plain.encoding.cross(mother.genotype, father.genotype, fromFather, genotype);
  const decoded = plain.encoding.evaluate(genotype);
  // A run does not justify its last child if the budget is spent.
  const justified = request.justifies && decoded !== child?.makespan ? open(true) : undefined;
  justified?.encoding.evaluate(genotype);
  const { starts, makespan } = (justified ?? plain).search;

  const mating = describeMating(plain.encoding, { mother, father, fromFather, child: { genotype, makespan } });
  const bred = { mating, fromRun: child !== undefined, starts };
  if (makespan < decoded) return { ...bred, unjustified: decoded };
  const { genes, scheme = request.encoding.scheme } = mating.child;
  if (scheme === 'parallel') return { ...bred, order: range(starts.length).sort((a, b) => starts[a] - starts[b]) };
  return genes[0].text === '' ? { ...bred, order: genes.flatMap(({ activity }) => activity ?? []) } : bred;
}
