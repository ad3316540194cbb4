import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import type { Random } from '../../random';
import { DrawnLists } from './drawn-lists';

/** RBRS with α = ε = 1, for a static min rule (LFT by default). Metaheuristics start from these lists. */
export class RegretLists extends DrawnLists {
  constructor(project: Project, random: Random, values: ArrayLike<number> = criticalPath(project).latestFinish) {
    super(project, random, values, 'min', { scheme: 'rbrs' });
  }
}
