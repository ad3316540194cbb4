import { InputError } from '../../input-error';
import { sumOf } from '../../numbers';
import { criticalPath } from '../../project/critical-path';
import type { Project } from '../../project/model';
import { reversed } from '../../project/reversed';
import { Random } from '../../random';
import { type Pass, runPass, startsOf } from '../../rules/pass';
import { ruleFor } from '../../rules/registry';
import { readyTime } from '../../schedule/schedule';
import { generateExercise } from '../exercise';
import { backwardExercise, floatExercise, lagExercise } from '../exercise-kinds';
import { pertExercise } from '../pert-exercise';
import type { PertProblem } from '../pert-problem';
import { type BankSettings, isPass, QUESTION_KINDS, type QuestionKind } from './bank-settings';

export interface Variant {
  readonly project: Project;
  /** Absent for the critical path method. */
  readonly pass?: Pass;
  readonly pert?: PertProblem;
  /** Equal for all variants of a kind, whatever the bank's seed. */
  readonly difficulty: number;
}

/** The usual difficulty is the commonest among this many exercises. */
const SAMPLE_SIZE = 15;
const MAX_MISSES = 500;
const EXERCISE_SEEDS = 1_000_000;

/** Exercises of equal difficulty, of which no two have the same answer. A larger count only adds to them. */
export function* variantsOf(kind: QuestionKind, settings: BankSettings): Generator<Variant> {
  const { count, level, seed } = settings;
  const draw = (exerciseSeed: number) => drawVariant(kind, settings, exerciseSeed);
  const sample = Array.from({ length: SAMPLE_SIZE }, (_, place) => draw(place).difficulty);
  const frequency = (difficulty: number) => sample.filter((other) => other === difficulty).length;
  const [usual] = sample.toSorted((a, b) => frequency(b) - frequency(a) || b - a);

  // Each kind has its own projects, so that one question's feedback does not answer another.
  const random = new Random(seed, Object.keys(QUESTION_KINDS).indexOf(kind));
  const answers = new Set<string>();
  for (let misses = 0; answers.size < count; misses++) {
    if (misses > MAX_MISSES) {
      throw new InputError(
        `${QUESTION_KINDS[kind]}: only ${answers.size} different variants of level ${level} were found. Ask for fewer, or choose a higher level.`,
      );
    }
    const { answer, ...variant } = draw(random.below(EXERCISE_SEEDS));
    if (variant.difficulty !== usual || answers.has(answer)) continue;
    answers.add(answer);
    misses = 0;
    yield variant;
  }
}

const arcCount = ({ activities }: Project) => sumOf(activities, ({ predecessors }) => predecessors.length);

/** The difficulty is the number of activities that wait for a resource or, without resources, of arcs. */
function drawVariant(kind: QuestionKind, { level, rule: ruleName, ties }: BankSettings, seed: number) {
  if (kind === 'pert') {
    const pert = pertExercise(level, seed);
    return {
      project: pert.project,
      pert,
      difficulty: arcCount(pert.project),
      answer: `${pert.means} ${pert.variances}`,
    };
  }
  if (!isPass(kind)) {
    const project = (kind === 'lags' ? lagExercise : floatExercise)(level, seed);
    const { earliestStart, latestStart } = criticalPath(project);
    return { project, difficulty: arcCount(project), answer: `${earliestStart} ${latestStart}` };
  }
  const scheme = kind === 'parallel' ? kind : 'serial';
  const rule = ruleFor(scheme, ruleName);
  if (rule.seeded) throw new InputError(`${rule.id} draws its own numbers, so it cannot be worked by hand.`);
  const forward: Pass = { scheme, rule: rule.id, tieRule: 'LOW-ID' };
  const isBackward = kind === 'backward';
  const project = (isBackward ? backwardExercise : generateExercise)({ ...forward, level, seed, allowTies: ties });
  const pass: Pass = isBackward ? { ...forward, direction: 'backward' } : forward;
  // A backward pass is a forward pass over the reversed project.
  const worked = isBackward ? reversed(project) : project;
  const starts = startsOf(worked, runPass(worked, forward));
  const difficulty = starts.filter((start, j) => start > readyTime(worked, starts, j)).length;
  return { project, pass, difficulty, answer: startsOf(project, runPass(project, pass)).join() };
}
