import { clamp } from '../../numbers';
import type { Iterations } from '../method';
import type { Search } from '../search';
import { type Crossover, drawPlaces } from './crossover';
import type { Encoding, EncodingName, Individual } from './encoding';
import { GenerationLog } from './generation-log';

export interface GeneticSettings {
  readonly population: number;
  readonly crossover: Crossover;
  readonly mutation: number;
  readonly encodingName: EncodingName;
}

/** A generation that places more activities than this takes several iterations, so that it can be stopped. */
const PLACEMENTS_PER_ITERATION = 30_000;

/**
 * The default population: `share` of a power curve through 40 at 1,000 schedules and 100 at 5,000, rounded to be even.
 */
export function populationFor(schedules: number, share = 1): number {
  const size = share * 40 * (schedules / 1000) ** (Math.log(100 / 40) / Math.log(5));
  return clamp(2 * Math.round(size / 2), 4, 1000);
}

const byMakespan = (a: Individual<unknown>, b: Individual<unknown>) => a.makespan - b.makespan;

/** Hartmann's scheme: random pairs have two children each, and the best of parents and children survive. */
export function* evolve<Genotype>(
  search: Search,
  encoding: Encoding<Genotype>,
  { population, crossover, mutation, encodingName }: GeneticSettings,
): Iterations {
  const { random, project } = search;
  const log = new GenerationLog(
    encoding,
    { crossover, encoding: encodingName, justifies: search.justifies },
    project.activities.length,
  );
  const report = () => log.report(search.makespan <= search.lowerBound);
  const batch = Math.ceil(PLACEMENTS_PER_ITERATION / project.activities.length);
  const fromFather = new Uint8Array(project.activities.length);

  let members: Individual<Genotype>[] = [];
  while (members.length < population && !search.done) {
    members.push(encoding.createIndividual());
    if (members.length % batch === 0 && members.length < population) yield report;
  }
  log.noteGeneration(members.sort(byMakespan), members.length);
  yield report;

  // Individuals that did not survive. Their arrays are reused for the next children.
  let spare: Individual<Genotype>[] = [];
  while (!search.done) {
    const parents = random.shuffled(members);
    const children: Individual<Genotype>[] = [];
    for (let turn = 0; turn < population && !search.done; turn++) {
      // A pair's second child has the same cuts, with the roles exchanged. An odd one out mates with the first.
      if (turn % 2 === 0) drawPlaces(crossover, random, fromFather);
      const mother = parents[turn];
      const father = parents[(turn ^ 1) % population];
      const child = spare.pop() ?? { genotype: encoding.clone(mother.genotype), makespan: Infinity };
      encoding.cross(mother.genotype, father.genotype, fromFather, child.genotype);
      encoding.mutate(child.genotype, mutation);
      child.makespan = encoding.evaluate(child.genotype);
      log.noteChild(mother, father, fromFather, child);
      children.push(child);
      if (children.length % batch === 0 && children.length < population) yield report;
    }
    // The sort is stable, so children come first in a tie.
    const ranked = children.concat(members).sort(byMakespan);
    members = ranked.slice(0, population);
    spare = ranked.slice(population);
    const born = new Set(children);
    log.noteGeneration(members, members.filter((member) => born.has(member)).length);
    yield report;
  }
}
