import type { Project } from '../../project/model';
import { findRule } from '../../rules/registry';
import { emptySchedule } from '../../schedule/schedule';

/** A static rule's value of each activity, turned so that the smallest is the most urgent. */
export function staticKeys(project: Project, ruleId: string): Float64Array {
  const rule = findRule(ruleId);
  const decision = { project, index: 0, eligible: [], starts: emptySchedule(project), time: 0, active: [] };
  const sign = rule.takes === 'min' ? 1 : -1;
  return Float64Array.from(project.activities, (_, j) => sign * rule.value(j, decision, 0));
}
