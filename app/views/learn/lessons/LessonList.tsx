import { resetProgress, useProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import clsx from 'clsx';
import { Check } from 'lucide-react';
import { LESSON_IDS, LESSON_TITLES, type LessonId, progressName } from './contents';

export function LessonList({ current, onOpen }: { current: LessonId; onOpen: (id: LessonId) => void }) {
  const { counts } = useProgress();
  const done = LESSON_IDS.filter((id) => counts.has(progressName(id)));
  return (
    <nav
      aria-label="Lessons"
      className="relative shrink-0 border-line bg-panel px-2 py-1 max-[959px]:border-b desk:w-56 desk:overflow-y-auto desk:border-r desk:p-3 presenting:hidden"
    >
      <div className="flex desk:mb-2 h-6 items-center gap-2.5 px-2 text-[13px] whitespace-nowrap text-soft">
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
      <ol className="flex flex-wrap justify-between gap-0.5 desk:flex-nowrap desk:flex-col">
        {LESSON_IDS.map((id, place) => (
          <li key={id}>
            <button
              type="button"
              aria-current={id === current ? 'page' : undefined}
              onClick={() => onOpen(id)}
              className="flex w-full items-center gap-2.5 rounded-lg p-1 desk:p-2 text-left leading-5 font-medium text-soft hover:bg-well aria-[current]:bg-tint aria-[current]:text-accent"
            >
              <span
                className={clsx(
                  'grid size-6 shrink-0 place-items-center rounded-full border text-xs',
                  done.includes(id) ? 'border-good bg-good-tint text-good' : 'border-edge',
                )}
              >
                {done.includes(id) ? <Check role="img" aria-label="Done:" className="size-3.5" /> : place + 1}
              </span>
              <span className="sr-only desk:not-sr-only">{LESSON_TITLES[id]}</span>
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
