import { type Drawing, offerMarks } from './drawing';
import { Marks } from './Marks';

/** A drawing at its own size. Without a `label` it is hidden from screen readers and from the export menu. */
export function DrawingSvg({ drawing, label }: { drawing: Drawing; label?: string }) {
  const { marks, width, height } = drawing;
  return (
    <svg
      ref={offerMarks(() => drawing)}
      className="chart"
      {...{ width, height }}
      role={label && 'img'}
      aria-label={label}
      aria-hidden={!label}
    >
      <Marks marks={marks} />
    </svg>
  );
}
