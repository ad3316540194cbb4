import { flatten } from '../../kernel/flat-project';
import { ListBuilder } from '../../kernel/list-builder';
import type { Picker } from '../../kernel/picker';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import type { Random } from '../../random';
import type { Rule } from '../../rules/rule';
import type { Sampling } from '../../rules/sampling';
import { placeOfTicket, weigh } from '../../rules/sampling-weights';

/** Draws an eligible activity by its static priority value. The default is RBRS with α = ε = 1 on a min rule. */
export function samplingPicker(
  random: Random,
  priorities: ArrayLike<number>,
  takes: Rule['takes'] = 'min',
  sampling: Sampling = { scheme: 'rbrs' },
): Picker {
  const values = Float64Array.from(priorities);
  const weights = new Float64Array(values.length);
  return ({ eligible, eligibleCount }) => {
    for (let place = 0; place < eligibleCount; place++) weights[place] = values[eligible[place]];
    return placeOfTicket(weights, eligibleCount, random.fraction() * weigh(sampling, takes, weights, eligibleCount));
  };
}

/** Draws activity lists by RBRS on a static min rule, LFT by default. Metaheuristics start from these lists. */
export class RegretLists {
  private readonly builder: ListBuilder;
  readonly pick: Picker;

  constructor(project: Project, random: Random, values: ArrayLike<number> = criticalPath(project).latestFinish) {
    this.builder = new ListBuilder(flatten(project));
    this.pick = samplingPicker(random, values);
  }

  draw(list?: Int32Array): Int32Array {
    return this.builder.build(this.pick, list);
  }
}
