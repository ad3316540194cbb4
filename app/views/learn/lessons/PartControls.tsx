import { usePlayback } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { useKeys } from '@app/ui/keys';
import { Select } from '@app/ui/Select';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type CSSProperties, useLayoutEffect } from 'react';
import { showLearn } from '../store';
import { LESSON_IDS, LESSON_TITLES, type LessonId, pageOf } from './contents';

interface PartControlsProps {
  readonly id: LessonId;
  readonly step: number;
  readonly last: number;
  readonly onPage: (page: string) => void;
}

/** Walks a lesson's parts by button, slider and the clicker's keys. */
export function PartControls({ id, step, last, onPage }: PartControlsProps) {
  const place = LESSON_IDS.indexOf(id);
  const nextLesson: LessonId | undefined = LESSON_IDS[place + 1];
  const goTo = (part: number) => onPage(pageOf(id, part));
  const back = () => goTo(Math.max(0, step - 1));
  const next = () => goTo(Math.min(last, step + 1));
  const leave = () => (nextLesson ? onPage(nextLesson) : showLearn('practice'));
  useKeys({
    Home: () => goTo(0),
    ArrowLeft: back,
    PageUp: back,
    ArrowRight: next,
    PageDown: next,
    End: () => goTo(last),
  });
  // Tells Present when the clicker should go on to the next scene.
  useLayoutEffect(() => {
    usePlayback.setState({ playback: { step, last } });
    return () => usePlayback.setState({ playback: undefined });
  }, [step, last]);

  const position = `Part ${step + 1} of ${last + 1}`;
  const onward = nextLesson ? `On to lesson ${place + 2}` : 'On to the exercises';
  return (
    <div className="sticky bottom-0 z-20 flex shrink-0 items-center gap-3 border-t border-line bg-panel px-3 py-2 max-sm:[&_.control]:h-10 presenting:py-1">
      <div className="hidden shrink-0 presenting:flex">
        <Select label="Lesson" value={id} onChange={onPage}>
          {LESSON_IDS.map((each, index) => (
            <option key={each} value={each}>
              {index + 1}. {LESSON_TITLES[each]}
            </option>
          ))}
        </Select>
      </div>
      <Button aria-label="Previous part" aria-disabled={step === 0} className="gap-0.5 px-1.5 sm:pr-3" onClick={back}>
        <ChevronLeft aria-hidden />
        <span className="max-sm:hidden presenting:hidden">Previous</span>
      </Button>
      <Button look="primary" className="gap-0.5 pr-1.5 max-sm:order-last" onClick={step < last ? next : leave}>
        {step < last ? 'Continue' : onward}
        <ChevronRight aria-hidden />
      </Button>
      <input
        type="range"
        aria-label="Part of the lesson"
        aria-valuetext={position}
        className="scrubber w-6 flex-1"
        style={{ '--progress': `${(100 * step) / (last || 1)}%` } as CSSProperties}
        max={last}
        value={step}
        onChange={({ target }) => goTo(target.valueAsNumber)}
      />
      <span className="font-semibold whitespace-nowrap tabular-nums">{position}</span>
    </div>
  );
}
