import { planSchedule } from '@app/charts/schedule/plan';
import type { Project } from '@core/project/model';
import { isFeasible } from '@core/schedule/feasibility';
import { leftJustify } from '@core/schedule/left-justify';
import { emptySchedule, makespanOf, readyTime } from '@core/schedule/schedule';
import { findRepresentation } from '@core/search/representations';
import { shiftVector } from '@core/search/representations/shift-vector';
import { Search } from '@core/search/search';
import type { DecodedGenotype, DecodeRequest } from './genotype-step';

function shiftedStarts(project: Project, shifts: Float64Array): number[] {
  const starts = emptySchedule(project);
  for (const j of project.topologicalOrder) starts[j] = readyTime(project, starts, j) + shifts[j];
  return starts;
}

/** Takes a step and decodes its genotype. It runs in the worker. */
export function decodeStep(project: Project, { representation: id, scheme, step }: DecodeRequest): DecodedGenotype {
  const kind = findRepresentation(id);
  const search = new Search(project, { seed: step.kind === 'edit' ? 0 : step.seed });
  // Disables the lower bound. A representation skips decoding passes once the bound is reached.
  search.lowerBound = -1;
  const representation = kind.open(search, scheme);
  const shifts = kind.id === shiftVector.id;
  const decode = (genotype: unknown) => {
    const cost = representation.evaluate(genotype);
    const starts = shifts ? shiftedStarts(project, genotype as Float64Array) : Array.from(representation.starts);
    return { cost, starts };
  };

  const before = step.kind === 'random' ? undefined : decode(step.from).starts;
  let genotype: unknown;
  let move: string | undefined;
  if (step.kind === 'operator') {
    genotype = representation.clone(step.from);
    if (before) representation.focus?.(before);
    const drawn = representation.randomMove(genotype, step.operator);
    move = drawn && representation.describe(genotype, drawn);
    if (drawn) representation.apply(genotype, drawn);
  } else genotype = step.kind === 'edit' ? step.genotype : representation.create();

  const { cost, starts } = decode(genotype);
  return {
    genotype,
    move,
    plan: planSchedule(project, starts),
    change: before && {
      moved: [...starts.keys()].filter((j) => starts[j] !== before[j]),
      oldMakespan: makespanOf(project, before),
    },
    repair: shifts
      ? { plan: planSchedule(project, leftJustify(project, starts)), overloaded: !isFeasible(project, starts), cost }
      : undefined,
  };
}
