import { range } from '@core/numbers';
import type { GeneticReport } from '@core/search/genetic/generation-log';
import type { BreedRequest } from './breed-child';

/** The user's changes to the mating. A parent is a place in the report's `members`. */
export interface MatingChoice {
  readonly mother?: number;
  readonly father?: number;
  readonly fromFather?: Uint8Array;
}

/** The places before which the child changes from one parent to the other. */
export function cutsOf(fromFather: ArrayLike<number | boolean>): number[] {
  return range(fromFather.length).filter((place) => place > 0 && fromFather[place] !== fromFather[place - 1]);
}

/** The father fills the places from the first cut to the second, or to the end if there is only one. */
export function placesBetween(count: number, [first, second]: readonly number[]): Uint8Array {
  return new Uint8Array(count).fill(1, first ?? count, second);
}

function examplePlaces({ crossover }: GeneticReport, count: number): Uint8Array {
  if (crossover === 'uniform') return Uint8Array.from(range(count), (place) => place % 2);
  const shares = crossover === 'one-point' || count < 3 ? [1 / 2] : [1 / 3, 2 / 3];
  return placesBetween(
    count,
    shares.map((share) => Math.round(share * count)),
  );
}

/** The run's own mating, with the user's changes. Before the first mating, the two best members stand in. */
export function requestOf(report: GeneticReport, count: number, choice?: MatingChoice): BreedRequest | undefined {
  const { encoding, justifies, members, offspring } = report;
  if (members.length === 0) return undefined;
  const parent = (role: 'mother' | 'father', standIn: number) => {
    const picked = choice?.[role];
    return picked === undefined ? (offspring?.[role] ?? members[standIn] ?? members[0]) : members[picked];
  };
  return {
    encoding,
    justifies,
    mother: parent('mother', 0),
    father: parent('father', 1),
    fromFather: choice?.fromFather ?? offspring?.fromFather ?? examplePlaces(report, count),
    child: choice ? undefined : offspring?.child,
  };
}
