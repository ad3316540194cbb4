import type { Project } from '@core/project/model';
import type { LocalReport } from '@core/search/local/report';
import { formatExact } from '@core/text';

/** Sums and differences of costs in the file's unit carry binary noise, so they are rounded. */
export const formatCost = (cost: number) => formatExact(Number(cost.toFixed(4)));

/** The report with every cost and temperature in the file's unit. The chances stay as they are. */
export function costsInUnits(project: Project, report: LocalReport): LocalReport {
  if (!project.ticks) return report;
  const { neighbour, annealing, scan, trace } = report;
  const perUnit = project.ticks.time;
  const converted = <Costed extends { cost: number }>(each: Costed) => ({ ...each, cost: each.cost / perUnit });
  return {
    ...converted(report),
    bestCost: report.bestCost / perUnit,
    neighbour: neighbour && converted(neighbour),
    annealing: annealing && {
      ...annealing,
      temperature: annealing.temperature / perUnit,
      startTemperature: annealing.startTemperature / perUnit,
    },
    scan: scan && { ...scan, neighbours: scan.neighbours.map(converted) },
    trace: trace.map((point) => ({ ...converted(point), tried: point.tried / perUnit })),
  };
}
