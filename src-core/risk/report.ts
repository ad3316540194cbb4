import type { Distribution } from './distributions';
import { chanceBy, type MakespanSummary, type PERCENTILES } from './makespans';
import { ticksPerUnit } from './mean-project';
import { pertChance, textbookPert } from './pert';
import { snap } from './sampler';
import type { Simulation } from './simulation';
import type { RiskSummary } from './tally';

type ByPercentile<Value> = Readonly<Record<(typeof PERCENTILES)[number], Value>>;

export interface MakespanReport {
  readonly mean: number;
  readonly standardError: number;
  readonly standardDeviation: number;
  readonly percentiles: ByPercentile<number>;
  /** The 95% confidence interval of each percentile. */
  readonly percentileIntervals: ByPercentile<readonly [number, number]>;
  /** From 0 to 1, with its 95% confidence interval. Both are null without a deadline. */
  readonly probabilityByDeadline: number | null;
  readonly probabilityInterval: readonly [number, number] | null;
}

/** The result of a simulation in the file's unit, as the program prints it and the library returns it. */
export interface SimulationReport extends MakespanReport {
  readonly method: string;
  readonly distribution: Distribution;
  readonly replications: number;
  readonly seed: number;
  /** Its length with mean durations, and the policy's makespan with them. */
  readonly criticalPath: number;
  readonly plannedMakespan: number;
  readonly pert: {
    readonly mean: number;
    readonly standardDeviation: number;
    readonly probabilityByDeadline: number | null;
    readonly path: readonly string[];
  };
  /** The same durations when resources are ignored. */
  readonly withoutResources: MakespanReport;
  readonly activities: readonly {
    readonly id: string;
    /** The share of replications in which the activity helped to determine the makespan. */
    readonly criticality: number;
    readonly criticalityThroughResources: number;
    readonly criticalityWithoutResources: number;
    /** Of its duration and the makespan. */
    readonly correlation: number;
  }[];
  readonly notes: readonly string[];
}

/** `deadline` is in the file's unit. */
export function simulationReport(simulation: Simulation, summary: RiskSummary, deadline?: number): SimulationReport {
  const { project, settings } = simulation;
  const unit = ticksPerUnit(project);
  const time = (ticks: number) => snap(ticks) / unit;
  const makespans = ({
    sorted,
    mean,
    standardError,
    standardDeviation,
    percentiles,
  }: MakespanSummary): MakespanReport => {
    const each = <Value>(read: (percentile: (typeof percentiles)[50]) => Value) =>
      Object.fromEntries(Object.entries(percentiles).map(([key, value]) => [key, read(value)])) as ByPercentile<Value>;
    const chance = deadline === undefined ? null : chanceBy(sorted, deadline * unit);
    return {
      mean: time(mean),
      standardError: standardError / unit,
      standardDeviation: standardDeviation / unit,
      percentiles: each(({ value }) => time(value)),
      percentileIntervals: each(({ low, high }) => [time(low), time(high)] as const),
      probabilityByDeadline: chance?.value ?? null,
      probabilityInterval: chance && [chance.low, chance.high],
    };
  };
  const pert = textbookPert(project, settings.distribution);
  return {
    ...settings,
    replications: summary.replications,
    criticalPath: time(simulation.criticalPath),
    plannedMakespan: time(simulation.plan().makespan),
    ...makespans(summary.withResources),
    pert: {
      mean: time(pert.mean),
      standardDeviation: pert.standardDeviation / unit,
      probabilityByDeadline: deadline === undefined ? null : pertChance(pert, deadline * unit).chance,
      path: pert.path.map(({ activity }) => project.activities[activity].id),
    },
    withoutResources: makespans(summary.withoutResources),
    activities: summary.activities.map(({ criticality, throughResources, withoutResources, correlation }, j) => ({
      id: project.activities[j].id,
      criticality,
      criticalityThroughResources: throughResources,
      criticalityWithoutResources: withoutResources,
      correlation,
    })),
    notes: simulation.notes,
  };
}
