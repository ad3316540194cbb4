import { Chip } from '@app/charts/prose/Chip';
import { Button } from '@app/ui/Button';
import { unscheduledIn } from '@core/practice/marking';
import type { Answer, Situation } from '@core/practice/questions';
import { formatAmount, timeInTicks } from '@core/project/ticks';
import { type ReactNode, useEffect, useRef } from 'react';

interface AnswerFormProps {
  readonly situation: Situation;
  readonly prompt: ReactNode;
  /** What the answer depends on, so that it is in sight beside the field. */
  readonly facts: ReactNode;
  readonly typed: string;
  readonly onType: (text: string) => void;
  readonly picked: readonly number[];
  readonly onPick: (activity: number) => void;
  readonly onAnswer: (answer: Answer) => void;
  /** Once the student is answering, each new question takes the focus. */
  readonly takesFocus: boolean;
  /** More buttons. */
  readonly children: ReactNode;
}

export function AnswerForm(props: AnswerFormProps) {
  const { situation, prompt, facts, picked, typed, onPick, onType, onAnswer, takesFocus, children } = props;
  const { project, question, starts, eligible } = situation;
  const { kind } = question;
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (takesFocus) form.current?.querySelector('input')?.focus({ preventScroll: true });
  }, [takesFocus]);
  const picks = kind === 'eligible' || kind === 'choice';
  return (
    <form
      ref={form}
      className="flex flex-col gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(kind === 'eligible' ? picked : kind === 'choice' ? picked[0] : timeInTicks(project, Number(typed)));
      }}
    >
      <fieldset className="min-w-0">
        <legend className="mb-1.5 text-base font-semibold">{prompt}</legend>
        <p className="mb-1.5 text-[13px] leading-5 text-soft empty:hidden">{facts}</p>
        {picks ? (
          <div className="-m-1 flex max-h-34 flex-wrap gap-1.5 overflow-y-auto p-1">
            {(kind === 'choice' ? eligible : unscheduledIn(starts)).map((j) => (
              <label
                key={j}
                className="control cursor-pointer px-2 has-checked:border-accent has-checked:bg-tint has-focus-visible:outline-2 has-focus-visible:outline-accent"
              >
                <input
                  type={kind === 'choice' ? 'radio' : 'checkbox'}
                  name="activity"
                  required={kind === 'choice'}
                  checked={picked.includes(j)}
                  onChange={() => onPick(j)}
                  className="accent-accent outline-none"
                />
                <Chip project={project} activity={j} />
                {/* A phone's network may have no room for the demands. */}
                {kind === 'eligible' && situation.time !== null && project.resources.length > 0 && (
                  <span aria-hidden className="text-xs text-soft desk:hidden">
                    needs {project.activities[j].demands.map((units) => formatAmount(project, units)).join(', ')}
                  </span>
                )}
              </label>
            ))}
          </div>
        ) : (
          <input
            type="number"
            required
            step={project.ticks ? 'any' : 1}
            min={0}
            max={Number.MAX_SAFE_INTEGER}
            aria-label={kind === 'clock' ? 'Next clock time' : 'Start time'}
            className="field w-28 tabular-nums"
            value={typed}
            onChange={({ target }) => onType(target.value)}
          />
        )}
      </fieldset>
      <div className="flex flex-wrap gap-2">
        <Button type="submit" look="primary">
          {kind === 'eligible' && situation.time !== null && picked.length === 0 ? 'None is eligible' : 'Check'}
        </Button>
        {children}
      </div>
    </form>
  );
}
