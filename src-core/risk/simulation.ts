import { criticalPath } from '../project/critical-path';
import type { Project } from '../project/model';
import { mixSeeds } from '../random';
import { DEFAULT_SEED } from '../rules/pass';
import { CriticalActivities, THROUGH_LINKS, THROUGH_RESOURCES } from './criticality';
import { type Distribution, defaultDistribution, randomDurations } from './distributions';
import { Execution } from './execution';
import { meanProject, ticksPerUnit } from './mean-project';
import { Network, Times } from './network';
import { simulationNotes } from './notes';
import { createPolicy, parsePolicyName, policyName } from './policies';
import { Sampler, snap } from './sampler';
import { DEFAULT_POLICY, type RiskSettings } from './settings';

/** One run of the project, as plain data. Times are real numbers of the project's ticks. */
export interface Outcome {
  readonly durations: readonly number[];
  readonly starts: readonly number[];
  /** Later than start + duration where an FF or SF link or a lead made the activity wait to finish. */
  readonly finishes: readonly number[];
  readonly makespan: number;
  readonly makespanWithoutResources: number;
  /** The activities in the order in which they started. */
  readonly order: readonly number[];
  /** `links` if it ends the project or a critical activity waited for its link; `resources` if only for its resources. */
  readonly critical: readonly ('links' | 'resources' | null)[];
}

/**
 * A project made ready to simulate under one policy and distribution. Bad settings throw an InputError. It does not
 * cross a worker: send the project and the settings, and make it there.
 */
export class Simulation {
  readonly settings: Required<RiskSettings>;
  readonly distribution: Distribution;
  readonly notes: readonly string[];
  /** The project with mean durations, from which priorities come. Its ticks may differ from the project's. */
  readonly meanProject: Project;
  /** Of each duration, in the project's ticks. */
  readonly means: Float64Array;
  readonly standardDeviations: Float64Array;
  /** The length of the critical path with mean durations. */
  readonly criticalPath: number;

  readonly sampler: Sampler;
  readonly network: Network;
  /** These four hold the last run. */
  readonly durations: Float64Array;
  readonly execution: Execution;
  readonly withoutResources: Times;
  readonly critical: CriticalActivities;

  constructor(
    readonly project: Project,
    settings: RiskSettings = {},
  ) {
    const { method = DEFAULT_POLICY, distribution = defaultDistribution(project), seed = DEFAULT_SEED } = settings;
    const pass = parsePolicyName(method);
    const durations = randomDurations(project, distribution);
    const unit = ticksPerUnit(project);
    this.settings = { method: policyName(pass), distribution, seed };
    this.distribution = distribution;
    this.notes = simulationNotes(project, distribution, settings.distribution === undefined);
    this.meanProject = meanProject(
      project,
      durations.map(({ mean }) => mean),
    );
    const scale = ticksPerUnit(this.meanProject) / unit;
    this.means = Float64Array.from(durations, ({ mean }) => snap(mean * unit));
    this.standardDeviations = Float64Array.from(durations, ({ variance }) => Math.sqrt(variance) * unit);
    this.criticalPath = snap(criticalPath(this.meanProject).length / scale);
    this.sampler = new Sampler(durations, unit, seedFor(project, seed));
    this.network = new Network(project, this.means);
    this.durations = new Float64Array(durations.length);
    this.execution = new Execution(this.meanProject, this.network, createPolicy(this.meanProject, pass, scale, seed));
    this.withoutResources = new Times(durations.length);
    this.critical = new CriticalActivities(this.network);
  }

  /** Draws and runs a replication, counted from 0, and returns its makespan. */
  run(replication: number): number {
    this.sampler.draw(replication, this.durations);
    return this.execution.run(this.durations);
  }

  outcome(replication: number): Outcome {
    this.sampler.draw(replication, this.durations);
    return this.outcomeOf(this.durations);
  }

  /** What the policy does if every activity takes its mean duration. */
  plan(): Outcome {
    return this.outcomeOf(this.means);
  }

  outcomeOf(durations: Float64Array): Outcome {
    const { execution, critical } = this;
    const makespan = execution.run(durations);
    critical.find(durations, execution, makespan, execution);
    const kinds = { [THROUGH_LINKS]: 'links', [THROUGH_RESOURCES]: 'resources' } as const;
    return {
      durations: [...durations],
      starts: [...execution.starts],
      finishes: [...execution.finishes],
      makespan: snap(makespan),
      makespanWithoutResources: snap(this.network.run(durations, this.withoutResources)),
      order: [...execution.startOrder],
      critical: Array.from(durations, (_, j) => kinds[critical.kindOf(j) as keyof typeof kinds] ?? null),
    };
  }
}

/**
 * Gives each network its own random numbers, so that the errors of a set's instances cancel in their mean. A change of
 * capacities or estimates keeps the numbers.
 */
function seedFor({ activities }: Project, seed: number): number {
  return activities.reduce((mixed, { predecessors }) => mixSeeds(mixed, ...predecessors), seed);
}
