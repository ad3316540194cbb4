import { InputError } from '@core/input-error';
import { type BankSettings, QUESTION_KINDS } from '@core/practice/course/bank-settings';
import type { Category, ClozeQuestion } from '@core/practice/course/moodle-xml';
import { variantsOf } from '@core/practice/course/variants';
import { EXERCISE_LEVELS } from '@core/practice/exercise';
import { plural } from '@core/text';
import { passQuestion, pathQuestion } from './cloze';
import { pertQuestion } from './pert-cloze';

/** A category of variants for each kind. `onProgress` gets the number of questions so far. */
export function questionBank(settings: BankSettings, onProgress?: (questions: number) => void): Category[] {
  const { kinds, level, seed, ties } = settings;
  if (kinds.length === 0) throw new InputError('Choose at least one kind of question.');
  let total = 0;
  return kinds.map((kind): Category => {
    const questions: ClozeQuestion[] = [];
    let [title, description] = ['', ''];
    for (const { project, pass, pert, difficulty } of variantsOf(kind, settings)) {
      title = `${QUESTION_KINDS[kind]}${pass ? `, ${pass.rule}${ties ? ' with a tie' : ''}` : ''}, level ${level}`;
      const work = pass ? `, of which resources delay ${difficulty}` : ` and ${plural(difficulty, 'arc')}`;
      description = `Each variant has ${EXERCISE_LEVELS[level].activities} activities${work}.`;
      const name = `${title}, seed ${seed}, variant ${String(questions.length + 1).padStart(3, '0')}`;
      const content = pert ? pertQuestion(pert) : pass ? passQuestion(project, pass) : pathQuestion(project);
      questions.push({ name, ...content });
      onProgress?.(++total);
    }
    return { name: title, description, questions };
  });
}
