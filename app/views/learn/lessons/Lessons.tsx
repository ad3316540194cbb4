import { countProgress, resetProgress, useProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import clsx from 'clsx';
import { ArrowRight, Check } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { SectionProps } from '../section';
import { showLearn } from '../store';
import { LESSON_IDS, LESSON_TITLES, type LessonId, progressName } from './contents';
import type { Facts } from './facts';
import { QuestionCard } from './QuestionCard';
import { LESSONS } from './registry';
import './lessons.css';

const factsJob: WorkerJob<Facts> = (api) => api.lessonFacts();

function Contents({ current, onOpen }: { current: LessonId; onOpen: (id: LessonId) => void }) {
  const { counts } = useProgress();
  const done = LESSON_IDS.filter((id) => counts.has(progressName(id)));
  return (
    <nav
      aria-label="Lessons"
      className="relative shrink-0 border-line bg-panel p-3 max-[959px]:border-b desk:w-62 desk:overflow-y-auto desk:border-r presenting:w-auto presenting:border-r-0 presenting:bg-transparent presenting:px-6 presenting:py-0"
    >
      <div className="mb-2 flex h-6 items-center gap-2.5 px-2 text-[13px] whitespace-nowrap text-soft presenting:hidden">
        {done.length} of {LESSON_IDS.length} done
        <progress
          aria-label="Lessons done"
          className="budget-bar w-10 flex-1"
          max={LESSON_IDS.length}
          value={done.length}
        />
        {done.length > 0 && (
          <Button look="quiet" onClick={() => resetProgress('lesson:')}>
            Reset
          </Button>
        )}
      </div>
      <ol className="flex justify-between gap-0.5 desk:flex-col presenting:flex-row presenting:justify-center">
        {LESSON_IDS.map((id, place) => (
          <li key={id}>
            <button
              type="button"
              aria-current={id === current ? 'page' : undefined}
              onClick={() => onOpen(id)}
              className="flex w-full items-center gap-2.5 rounded-lg p-2 text-left leading-5 font-medium text-soft hover:bg-well aria-[current]:bg-tint aria-[current]:text-accent"
            >
              <span
                className={clsx(
                  'grid size-6 shrink-0 place-items-center rounded-full border text-xs',
                  done.includes(id) ? 'border-good bg-good-tint text-good' : 'border-edge',
                )}
              >
                {done.includes(id) ? <Check role="img" aria-label="Done:" className="size-3.5" /> : place + 1}
              </span>
              <span className="sr-only desk:not-sr-only presenting:sr-only">{LESSON_TITLES[id]}</span>
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}

export function Lessons({ page, onPage }: SectionProps) {
  const id = LESSON_IDS.find((known) => known === page) ?? LESSON_IDS[0];
  const place = LESSON_IDS.indexOf(id);
  const next: LessonId | undefined = LESSON_IDS[place + 1];
  const { aim, Body, question } = LESSONS[id];
  const { value: facts, error } = useWorkerResult(factsJob);
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(id);
  // Moves the focus to the new lesson's title, since the button that opened it may be gone.
  useEffect(() => {
    if (shown.current !== id) heading.current?.focus();
    shown.current = id;
  }, [id]);

  return (
    <div className="flex min-h-0 flex-1 flex-col desk:flex-row presenting:flex-col">
      <Contents current={id} onOpen={onPage} />
      <div key={id} className="relative min-w-0 flex-1 desk:overflow-y-auto">
        <article
          aria-busy={!facts && !error}
          className="lesson mx-auto max-w-5xl px-4 pt-7 pb-12 desk:px-6 presenting:px-2 presenting:py-0"
        >
          <header>
            <p className="text-xs font-semibold tracking-wider text-accent uppercase">Lesson {place + 1}</p>
            <h2
              ref={heading}
              tabIndex={-1}
              className="mt-1 text-[1.75rem] leading-9 font-bold tracking-tight text-balance outline-none"
            >
              {LESSON_TITLES[id]}
            </h2>
            <p className="mt-1.5 border-b border-edge pb-4 text-[17px] leading-7 text-soft">{aim}</p>
          </header>
          {error && (
            <p role="alert" className="text-bad">
              {error}
            </p>
          )}
          {facts && (
            <>
              <Body facts={facts} />
              <QuestionCard question={question(facts)} onRight={() => countProgress(progressName(id))} />
              <footer className="mt-5 flex justify-end">
                <Button look="primary" onClick={() => (next ? onPage(next) : showLearn('practice'))}>
                  {next ? `On to lesson ${place + 2}` : 'On to the exercises'}
                  <ArrowRight aria-hidden />
                </Button>
              </footer>
            </>
          )}
        </article>
      </div>
    </div>
  );
}
