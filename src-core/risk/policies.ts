import { InputError } from '../input-error';
import { range } from '../numbers';
import type { Project } from '../project/model';
import { idsOf } from '../project/project';
import { ruleChooser } from '../rules/choose';
import { choicesOf, type Pass, runPass } from '../rules/pass';
import { parsePassName, passName } from '../rules/pass-name';
import { ruleFor } from '../rules/registry';
import type { Rule } from '../rules/rule';
import { emptySchedule } from '../schedule/schedule';
import { checkActivityList, splitActivityList } from '../sgs/activity-list';
import type { Chooser } from '../sgs/stage';
import { quote } from '../text';
import type { DynamicChoice, Policy } from './execution';
import { TOLERANCE } from './network';
import { snap } from './sampler';

const PARALLEL_LIST = 'parallel-list:';

/** Reads `parallel:RULE`, `serial:RULE`, `list:IDS` or `parallel-list:IDS`. A rule may have a tie rule. */
export function parsePolicyName(name: string): Pass {
  const text = name.trim();
  if (text.toLowerCase().startsWith(PARALLEL_LIST)) {
    return { scheme: 'parallel', rule: 'LFT', list: splitActivityList(text.slice(PARALLEL_LIST.length)) };
  }
  const pass = parsePassName(name);
  if (pass && !pass.direction) return pass;
  throw new InputError(
    `The method ${quote(name)} is not a policy, which decides as the project runs. ` +
      'Try parallel:LFT, serial:LFT, list:IDS or parallel-list:IDS.',
  );
}

export function policyName(pass: Pass): string {
  return pass.list && pass.scheme === 'parallel' ? PARALLEL_LIST + pass.list.join(',') : passName(pass);
}

/** The name of the parallel policy that takes its priorities from `list`. */
export const listPolicyName = (project: Project, list: readonly number[]) =>
  PARALLEL_LIST + idsOf(project, list).join(',');

/** `plan` has the mean durations, and `scale` of its ticks make one tick of the simulation. */
export function createPolicy(plan: Project, pass: Pass, scale: number, seed: number): Policy {
  const { scheme, list } = pass;
  if (list) return { scheme, order: checkActivityList(plan, list) };
  if (scheme === 'serial') return { scheme, order: choicesOf([...runPass(plan, { ...pass, seed })]) };
  const rules = [pass.rule, ...(pass.tieRule ? [pass.tieRule] : [])].map((name) => ruleFor(scheme, name));
  if (rules.every(({ timing }) => timing === 'static')) return { scheme, order: priorityOrder(plan, rules, seed) };
  // A formula may name a resource that the project lacks. That should fail now, and not in some replication.
  const opening = { project: plan, index: 0, eligible: [0], starts: emptySchedule(plan), time: 0, active: [] };
  for (const rule of rules) rule.value(0, opening, seed);
  const choose = dynamicChoice(plan, ruleChooser(rules[0], rules[1], seed), scale);
  return { scheme, order: range(plan.activities.length), choose };
}

/** By the first rule, then the second, then project order. */
function priorityOrder(project: Project, rules: readonly Rule[], seed: number): number[] {
  const decision = { project, index: 0, eligible: [], starts: emptySchedule(project), time: null, active: [] };
  const keys = rules.map((rule) =>
    project.activities.map((_, j) => rule.value(j, decision, seed) * (rule.takes === 'min' ? 1 : -1)),
  );
  return range(project.activities.length).sort((a, b) => {
    const deciding = keys.find((key) => key[a] !== key[b]);
    return deciding ? Math.sign(deciding[a] - deciding[b]) : a - b;
  });
}

/**
 * Shows a dynamic rule the project with mean durations. A finished activity ends when it really did. A running one is
 * expected to end after its mean duration, or now if it has already taken longer.
 */
function dynamicChoice(plan: Project, chooser: Chooser, scale: number): DynamicChoice {
  return (eligible, now, index, execution) => {
    const time = snap(now * scale);
    const starts = emptySchedule(plan);
    const active: number[] = [];
    for (let place = 0; place < index; place++) {
      const j = execution.startOrder[place];
      const { duration } = plan.activities[j];
      if (execution.finishes[j] <= now + TOLERANCE) starts[j] = snap(execution.finishes[j] * scale) - duration;
      else {
        starts[j] = Math.max(snap(execution.starts[j] * scale), time - duration);
        active.push(j);
      }
    }
    return chooser({ project: plan, index, eligible, starts, time, active: active.sort((a, b) => a - b) }).activity;
  };
}
