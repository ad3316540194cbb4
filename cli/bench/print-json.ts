import { timeInUnits } from '@core/project/ticks';
import type { Report } from '../report';
import { jsonItems, toJson } from '../terminal';
import { comparisonJson } from './comparison';
import type { Printer, Row } from './printer';
import { hasFailed, type Result } from './runner';
import type { Runs } from './runs';

function reportOf({ run, instance }: Row, result: Result): Report {
  const { file, criticalPath, notes } = instance;
  const { makespan, lowerBound, optimal, schedules, seconds, starts } = result;
  const activities = instance.activities.map(([id, name, duration], j) => ({
    id,
    name,
    start: timeInUnits(instance, starts[j]),
    finish: timeInUnits(instance, starts[j] + duration),
  }));
  const { method } = run.method;
  return { file, method, makespan, criticalPath, lowerBound, optimal, schedules, seconds, activities, notes };
}

export function jsonPrinter({ setup, budgets, perInstance }: Runs, command: string): Printer {
  const opening = '{"instances":[';
  let previous: string | undefined;
  return {
    *row(row) {
      const { run, outcome, bounds } = row;
      if (hasFailed(outcome)) return;
      yield previous === undefined ? opening : `${previous},`;
      const which = perInstance > 1 && { label: run.method.label, seed: run.seed, budget: run.budget };
      previous = toJson({ ...reportOf(row, outcome), bounds, ...which });
    },
    *end({ summaries, comparisons, instances }) {
      const { version, methods, seeds } = setup;
      yield previous ?? opening;
      // Scripts that repeat --method have always got the summary of the last one.
      yield `],"summary":${toJson(summaries.at(-1))},"summaries":[`;
      yield* jsonItems(summaries);
      yield `],"comparisons":${toJson(comparisons.map(comparisonJson))},`;
      yield `"provenance":${toJson({ version, command, methods, budgets, seeds, instances })}}`;
    },
  };
}
