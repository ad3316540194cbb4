import { clamp, range, sumOf } from '../numbers';
import type { Project } from '../project/model';
import { Random } from '../random';
import { choicesOf } from '../rules/pass';
import { listChooser } from '../sgs/activity-list';
import { serialScheme } from '../sgs/serial';
import { runMakespans } from './batches';
import { Execution } from './execution';
import { type MakespanSummary, type PairedDifference, pairedDifference, summariseMakespans } from './makespans';
import { TOLERANCE } from './network';
import { listPolicyName } from './policies';
import { MAX_REPLICATIONS, type RiskSettings } from './settings';
import { Simulation } from './simulation';

export const DEFAULT_LISTS = 3000;
const STARTING_RULES = ['LFT', 'LST', 'MTS', 'GRPW', 'MSLK'];
/** The search trains on this many replications, and on fewer of a large project. */
const MAX_TRAINING = 512;
const MIN_TRAINING = 64;
const MAX_TRAINING_DURATIONS = 128_000;
/** A list is dropped if it trails the best one after a multiple of this many replications. */
const CHECK_EVERY = 32;

export interface SearchProgress {
  /** How many lists have been tried, and how many of them were better than all before. */
  readonly tried: number;
  readonly improvements: number;
  /** The best policy so far, as a `parallel-list:` name. */
  readonly method: string;
  /**
   * Mean makespans on the search's own replications: of the best list, and of the policy that it began from. The first
   * flatters the list, which was chosen on them. Report the result with `comparePolicies`.
   */
  readonly trainingMean: number;
  readonly startingMean: number;
  readonly trainingReplications: number;
}

/**
 * Looks for the activity list whose parallel policy has the least mean makespan, by shifting one activity at a time.
 * Yields after each list, so the caller can stop at any time. Its replications lie past any that a run can use.
 */
export function* searchPolicies(simulation: Simulation, lists = DEFAULT_LISTS): Generator<SearchProgress> {
  const { project, meanProject, network, sampler, settings } = simulation;
  const count = project.activities.length;
  const trainingReplications = clamp(Math.floor(MAX_TRAINING_DURATIONS / count), MIN_TRAINING, MAX_TRAINING);
  const training = range(trainingReplications).map((r) => {
    const durations = new Float64Array(count);
    sampler.draw(MAX_REPLICATIONS + r, durations);
    return durations;
  });
  const startingMean = sumOf(training, (durations) => simulation.execution.run(durations)) / training.length;
  const execution = new Execution(meanProject, network, { scheme: 'parallel', order: project.topologicalOrder });
  const random = new Random(settings.seed, count);
  const starting = startingLists(simulation);

  let best = { list: project.topologicalOrder, method: '', mean: Infinity };
  let bestMakespans = new Float64Array(training.length).fill(Infinity);
  let makespans = new Float64Array(training.length);
  let improvements = 0;
  for (let tried = 1; tried <= lists; tried++) {
    const list = starting.next().value ?? shifted(project, best.list, random);
    execution.setOrder(list);
    if (isBetter(execution, training, makespans, bestMakespans)) {
      const mean = sumOf(makespans, Number) / training.length;
      if (mean < Math.min(best.mean, startingMean) - TOLERANCE) improvements++;
      best = { list, method: listPolicyName(project, list), mean };
      [bestMakespans, makespans] = [makespans, bestMakespans];
    }
    yield { tried, improvements, method: best.method, trainingMean: best.mean, startingMean, trainingReplications };
  }
}

/**
 * Fills `makespans`, and says whether their sum is below that of `best`. Gives up early if they are half a standard error
 * worse, or all the same: many moves change no schedule.
 */
function isBetter(
  execution: Execution,
  training: Float64Array[],
  makespans: Float64Array,
  best: Float64Array,
): boolean {
  let [sum, squares] = [0, 0];
  for (let r = 0; r < training.length; r++) {
    makespans[r] = execution.run(training[r]);
    sum += makespans[r] - best[r];
    squares += (makespans[r] - best[r]) ** 2;
    if ((r + 1) % CHECK_EVERY === 0 && sum >= Math.sqrt(squares) / 2) return false;
  }
  return sum < 0;
}

/** The priorities of the current policy and of some good rules, each as an activity list. */
function* startingLists(simulation: Simulation): Generator<readonly number[], undefined> {
  const { project, meanProject, settings } = simulation;
  const asList = (order: readonly number[]) => choicesOf([...serialScheme(meanProject, listChooser(order))]);
  const { choose, order } = simulation.execution.policy;
  if (!choose) yield asList(order);
  yield simulation.plan().order;
  for (const rule of STARTING_RULES) {
    yield asList(new Simulation(project, { ...settings, method: `parallel:${rule}` }).execution.policy.order);
  }
}

/** Moves one activity to a random place after its predecessors and before its successors. */
function shifted({ activities }: Project, list: readonly number[], random: Random): number[] {
  const from = random.below(list.length);
  const { predecessors, successors } = activities[list[from]];
  const rest = list.toSpliced(from, 1);
  const firstSuccessor = rest.findIndex((j) => successors.includes(j));
  const low = rest.findLastIndex((j) => predecessors.includes(j)) + 1;
  return rest.toSpliced(random.between(low, firstSuccessor < 0 ? rest.length : firstSuccessor), 0, list[from]);
}

export interface PolicyResult extends MakespanSummary {
  readonly method: string;
  /** From the first policy of the comparison. */
  readonly difference: PairedDifference;
}

/** Runs each policy on the same replications, none of which a search has seen. */
export function comparePolicies(
  project: Project,
  settings: RiskSettings,
  methods: readonly string[],
  replications: number,
): PolicyResult[] {
  const simulations = methods.map((method) => new Simulation(project, { ...settings, method }));
  const runs = simulations.map((simulation) => runMakespans(simulation, { first: 0, count: replications }));
  return runs.map((makespans, place) => ({
    method: simulations[place].settings.method,
    ...summariseMakespans(makespans),
    difference: pairedDifference(makespans, runs[0]),
  }));
}
