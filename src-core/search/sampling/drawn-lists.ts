import { type FlatProject, flatten } from '../../kernel/flat-project';
import type { Project } from '../../project/model';
import type { Random } from '../../random';
import type { Rule } from '../../rules/rule';
import type { Sampling } from '../../rules/sampling';
import { rouletteIndex, weigh } from '../../rules/sampling-weights';

/** Draws activity lists as the serial scheme would under a static rule. Its choices need no times, so a list costs no pass. */
export class DrawnLists {
  private readonly project: FlatProject;
  private readonly open: Int32Array;
  private readonly eligible: Int32Array;
  private readonly weights: Float64Array;

  constructor(
    project: Project,
    private readonly random: Random,
    private readonly values: ArrayLike<number>,
    private readonly takes: Rule['takes'],
    private readonly sampling: Sampling,
  ) {
    this.project = flatten(project);
    this.open = new Int32Array(this.project.count);
    this.eligible = new Int32Array(this.project.count);
    this.weights = new Float64Array(this.project.count);
  }

  draw(list: Int32Array = new Int32Array(this.project.count)): Int32Array {
    const { open, eligible, values, weights, sampling, takes, random } = this;
    const { count, predecessors, successors } = this.project;
    let size = 0;
    for (let j = 0; j < count; j++) {
      open[j] = predecessors.first[j + 1] - predecessors.first[j];
      if (open[j] === 0) eligible[size++] = j;
    }
    for (let stage = 0; stage < count; stage++) {
      for (let place = 0; place < size; place++) weights[place] = values[eligible[place]];
      const place = rouletteIndex(weights, size, random.fraction() * weigh(sampling, takes, weights, size));
      const activity = eligible[place];
      list[stage] = activity;
      eligible[place] = eligible[--size];
      for (let arc = successors.first[activity]; arc < successors.first[activity + 1]; arc++) {
        if (--open[successors.targets[arc]] === 0) eligible[size++] = successors.targets[arc];
      }
    }
    return list;
  }
}
