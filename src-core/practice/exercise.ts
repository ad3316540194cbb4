import { InputError } from '../input-error';
import type { Project } from '../project/model';
import { createProject } from '../project/project';
import { Random } from '../random';
import { ruleFor } from '../rules/registry';
import type { Scheme } from '../sgs/stage';
import { type Conditions, type Flaw, flawsOf, type Ties } from './exercise-conditions';
import { drawNetwork } from './exercise-network';

export type ExerciseLevel = 1 | 2 | 3;

export interface ExerciseSettings {
  readonly level: ExerciseLevel;
  readonly seed: number;
  readonly scheme: Scheme;
  readonly rule: string;
  /**
   * With it, a tie occurs and decides the schedule. Without it, no tie occurs; under a rule that cannot avoid ties,
   * none changes the schedule.
   */
  readonly allowTies?: boolean;
}

export const EXERCISE_LEVELS = {
  1: { activities: 5, resources: 1, longestDuration: 4, longest: 14, traps: false },
  2: { activities: 7, resources: 1, longestDuration: 5, longest: 18, traps: true },
  3: { activities: 10, resources: 2, longestDuration: 5, longest: 24, traps: true },
} as const;

const MAX_TRIES = 6000;
const TRIES_PER_START = 150;

/** In the serial scheme, LFT and MTS avoid ties only if the network is a single chain. */
export const alwaysTies = (scheme: Scheme, rule: string) => scheme === 'serial' && ['LFT', 'MTS'].includes(rule);

/**
 * A small project that is worth solving with this scheme and rule. Throws an InputError if the rule admits none.
 * Links and printed sheets name seeds, so the same settings must give the same project in every release.
 */
export function generateExercise({ level, seed, scheme, rule: ruleName, allowTies }: ExerciseSettings): Project {
  if (![1, 2, 3].includes(level)) throw new InputError(`The level must be 1, 2 or 3, not ${level}.`);
  if (!Number.isSafeInteger(seed) || seed < 0) {
    throw new InputError(`The seed must be a whole number from 0 up, not ${seed}.`);
  }
  const rule = ruleFor(scheme, ruleName).id;
  const { traps, longest } = EXERCISE_LEVELS[level];
  const withoutTies: Ties[] = alwaysTies(scheme, rule) ? ['harmless'] : ['none', 'harmless'];
  let flaw: Flaw = 'rule-idle';
  for (const ties of allowTies ? (['deciding'] as const) : withoutTies) {
    const found = search(level, seed, { pass: { scheme, rule }, ties, traps, longest });
    if (found.flaws.length === 0) return found.project;
    [flaw] = found.flaws;
  }
  throw new InputError(`No exercise of level ${level} was found for ${rule} in the ${scheme} scheme: ${ADVICE[flaw]}`);
}

const ADVICE: Record<Flaw, string> = {
  tie: 'the rule ties too often. Choose another rule, or a lower level.',
  'no-tie': 'no tie decides the schedule. Do without ties, or choose another rule.',
  'rule-idle': 'the rule never decides the schedule. Choose another rule.',
  'no-trap': 'the rule avoids the traps of this level. Choose another rule, or level 1.',
  'no-bottleneck': 'no resource delays the project. Choose another seed.',
  'too-long': 'the schedule is too long to draw. Choose another seed.',
};

/** Redraws the network or one activity at a time, and keeps each change that adds no flaw. */
function search(level: ExerciseLevel, seed: number, conditions: Conditions) {
  const { activities, resources, longestDuration } = EXERCISE_LEVELS[level];
  const random = new Random(seed, level);
  const capacities = Array.from({ length: resources }, () => random.between(4, 6));
  const drawActivity = () => ({
    duration: random.between(1, longestDuration),
    demands: capacities.map((capacity) => random.between(resources > 1 ? 0 : 1, capacity - 1)),
  });

  const judge = (network: number[][], numbers: ReturnType<typeof drawActivity>[]) => {
    const project = createProject({
      name: `Exercise ${seed}, level ${level}`,
      resources: capacities.map((capacity, k) => ({ name: `R${k + 1}`, capacity })),
      activities: numbers.map(({ duration, demands }, j) => ({
        id: `${j + 1}`,
        duration,
        demands: demands.some(Boolean) ? demands : demands.with(j % resources, 1),
        predecessors: network[j].map((i) => `${i + 1}`),
      })),
    });
    return { network, numbers, project, flaws: flawsOf(project, conditions) };
  };
  const start = () => judge(drawNetwork(activities, random), Array.from({ length: activities }, drawActivity));
  const vary = ({ network, numbers }: ReturnType<typeof judge>) =>
    random.below(4) === 0
      ? judge(drawNetwork(activities, random), numbers)
      : judge(network, numbers.with(random.below(activities), drawActivity()));

  let current = start();
  let best = current;
  for (let tries = 1; tries < MAX_TRIES && best.flaws.length > 0; tries++) {
    const afresh = tries % TRIES_PER_START === 0;
    const next = afresh ? start() : vary(current);
    if (afresh || next.flaws.length <= current.flaws.length) current = next;
    if (current.flaws.length < best.flaws.length) best = current;
  }
  return best;
}
