import { sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { linksInto } from '../project/links';
import type { Project } from '../project/model';
import { normalProbability } from '../statistics';
import { type Distribution, randomDurations, usesEstimates } from './distributions';
import { meanProject, ticksPerUnit } from './mean-project';
import { TOLERANCE } from './network';
import { snap } from './sampler';

export interface PertTerm {
  readonly activity: number;
  /** In ticks, and in ticks squared. */
  readonly mean: number;
  readonly variance: number;
  /**
   * How the duration counts in the path's length: 1 as a rule; 0 if the path enters and leaves at the same end, as by SS
   * links; -1 if it enters at the finish and leaves at the start.
   */
  readonly sign: 1 | 0 | -1;
}

/** Textbook PERT with its working, in the project's ticks. */
export interface Pert {
  /** The critical path of the mean durations. Of several, the one with the largest variance. */
  readonly path: readonly PertTerm[];
  /** What lags and a release time add to the path. */
  readonly lags: number;
  readonly mean: number;
  readonly variance: number;
  readonly standardDeviation: number;
}

/**
 * Under `pert` and `triangular`, means are (a + 4m + b) / 6 and variances ((b − a) / 6)², as in the textbooks. Under the
 * other distributions they are the distribution's own.
 */
export function textbookPert(project: Project, distribution: Distribution = 'pert'): Pert {
  const unit = ticksPerUnit(project);
  const fromEstimates = usesEstimates(distribution);
  const durations = randomDurations(project, fromEstimates ? 'pert' : distribution);
  const means = durations.map(({ mean }) => mean);
  const variances = durations.map(({ variance, width }) => (fromEstimates ? (width / 6) ** 2 : variance) * unit ** 2);
  const plan = meanProject(project, means);
  const path = widestCriticalPath(plan, variances).map(({ activity, sign }) => ({
    activity,
    sign,
    mean: snap(means[activity] * unit),
    variance: variances[activity],
  }));
  const mean = snap((criticalPath(plan).length * unit) / ticksPerUnit(plan));
  const variance = sumOf(path, (term) => Math.abs(term.sign) * term.variance);
  const lags = snap(mean - sumOf(path, (term) => term.sign * term.mean)) + 0;
  return { path, lags, mean, variance, standardDeviation: Math.sqrt(variance) };
}

/** z = (deadline − mean) / standard deviation, and Φ(z). Without any variance, z is infinite. */
export function pertChance({ mean, standardDeviation }: Pert, deadline: number): { z: number; chance: number } {
  const certain = deadline + TOLERANCE >= mean ? Infinity : -Infinity;
  const z = standardDeviation > 0 ? (deadline - mean) / standardDeviation : certain;
  return { z, chance: normalProbability(z) };
}

/** A path up to one end of `activity`. */
interface Path extends Pick<PertTerm, 'activity' | 'sign'> {
  readonly variance: number;
  readonly before?: Path;
}

function widestCriticalPath(plan: Project, variances: readonly number[]): Path[] {
  const { earliestStart, earliestFinish, length } = criticalPath(plan);
  const widest = { S: [] as Path[], F: [] as Path[] };
  const wider = (best: Path | undefined, path: Path) => (best && best.variance > path.variance ? best : path);

  for (const activity of plan.topologicalOrder) {
    const enter = (entry: string, before?: Path) => {
      for (const exit of ['S', 'F'] as const) {
        const sign = entry === exit ? 0 : exit === 'F' ? 1 : -1;
        const variance = (before?.variance ?? 0) + Math.abs(sign) * variances[activity];
        widest[exit][activity] = wider(widest[exit][activity], { activity, sign, variance, before });
      }
    };
    if (earliestStart[activity] === (plan.activities[activity].release ?? 0)) enter('S');
    for (const { predecessor, type, distance } of linksInto(plan, activity).toReversed()) {
      if (earliestStart[predecessor] + distance !== earliestStart[activity]) continue;
      enter(type[1], widest[type[0] as 'S' | 'F'][predecessor]);
    }
  }

  const ends = plan.topologicalOrder.filter((j) => earliestFinish[j] === length).map((j) => widest.F[j]);
  const path: Path[] = [];
  for (let step: Path | undefined = ends.reduce(wider); step; step = step.before) path.push(step);
  return path.reverse();
}
