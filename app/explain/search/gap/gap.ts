import type { BoundRise, Improvement } from '@core/search/search';
import type { Solution } from '@core/search/solve';

/** How the best makespan fell and the proven bound rose. A search's snapshot is one. */
export interface Gap {
  readonly solution: Pick<Solution, 'makespan' | 'lowerBound' | 'schedules'>;
  readonly improvements: readonly Improvement[];
  readonly boundRises: readonly BoundRise[];
}

export const NO_GAP: Gap = {
  solution: { makespan: Infinity, lowerBound: -1, schedules: 0 },
  improvements: [],
  boundRises: [],
};

/** `gap`, continued by what `search` has done beyond its first `counted` schedules. */
export function extendGap(gap: Gap, search: Gap, counted: number): Gap {
  const { makespan, lowerBound, schedules } = gap.solution;
  const renumber = <Point extends Improvement | BoundRise>(point: Point) => ({
    ...point,
    schedules: schedules + Math.max(0, point.schedules - counted),
  });
  return {
    solution: {
      makespan: Math.min(makespan, search.solution.makespan),
      lowerBound: Math.max(lowerBound, search.solution.lowerBound),
      schedules: renumber(search.solution).schedules,
    },
    improvements: [
      ...gap.improvements,
      ...search.improvements.filter((point) => point.makespan < makespan).map(renumber),
    ],
    boundRises: [
      ...gap.boundRises,
      ...search.boundRises.filter((point) => point.lowerBound > lowerBound).map(renumber),
    ],
  };
}

export interface GapStep {
  readonly schedules: number;
  readonly makespan: number;
  readonly lowerBound: number;
}

/** Both sides after each change of either, from the first schedule on, and at the end. */
export function gapSteps({ solution, improvements, boundRises }: Gap): GapStep[] {
  if (improvements.length === 0) return [];
  const counts = [...improvements, ...boundRises, solution].map(({ schedules }) =>
    Math.max(schedules, improvements[0].schedules),
  );
  return [...new Set(counts)]
    .sort((a, b) => a - b)
    .map((schedules) => ({
      schedules,
      makespan: (improvements.findLast((point) => point.schedules <= schedules) ?? improvements[0]).makespan,
      lowerBound: (boundRises.findLast((point) => point.schedules <= schedules) ?? boundRises[0]).lowerBound,
    }));
}
