import { IconButton } from '@app/ui/Button';
import { ChevronLeft, ChevronRight } from 'lucide-react';

interface PagerProps {
  /** What is counted, in lower case. */
  readonly noun: string;
  /** From 0. */
  readonly index: number;
  readonly count: number;
  readonly onChange: (index: number) => void;
}

/** Previous and next buttons for a preview. They wrap around at the ends. */
export function Pager({ noun, index, count, onChange }: PagerProps) {
  const turn = (by: number) => ({ disabled: count < 2, onClick: () => onChange((index + by + count) % count) });
  return (
    <div className="flex items-center justify-center gap-2">
      <IconButton icon={ChevronLeft} label={`Previous ${noun}`} {...turn(-1)} />
      <span aria-live="polite" className="min-w-28 text-center tabular-nums first-letter:uppercase">
        {noun} {index + 1} of {count}
      </span>
      <IconButton icon={ChevronRight} label={`Next ${noun}`} {...turn(1)} />
    </div>
  );
}
