import { flatten } from '../../kernel/flat-project';
import { ListBuilder } from '../../kernel/list-builder';
import type { Picker } from '../../kernel/picker';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import type { Random } from '../../random';

/** Draws by RBRS with α = ε = 1 on a min rule with finite values. With the general `weigh`, `blocks` takes 60% longer. */
export function regretPicker(random: Random, priorities: ArrayLike<number>): Picker {
  const values = Float64Array.from(priorities);
  return ({ eligible, eligibleCount }) => {
    let worst = -Infinity;
    let sum = 0;
    for (let place = 0; place < eligibleCount; place++) {
      worst = Math.max(worst, values[eligible[place]]);
      sum += values[eligible[place]];
    }
    let ticket = random.fraction() * (eligibleCount * (worst + 1) - sum);
    for (let place = 0; place < eligibleCount - 1; place++) {
      ticket -= worst + 1 - values[eligible[place]];
      if (ticket < 0) return place;
    }
    return eligibleCount - 1;
  };
}

/** Draws activity lists by RBRS on a static min rule, LFT by default. Metaheuristics start from these lists. */
export class RegretLists {
  private readonly builder: ListBuilder;
  readonly pick: Picker;

  constructor(project: Project, random: Random, values: ArrayLike<number> = criticalPath(project).latestFinish) {
    this.builder = new ListBuilder(flatten(project));
    this.pick = regretPicker(random, values);
  }

  draw(list?: Int32Array): Int32Array {
    return this.builder.build(this.pick, list);
  }
}
