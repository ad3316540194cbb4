import { InputError } from '@core/input-error';
import { type ExerciseLevel, generateExercise } from '@core/practice/exercise';
import type { Project } from '@core/project/model';
import { Random } from '@core/random';
import { type Pass, runPass, startsOf } from '@core/rules/pass';
import { RULES } from '@core/rules/registry';
import { makespanOf } from '@core/schedule/schedule';
import { solve } from '@core/search/solve';
import { RULE_TO_BEAT } from './game';

export interface RuleMakespan {
  readonly pass: Pass;
  readonly makespan: number;
}

const makespanBy = (project: Project, pass: Pass) => makespanOf(project, startsOf(project, runPass(project, pass)));

/** The rule to beat, then the chapter's other rules under each scheme that can run them. */
export function ruleMakespans(project: Project): RuleMakespan[] {
  const others = RULES.filter(({ inChapter }) => inChapter)
    .flatMap(({ id, schemes }) => schemes.map((scheme) => ({ scheme, rule: id })))
    .filter(({ scheme, rule }) => scheme !== RULE_TO_BEAT.scheme || rule !== RULE_TO_BEAT.rule);
  return [RULE_TO_BEAT, ...others].map((pass) => ({ pass, makespan: makespanBy(project, pass) }));
}

const MAX_TRIES = 400;

/** An exercise on which the rule to beat misses the optimum. Links name seeds, so the draws must never change. */
export function beatableExercise(level: ExerciseLevel, seed: number): Project {
  const random = new Random(seed, level);
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const project = generateExercise({ ...RULE_TO_BEAT, level, seed: random.below(1_000_000), allowTies: true });
    if (solve(project, 'exact', { seconds: 60 }).makespan < makespanBy(project, RULE_TO_BEAT)) {
      return { ...project, name: `Challenge ${seed}, level ${level}` };
    }
  }
  throw new InputError(`Seed ${seed} gives no exercise on which the rule can be beaten. Choose another seed.`);
}
