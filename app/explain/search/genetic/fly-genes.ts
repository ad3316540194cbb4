import type { Mating } from '@core/search/genetic/mating';
import { FLIGHT } from './use-assembly';

/** The place in its parent that the child's gene comes from. Only an activity list's genes change places. */
export function sourcePlace({ mother, father, crossed, fromFather }: Mating, place: number): number {
  const { activity } = crossed.genes[place];
  if (activity === undefined) return place;
  return (fromFather[place] ? father : mother).genes.findIndex((gene) => gene.activity === activity);
}

/**
 * Moves each gene in sight from its parent's strip to the child's, one after another, and then uncovers the mutated
 * child. `strips` holds the strips in that order, and `from` is their first place. Returns a function that stops it.
 */
export function flyGenes(strips: HTMLElement, mating: Mating, from: number, milliseconds: number): () => void {
  const [mother, father, child, mutated] = Array.from(strips.querySelectorAll('ol'), (strip) => [
    ...strip.querySelectorAll('li'),
  ]);
  const flights = child.map((cell, index) => {
    const parent = mating.fromFather[from + index] ? father : mother;
    // A gene from a place out of sight enters at that edge.
    const source = parent[Math.min(parent.length - 1, Math.max(0, sourcePlace(mating, from + index) - from))];
    const translate = `${source.offsetLeft - cell.offsetLeft}px ${source.offsetTop - cell.offsetTop}px`;
    return cell.animate(
      [
        { translate, opacity: 0, zIndex: 1 },
        { translate, opacity: 1, zIndex: 1, offset: 0.05, easing: 'ease-in-out' },
        { translate: '0 0', opacity: 1, zIndex: 1 },
      ],
      { duration: FLIGHT, delay: (index * milliseconds) / child.length, fill: 'backwards' },
    );
  });
  const fades = (mutated ?? []).map((cell) =>
    cell.animate({ opacity: [0, 1] }, { duration: FLIGHT, delay: milliseconds + FLIGHT / 2, fill: 'backwards' }),
  );
  return () => {
    for (const animation of [...flights, ...fades]) animation.cancel();
  };
}
