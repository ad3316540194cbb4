import { named, type Sentence, say } from '@app/charts/prose/sentence';
import { markFigure, markMean, markPath, markVariance, type PertMistake } from '@core/practice/pert-marking';
import { PATH_FIGURES, type PertProblem } from '@core/practice/pert-problem';
import { capitalise } from '@core/text';
import { FIGURE_NAMES, figureWorking, pathSentence, termWorking, type Working, workedOut } from './words';

/** One thing to answer. Answers are text: a number, or for the path its activities' indices between spaces. */
export interface PertQuestion {
  /** Stored answers hold it. */
  readonly id: string;
  readonly label: string;
  readonly activity?: number;
  readonly right: string;
  readonly hint: Sentence;
  readonly solution: Sentence;
  mark(answer: string): PertMistake | undefined;
  /** Opens a sentence about a wrong answer. */
  subject(answer: string): Sentence;
}

const FIGURE_WORDS = {
  mean: 'path’s mean length',
  variance: 'path’s variance',
  deviation: 'path’s standard deviation',
  z: 'z-score',
  chance: 'chance in percent',
};

export const readPath = (answer = '') => answer.split(' ').filter(Boolean).map(Number);

const readNumber = (answer: string) => Number(answer.replace(',', '.').replace('−', '-').replace('%', ''));

function numberQuestion(name: Sentence, working: Working, mark: (answer: number) => PertMistake | undefined) {
  return {
    right: String(Number(working.result.toFixed(2))),
    hint: say`The ${name} is ${working.formula}, here ${working.numbers}.`,
    solution: say`The ${name} is ${workedOut(working)}.`,
    mark: (answer: string) => mark(readNumber(answer)),
    subject: (answer: string) => say`Your ${answer} for the ${name}`,
  };
}

/** Each question comes after those it is worked out from. */
export function pertQuestions(problem: PertProblem): PertQuestion[] {
  const terms = (['mean', 'variance'] as const).flatMap((term) =>
    problem.project.activities.map(({ id }, activity) => ({
      id: `${term} ${activity}`,
      label: `${capitalise(term)} of ${id}`,
      activity,
      ...numberQuestion(say`${term} of ${named(activity)}`, termWorking(problem, term, activity), (answer) =>
        (term === 'mean' ? markMean : markVariance)(problem, activity, answer),
      ),
    })),
  );
  const path: PertQuestion = {
    id: 'path',
    label: 'Critical path',
    right: problem.path.join(' '),
    hint: say`Tick the activities of the path whose means add up to the most.`,
    solution: pathSentence(problem),
    mark: (answer) => markPath(problem, readPath(answer)),
    subject: () => say`The ticked path`,
  };
  const figures = PATH_FIGURES.map((figure) => ({
    id: figure,
    label: FIGURE_NAMES[figure],
    ...numberQuestion(say`${FIGURE_WORDS[figure]}`, figureWorking(problem, figure), (answer) =>
      markFigure(problem, figure, answer),
    ),
  }));
  return [...terms, path, ...figures];
}
