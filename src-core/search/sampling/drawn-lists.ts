import { flatten } from '../../kernel/flat-project';
import { ListBuilder } from '../../kernel/list-builder';
import type { Project } from '../../project/model';
import type { Random } from '../../random';
import type { Rule } from '../../rules/rule';
import type { Sampling } from '../../rules/sampling';
import { rouletteIndex, weigh } from '../../rules/sampling-weights';
import { staticValues } from '../static-keys';

/** Draws activity lists by sampling on a static rule. It steps the builder itself, as a picker was up to 15% slower. */
export class DrawnLists {
  private readonly builder: ListBuilder;
  private readonly values: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    project: Project,
    private readonly rule: Rule,
    private readonly sampling: Sampling,
    private readonly random: Random,
  ) {
    this.builder = new ListBuilder(flatten(project));
    this.values = staticValues(project, rule);
    this.weights = new Float64Array(this.values.length);
  }

  draw(list: Int32Array): Int32Array {
    const { builder, values, weights, sampling, random } = this;
    const { eligible } = builder;
    const { takes } = this.rule;
    const uniform = sampling.scheme === 'rs';
    for (let stage = 0, size = builder.begin(); size > 0; stage++) {
      // A random number is drawn even for a single activity. Seeded results depend on that.
      let drawn: number;
      if (uniform) drawn = random.below(size);
      else {
        for (let place = 0; place < size; place++) weights[place] = values[eligible[place]];
        drawn = rouletteIndex(weights, size, random.fraction() * weigh(sampling, takes, weights, size));
      }
      list[stage] = eligible[drawn];
      size = builder.take(drawn, size);
    }
    return list;
  }
}
