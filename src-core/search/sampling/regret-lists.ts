import { type FlatProject, flatten } from '../../kernel/flat-project';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import type { Random } from '../../random';

/**
 * Draws activity lists as the serial scheme would under RBRS with α = ε = 1, for a static min rule (LFT by default).
 * Such a rule's choices do not depend on times, so a list costs no pass. Metaheuristics start from these.
 */
export class RegretLists {
  private readonly project: FlatProject;
  private readonly open: Int32Array;
  private readonly eligible: Int32Array;

  constructor(
    project: Project,
    private readonly random: Random,
    private readonly values: ArrayLike<number> = criticalPath(project).latestFinish,
  ) {
    this.project = flatten(project);
    this.open = new Int32Array(this.project.count);
    this.eligible = new Int32Array(this.project.count);
  }

  draw(list: Int32Array = new Int32Array(this.project.count)): Int32Array {
    const {
      open,
      eligible,
      values,
      project: { count, predecessors, successors },
    } = this;
    let size = 0;
    for (let j = 0; j < count; j++) {
      open[j] = predecessors.first[j + 1] - predecessors.first[j];
      if (open[j] === 0) eligible[size++] = j;
    }
    for (let stage = 0; stage < count; stage++) {
      let worst = -Infinity;
      let sum = 0;
      for (let place = 0; place < size; place++) {
        worst = Math.max(worst, values[eligible[place]]);
        sum += values[eligible[place]];
      }
      let ticket = this.random.fraction() * (size * (worst + 1) - sum);
      let place = 0;
      for (; place < size - 1; place++) {
        ticket -= worst + 1 - values[eligible[place]];
        if (ticket < 0) break;
      }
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
