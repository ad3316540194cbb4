import type { Random } from '../../random';

export const CROSSOVERS = { 'two-point': 'Two-point', 'one-point': 'One-point', uniform: 'Uniform' } as const;

export type Crossover = keyof typeof CROSSOVERS;

/** Draws the places that a child fills from its father. Cuts lie inside the genotype, so both parents contribute. */
export function drawPlaces(crossover: Crossover, random: Random, fromFather: Uint8Array): void {
  const count = fromFather.length;
  if (crossover === 'uniform') {
    for (let place = 0; place < count; place++) fromFather[place] = random.below(2);
    return;
  }
  fromFather.fill(0);
  if (count < 2) return;
  const cut = random.between(1, count - 1);
  if (crossover === 'one-point' || count === 2) {
    fromFather.fill(1, cut);
    return;
  }
  const drawn = random.between(1, count - 2);
  const other = drawn < cut ? drawn : drawn + 1;
  fromFather.fill(1, Math.min(cut, other), Math.max(cut, other));
}
