import { Prose } from '@app/charts/prose/Prose';
import type { Sentence } from '@app/charts/prose/sentence';
import { IconButton } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface ExplainedFigureProps {
  readonly project: Project;
  readonly sentence: Sentence;
  /** Stands beside the sentence. */
  readonly controls?: ReactNode;
  readonly children: ReactNode;
}

/** What just happened, above its picture. The picture's parts stand side by side, and stack on a phone. */
export function ExplainedFigure({ project, sentence, controls, children }: ExplainedFigureProps) {
  return (
    <div className="flex flex-col gap-2 desk:h-full">
      <div className="flex shrink-0 flex-col items-start gap-x-4 gap-y-1 desk:flex-row">
        <p className="min-h-12 flex-1 leading-6">
          <Prose project={project} sentence={sentence} />
        </p>
        {controls}
      </div>
      <div className="flex min-h-0 flex-1 flex-col gap-x-5 gap-y-3 desk:flex-row">{children}</div>
    </div>
  );
}

/** A place in `items` that the user can move. It goes back to `initial` when there are new items. */
export function usePosition(items: unknown, initial: number): [number, (place: number) => void] {
  const [picked, setPicked] = useState<{ items: unknown; place: number }>();
  return [picked && picked.items === items ? picked.place : initial, (place) => setPicked({ items, place })];
}

interface PagerProps {
  readonly noun: string;
  readonly place: number;
  readonly count: number;
  readonly onPlace: (place: number) => void;
}

export function Pager({ noun, place, count, onPlace }: PagerProps) {
  const move = (by: number) => {
    const blocked = place + by < 0 || place + by >= count;
    return { 'aria-disabled': blocked, onClick: () => blocked || onPlace(place + by) };
  };
  return (
    <div className="flex shrink-0 items-center gap-2 text-[13px] text-soft tabular-nums">
      <IconButton icon={ChevronLeft} label={`Earlier ${noun}`} {...move(-1)} />
      {place + 1} of {count}
      <IconButton icon={ChevronRight} label={`Later ${noun}`} {...move(1)} />
    </div>
  );
}
