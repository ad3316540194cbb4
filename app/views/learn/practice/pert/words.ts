import { chips, named, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { PertMistake } from '@core/practice/pert-marking';
import type { PathFigure, PertProblem } from '@core/practice/pert-problem';

/** To two decimals, with a true minus sign. */
export const rounded = (value: number) => String(Number(value.toFixed(2))).replace('-', '−');

export const FIGURE_NAMES: Record<PathFigure, string> = {
  mean: 'Mean length μ',
  variance: 'Variance σ²',
  deviation: 'Standard deviation σ',
  z: 'z',
  chance: 'Chance in %',
};

export const PERT_MISTAKE_TITLES: Record<PertMistake, string> = {
  'likely-for-mean': 'The most likely time for the mean',
  'unweighted-mean': 'The three times weighted equally',
  'deviation-for-variance': 'The standard deviation for the variance',
  'six-not-squared': 'The 6 not squared',
  'path-of-likely-times': 'The path of the most likely times',
  'not-a-path': 'Not one path',
  'path-not-longest': 'Not the longest path',
  'path-not-widest': 'The critical path that varies less',
  'all-activities': 'Summed over all activities',
  'deviations-added': 'Standard deviations added',
  'variance-for-deviation': 'The variance for the standard deviation',
  'z-reversed': 'The sign of z reversed',
  'chance-of-missing': 'The chance of missing the deadline',
  miscalculated: 'A slip in the calculation',
};

const REASONS: Record<PertMistake, string> = {
  'likely-for-mean': 'comes from the most likely time. The mean also weighs in the best and the worst case.',
  'unweighted-mean': 'is the plain average of a, m and b. The most likely time counts four times.',
  'deviation-for-variance': 'is (b − a) / 6, the standard deviation. The variance is its square.',
  'six-not-squared': 'is (b − a)² / 6. Divide by 6 first and then square, which divides by 36.',
  'path-of-likely-times': 'is the longest by the most likely times. PERT takes the longest by the means.',
  'not-a-path': 'has a gap or a fork. Each activity on a path is a predecessor of the next.',
  'path-not-longest': 'is not the longest. Add up the means along each path from the start to the end.',
  'path-not-widest': 'is critical, but so is another. PERT then takes the one with the larger variance.',
  'all-activities': 'comes from a sum over every activity. Only those on the critical path count.',
  'deviations-added':
    'comes from adding standard deviations. Delays partly cancel out, so add the variances, and take the root last.',
  'variance-for-deviation': 'uses the variance where its square root belongs.',
  'z-reversed': 'takes the deadline from the mean. z is positive when the deadline lies after the mean.',
  'chance-of-missing':
    'is the chance of finishing after the deadline. A deadline after the mean has a chance above 50%, and one before it less.',
  miscalculated: 'is not right. Work it out again, to two decimals.',
};

/** `subject` names the answer, as in "Your 0.6 for the z-score". */
export const explainPertMistake = (mistake: PertMistake, subject: Sentence) => say`${subject} ${REASONS[mistake]}`;

/** A calculation in three steps: as a formula, with its numbers put in, and its result. */
export interface Working {
  readonly formula: string;
  readonly numbers: string;
  readonly result: number;
}

export function termWorking(
  { estimates, means, variances }: PertProblem,
  term: 'mean' | 'variance',
  j: number,
): Working {
  const [a, m, b] = [estimates[j].optimistic, estimates[j].likely, estimates[j].pessimistic].map(rounded);
  return term === 'mean'
    ? { formula: '(a + 4m + b) / 6', numbers: `(${a} + 4 × ${m} + ${b}) / 6`, result: means[j] }
    : { formula: '((b − a) / 6)²', numbers: `((${b} − ${a}) / 6)²`, result: variances[j] };
}

export function figureWorking({ path, means, variances, deadline, figures }: PertProblem, figure: PathFigure): Working {
  const sum = (terms: readonly number[]) => path.map((j) => rounded(terms[j])).join(' + ');
  const workings: Record<PathFigure, [string, string]> = {
    mean: ['the sum of the path’s means', sum(means)],
    variance: ['the sum of the path’s variances', sum(variances)],
    deviation: ['√σ²', `√${rounded(figures.variance)}`],
    z: ['(deadline − μ) / σ', `(${deadline} − ${rounded(figures.mean)}) / ${rounded(figures.deviation)}`],
    chance: ['100 Φ(z), from the normal table', `100 Φ(${rounded(figures.z)})`],
  };
  const [formula, numbers] = workings[figure];
  return { formula, numbers, result: figures[figure] };
}

export const workedOut = ({ numbers, result }: Working) => say`${numbers} = ${strong(rounded(result))}`;

export const pathSentence = ({ path }: PertProblem) =>
  path.length === 1
    ? say`The critical path is ${named(path)} alone.`
    : say`The critical path runs through ${chips(path, 40)}.`;

export const pertResult = ({ deadline, figures }: PertProblem) =>
  say`PERT gives the deadline ${deadline} a chance of ${strong(`${figures.chance.toFixed(0)}%`)}. It looks at one path only, so the true chance tends to be lower.`;
