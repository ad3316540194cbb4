import { InputError } from '../input-error';
import { sumOf } from '../numbers';
import { meanOf } from '../project/estimate';
import { featuresOf } from '../project/links';
import type { Estimate, Project } from '../project/model';
import { hasEstimates } from '../risk/distributions';
import { meanProject, ticksPerUnit } from '../risk/mean-project';
import { textbookPert } from '../risk/pert';
import { normalProbability } from '../statistics';

/** What is worked out along the critical path, in this order. The chance is in percent. */
export const PATH_FIGURES = ['mean', 'variance', 'deviation', 'z', 'chance'] as const;
export type PathFigure = (typeof PATH_FIGURES)[number];
export type PathFigures = Readonly<Record<PathFigure, number>>;

/** A PERT calculation with its solution. Times are in the file's unit, not in ticks. */
export interface PertProblem {
  /** Without resources. Its durations are the means. */
  readonly project: Project;
  /** The same with the most likely times, which gives away no answer. */
  readonly likelyProject: Project;
  /** An activity without an estimate has its duration three times. */
  readonly estimates: readonly Estimate[];
  readonly means: readonly number[];
  readonly variances: readonly number[];
  readonly path: readonly number[];
  readonly deadline: number;
  readonly figures: PathFigures;
}

/** Below this, two decimals say too little about z. */
const MIN_VARIANCE = 0.1;

export function pathFigures(mean: number, variance: number, deadline: number): PathFigures {
  const deviation = Math.sqrt(variance);
  const z = (deadline - mean) / deviation;
  return { mean, variance, deviation, z, chance: 100 * normalProbability(z) };
}

/** The deadline is a round number about `z` standard deviations after the mean. Throws an InputError for an unfit project. */
export function pertProblem(original: Project, z = 1.25): PertProblem {
  if (!hasEstimates(original))
    throw new InputError('Your project has no three-point estimates. Give it some in Edit, or choose a level.');
  const { lags, releaseTimes } = featuresOf(original);
  if (lags || releaseTimes)
    throw new InputError(
      'This exercise takes no link types, lags or release times, and your project has some. Choose a level.',
    );
  const network: Project = {
    ...original,
    resources: [],
    activities: original.activities.map((activity) => ({ ...activity, demands: [], holds: [] })),
  };
  const estimates = network.activities.map(({ estimate, duration }) => {
    const time = duration / ticksPerUnit(network);
    return estimate ?? { optimistic: time, likely: time, pessimistic: time };
  });
  const means = estimates.map(meanOf);
  const variances = estimates.map(({ optimistic, pessimistic }) => ((pessimistic - optimistic) / 6) ** 2);
  const path = textbookPert(network).path.map(({ activity }) => activity);
  const [mean, variance] = [means, variances].map((terms) => sumOf(path, (j) => terms[j]));
  if (variance < MIN_VARIANCE)
    throw new InputError(
      'The critical path of your project hardly varies. Widen its estimates in Edit, or choose a level.',
    );
  const deviation = Math.sqrt(variance);
  const deadline = Number((mean + z * deviation).toFixed(deviation < 1 ? 1 : 0));
  const likelyProject = meanProject(
    network,
    estimates.map(({ likely }) => likely),
  );
  const project = meanProject(network, means);
  return {
    project,
    likelyProject,
    estimates,
    means,
    variances,
    path,
    deadline,
    figures: pathFigures(mean, variance, deadline),
  };
}
