import clsx from 'clsx';
import { Check, X } from 'lucide-react';
import { useState } from 'react';
import type { Answer, Question } from './lesson';

export function QuestionCard({ question, onRight }: { question: Question; onRight: () => void }) {
  const [given, setGiven] = useState<Answer>();
  const give = (answer: Answer) => {
    if (answer.right && !given?.right) onRight();
    setGiven(answer);
  };
  const Mark = given?.right ? Check : X;
  return (
    <section aria-label="Question" className="text-[15px] leading-6 presenting:text-[13px] presenting:leading-4.5">
      <h3 className="text-lg font-semibold presenting:text-sm">Check yourself</h3>
      <p className="mt-1.5 font-medium">{question.text}</p>
      <div className="mt-3 grid gap-2 presenting:mt-1.5 presenting:gap-1">
        {question.answers.map((answer) => {
          const pressed = answer.text === given?.text;
          const verdict = answer.right ? 'border-good bg-good-tint' : 'border-bad bg-bad-tint';
          return (
            <button
              key={answer.text}
              type="button"
              aria-pressed={pressed}
              onClick={() => give(answer)}
              className={clsx(
                'flex items-center justify-between gap-3 rounded-lg border px-3.5 py-2 text-left presenting:px-2 presenting:py-1',
                pressed ? verdict : 'border-edge hover:bg-well',
              )}
            >
              {answer.text}
              {pressed && <Mark aria-hidden className="size-4 shrink-0" />}
            </button>
          );
        })}
      </div>
      <p role="status" aria-label="Reply" className="mt-3 min-h-12 presenting:mt-1.5">
        {given ? (
          <>
            <strong className={given.right ? 'text-good' : 'text-bad'}>{given.right ? 'Right.' : 'Not quite.'}</strong>{' '}
            {given.reply}
          </>
        ) : (
          <span className="text-faint">A right answer completes the lesson.</span>
        )}
      </p>
    </section>
  );
}
