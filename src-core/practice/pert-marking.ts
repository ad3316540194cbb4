import { sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';
import { normalProbability } from '../statistics';
import { type PathFigure, type PathFigures, type PertProblem, pathFigures } from './pert-problem';

export type PertMistake =
  | 'likely-for-mean'
  | 'unweighted-mean'
  | 'deviation-for-variance'
  | 'six-not-squared'
  | 'path-of-likely-times'
  | 'not-a-path'
  | 'path-not-longest'
  | 'path-not-widest'
  | 'all-activities'
  | 'deviations-added'
  | 'variance-for-deviation'
  | 'z-reversed'
  | 'chance-of-missing'
  | 'miscalculated';

/** The answers that the usual mistakes lead to. */
type WrongAnswers = readonly (readonly [PertMistake, number])[];

/** For an activity's mean or variance: two decimals, rounded or cut off. */
export const TERM_TOLERANCE = 0.01;

/** How far each figure can be off if every step before it was rounded to two decimals. */
export function tolerancesOf({ path, figures: { deviation, z } }: PertProblem): PathFigures {
  const sum = TERM_TOLERANCE + (path.length * TERM_TOLERANCE) / 2;
  const ofDeviation = TERM_TOLERANCE + sum / (2 * deviation);
  const ofZ = TERM_TOLERANCE + (sum + Math.abs(z) * ofDeviation) / deviation;
  // Half a point more lets a whole percentage pass.
  const chance = 0.5 + 100 * (normalProbability(Math.abs(z)) - normalProbability(Math.abs(z) - ofZ));
  return { mean: sum, variance: sum, deviation: ofDeviation, z: ofZ, chance };
}

function mark(answer: number, right: number, tolerance: number, wrong: WrongAnswers): PertMistake | undefined {
  const isNear = (value: number) => Math.abs(answer - value) <= tolerance + 1e-9;
  if (isNear(right)) return undefined;
  const nearest = wrong.toSorted(([, a], [, b]) => Math.abs(answer - a) - Math.abs(answer - b));
  return nearest.find(([, value]) => isNear(value))?.[0] ?? 'miscalculated';
}

export function markMean({ estimates, means }: PertProblem, activity: number, answer: number) {
  const { optimistic, likely, pessimistic } = estimates[activity];
  return mark(answer, means[activity], TERM_TOLERANCE, [
    ['likely-for-mean', likely],
    ['unweighted-mean', (optimistic + likely + pessimistic) / 3],
  ]);
}

export function markVariance({ variances }: PertProblem, activity: number, answer: number) {
  const variance = variances[activity];
  return mark(answer, variance, TERM_TOLERANCE, [
    ['deviation-for-variance', Math.sqrt(variance)],
    ['six-not-squared', 6 * variance],
  ]);
}

/** The length of `chosen` in ticks, if they follow one another by links. Milestones between them may be left out. */
function chainLength({ activities, topologicalOrder }: Project, chosen: readonly number[]): number | undefined {
  const members = new Set(chosen);
  // For each activity, the most chosen ones on an unbroken chain that ends with it.
  const counts = activities.map(() => 0);
  for (const j of topologicalOrder) {
    if (!members.has(j) && activities[j].duration > 0) continue;
    counts[j] = activities[j].predecessors.reduce((most, i) => Math.max(most, counts[i]), 0) + Number(members.has(j));
  }
  return counts.includes(members.size) ? sumOf(members, (j) => activities[j].duration) : undefined;
}

/** Of several critical paths, any with the largest variance is right. */
export function markPath(problem: PertProblem, chosen: readonly number[]): PertMistake | undefined {
  const { project, likelyProject, variances, figures } = problem;
  const length = chainLength(project, chosen);
  if (length === undefined) return 'not-a-path';
  if (length === criticalPath(project).length)
    return sumOf(chosen, (j) => variances[j]) < figures.variance - 1e-9 ? 'path-not-widest' : undefined;
  return chainLength(likelyProject, chosen) === criticalPath(likelyProject).length
    ? 'path-of-likely-times'
    : 'path-not-longest';
}

/** A mistake in one figure carries into the later ones, so it is recognised there too. */
export function wrongFigures(problem: PertProblem, figure: PathFigure): WrongAnswers {
  const { estimates, means, variances, path, deadline, figures } = problem;
  const { mean, variance, z, chance } = figures;
  const total = (terms: readonly number[]) => sumOf(terms, (term) => term);
  const deviations = sumOf(path, (j) => Math.sqrt(variances[j]));
  const carried = (mistake: PertMistake, wrongMean: number, wrongVariance: number) =>
    [mistake, pathFigures(wrongMean, wrongVariance, deadline)[figure]] as const;
  const own: Record<PathFigure, WrongAnswers> = {
    mean: [['all-activities', total(means)]],
    variance: [['deviations-added', deviations]],
    deviation: [['deviations-added', Math.sqrt(deviations)]],
    z: [['z-reversed', -z]],
    chance: [['chance-of-missing', 100 - chance]],
  };
  return [
    ...own[figure],
    carried(
      'likely-for-mean',
      sumOf(path, (j) => estimates[j].likely),
      variance,
    ),
    carried('deviations-added', mean, deviations ** 2),
    carried('all-activities', mean, total(variances)),
    ...(figure === 'variance' ? [] : [carried('variance-for-deviation', mean, variance ** 2)]),
  ];
}

export function markFigure(problem: PertProblem, figure: PathFigure, answer: number): PertMistake | undefined {
  const markAs = (value: number) =>
    mark(value, problem.figures[figure], tolerancesOf(problem)[figure], wrongFigures(problem, figure));
  const mistake = markAs(answer);
  // A table of the normal distribution gives 0.84 for 84%.
  return mistake === 'miscalculated' && figure === 'chance' && answer <= 1 ? markAs(100 * answer) : mistake;
}
