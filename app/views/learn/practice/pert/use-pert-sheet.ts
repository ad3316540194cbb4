import { say } from '@app/charts/prose/sentence';
import { countProgress } from '@app/project/progress';
import type { PertProblem } from '@core/practice/pert-problem';
import { useMemo } from 'react';
import { useKeptState } from '../../kept-state';
import type { Remark } from '../Feedback';
import { type Entries, NEW_SHEET, type Sheet, sheetSchema } from '../table-task';
import { type PertQuestion, pertQuestions } from './questions';
import { explainPertMistake, PERT_MISTAKE_TITLES, pertResult } from './words';

/** The student's answers to a PERT exercise, their marks, and what is said about them. */
export function usePertSheet(problem: PertProblem, name: string, onFinish: () => void) {
  const questions = useMemo(() => pertQuestions(problem), [problem]);
  const byId = useMemo(() => new Map(questions.map((question) => [question.id, question])), [questions]);
  const [sheet, setSheet] = useKeptState(`pert:${name}`, sheetSchema, NEW_SHEET);
  const { typed, checked = {}, hinted } = sheet;

  const mistakeIn = (entries: Entries, { id, mark }: PertQuestion) => (entries[id] ? mark(entries[id]) : undefined);
  const isRight = (entries: Entries, question: PertQuestion) =>
    Boolean(entries[question.id]) && !mistakeIn(entries, question);
  // Later errors often follow from the first, so that is the one to explain.
  const firstWrong = (entries: Entries) => questions.find((question) => mistakeIn(entries, question));
  const wrong = firstWrong(checked);
  const mistake = wrong && mistakeIn(checked, wrong);
  const open = questions.filter((question) => !isRight(checked, question));
  const target: PertQuestion | undefined = wrong ?? open[0];

  const check = (entries = typed, more?: Partial<Sheet>) => {
    const first = firstWrong(entries);
    const made = first && mistakeIn(entries, first);
    if (made && (first !== wrong || made !== mistake)) countProgress(`practice:mistake:${made}`);
    if (target && questions.every((question) => isRight(entries, question))) onFinish();
    setSheet({ typed: entries, checked: entries, hinted: first !== undefined && first === wrong, ...more });
  };

  const shown = byId.get(sheet.shown ?? '');
  const remarks: Remark[] = shown ? [{ tone: 'answer', title: 'Answer', sentence: shown.solution }] : [];
  if (mistake) {
    const sentence = explainPertMistake(mistake, wrong.subject(checked[wrong.id]));
    remarks.push({ tone: 'bad', title: PERT_MISTAKE_TITLES[mistake], sentence });
  } else if (!target) remarks.push({ tone: 'good', title: 'Finished', sentence: pertResult(problem) });
  else if (!hinted && !shown && open.length < questions.length)
    remarks.push({ tone: 'good', title: 'Right so far', sentence: say`${open.length} to go.` });
  if (hinted && target) remarks.push({ tone: 'hint', title: 'Hint', sentence: target.hint });

  return {
    ...{ typed, hinted, wrong, remarks },
    score: `${questions.length - open.length} of ${questions.length} right`,
    isFinished: !target,
    hasMeans: !open.some(({ id }) => id.startsWith('mean ')),
    /** A mark lasts until the answer is changed. */
    fieldOf(id: string) {
      const question = byId.get(id) as PertQuestion;
      const marks = typed[id] === checked[id] ? checked : {};
      return { label: question.label, isRight: isRight(marks, question), isWrong: Boolean(mistakeIn(marks, question)) };
    },
    type: (id: string, text: string) => setSheet({ ...sheet, typed: { ...typed, [id]: text } }),
    check: () => check(),
    help() {
      if (hinted && target) check({ ...typed, [target.id]: target.right }, { shown: target.id, hinted: false });
      else check(typed, { hinted: true });
    },
    restart: () => setSheet(NEW_SHEET),
  };
}
