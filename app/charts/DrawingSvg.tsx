import { useId } from 'react';
import { type Drawing, offerMarks } from './drawing';
import { Hatch } from './Hatch';
import { Marks } from './Marks';

/** A drawing at its own size. Without a `label` it is hidden from screen readers and from the export menu. */
export function DrawingSvg({ drawing, label }: { drawing: Drawing; label?: string }) {
  const { marks, width, height } = drawing;
  const id = useId();
  return (
    <svg
      ref={offerMarks(() => drawing)}
      className="chart"
      {...{ width, height }}
      role={label && 'img'}
      aria-label={label}
      aria-hidden={!label}
    >
      {marks.some(({ role }) => role === 'overload') && (
        <defs>
          <Hatch id={id} />
        </defs>
      )}
      <Marks marks={marks} hatch={`url(#${id})`} />
    </svg>
  );
}
