import type { Project } from '../project/model';
import { DEFAULT_SEED } from '../rules/pass';
import { findRule } from '../rules/registry';
import type { Rule } from '../rules/rule';
import { emptySchedule } from '../schedule/schedule';

/** A static rule's priority value for each activity. */
export function staticValues(project: Project, rule: Rule): Float64Array {
  const decision = { project, index: 0, eligible: [], starts: emptySchedule(project), time: null, active: [] };
  return Float64Array.from(project.activities, (_, j) => rule.value(j, decision, DEFAULT_SEED));
}

/** A static rule's values, negated for a max rule, so that the smallest key is always the most urgent. */
export function staticKeys(project: Project, ruleId: string): Float64Array {
  const rule = findRule(ruleId);
  return staticValues(project, rule).map((value) => (rule.takes === 'min' ? value : -value));
}
