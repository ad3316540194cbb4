import { countProgress } from '@app/project/progress';
import { useSize } from '@app/ui/use-size';
import clsx from 'clsx';
import { MousePointerClick } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { LESSON_IDS, LESSON_TITLES, type LessonId, progressName } from './contents';
import type { Facts } from './facts';
import { CommentarySlot } from './figures/Commentary';
import type { Part } from './lesson';
import { PartControls } from './PartControls';
import { QuestionCard } from './QuestionCard';
import { LESSONS } from './registry';

interface LessonFrameProps {
  readonly id: LessonId;
  /** From a link, so it may lie past the end. */
  readonly part: number;
  readonly facts: Facts;
  readonly onPage: (page: string) => void;
}

function PartText({ part: { title, text, task } }: { part: Part }) {
  return (
    <div aria-live="polite" className="text-pretty">
      <h3 className="font-semibold desk:text-lg presenting:float-left presenting:mr-2 presenting:text-sm presenting:leading-5 presenting:text-accent">
        {title}
      </h3>
      <p className="text-[15px] leading-5.5 desk:mt-1.5 desk:text-[17px] desk:leading-7 presenting:mt-0 presenting:text-sm presenting:leading-5">
        {text}
      </p>
      {task && (
        <p className="mt-1.5 flex gap-2 rounded-lg bg-tint px-2.5 py-1.5 text-sm desk:mt-4 desk:py-2.5 desk:text-[15px] desk:leading-6 presenting:mt-0.5 presenting:py-0.5 presenting:text-[13px] presenting:leading-4.5">
          <MousePointerClick aria-hidden className="mt-0.5 size-4 shrink-0 text-accent desk:mt-1 presenting:mt-0" />
          <span>
            <strong className="text-accent">Try it.</strong> {task}
          </span>
        </p>
      )}
    </div>
  );
}

/** One part of a lesson beside its figure. The question follows the last part. */
export function LessonFrame({ id, part, facts, onPage }: LessonFrameProps) {
  const { aim, question, parts: partsOf } = LESSONS[id];
  const parts = useMemo(() => partsOf(facts), [partsOf, facts]);
  const asked = useMemo(() => question(facts), [question, facts]);
  const step = Math.min(part, parts.length);
  const isQuestion = step === parts.length;

  const article = useRef<HTMLElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const opened = useRef(id);
  // Moves the focus to a new lesson's title, for a screen reader to read.
  useEffect(() => {
    if (opened.current !== id) heading.current?.focus({ preventScroll: true });
    opened.current = id;
  }, [id]);
  // On a phone the text and the figure need the whole screen. The very first part leaves the menus in sight.
  useEffect(() => {
    if (id !== LESSON_IDS[0] || step > 0) article.current?.scrollIntoView({ block: 'start' });
  }, [id, step]);
  const slot = useRef<HTMLDivElement>(null);
  const hasSlot = useSize(slot).width > 0;

  return (
    <article ref={article} className="flex min-w-0 flex-1 flex-col presenting:absolute presenting:inset-0">
      <div
        className={clsx(
          'mx-auto flex w-full max-w-400 flex-1 flex-col gap-2 p-2.5 desk:min-h-0 desk:gap-5 desk:p-4 presenting:gap-1.5 presenting:px-2 presenting:py-1 min-[1200px]:flex-row',
          isQuestion ? 'desk:flex-row' : 'presenting:flex-col!',
        )}
      >
        <div
          className={clsx(
            'shrink-0 px-1 desk:overflow-y-auto min-[1200px]:w-[clamp(18rem,23vw,26rem)] presenting:overflow-visible!',
            isQuestion ? 'desk:w-72 presenting:w-68!' : 'presenting:min-h-16 presenting:w-auto!',
          )}
        >
          <header className="mb-1 min-[1200px]:mb-5 min-[1200px]:border-b min-[1200px]:border-edge min-[1200px]:pb-4 presenting:hidden">
            <p className="text-xs font-semibold tracking-wider text-accent uppercase max-[1199px]:sr-only">
              Lesson {LESSON_IDS.indexOf(id) + 1}
            </p>
            <h2
              ref={heading}
              tabIndex={-1}
              className="font-bold tracking-tight text-balance outline-none max-[1199px]:text-accent min-[1200px]:mt-1 min-[1200px]:text-2xl"
            >
              {LESSON_TITLES[id]}
            </h2>
            {!isQuestion && <p className="mt-1.5 text-soft max-[1199px]:sr-only">{aim}</p>}
          </header>
          {isQuestion ? (
            <QuestionCard key={id} question={asked} onRight={() => countProgress(progressName(id))} />
          ) : (
            <PartText part={parts[step]} />
          )}
          <div ref={slot} className="hidden not-empty:mt-4 min-[1200px]:block presenting:hidden!" />
        </div>
        <div className="flex min-h-92 min-w-0 flex-1 flex-col desk:min-h-0 desk:overflow-y-auto">
          <CommentarySlot key={id} value={hasSlot ? slot.current : null}>
            {parts[step]?.figure ?? asked.figure ?? parts.at(-1)?.figure}
          </CommentarySlot>
        </div>
      </div>
      <PartControls {...{ id, step, onPage }} last={parts.length} />
    </article>
  );
}
