import { ScrollTable } from '@app/ui/ScrollTable';
import type { Column } from '@app/ui/Table';
import { formatExact } from '@core/text';
import { isProven, rangeText } from './explain-sweep';
import type { SweepProps } from './SweepChart';

export function SweepTable({ points, titles, side, picked, onPick }: SweepProps) {
  const current = points.findIndex(({ capacity }) => capacity === picked);
  return (
    <ScrollTable
      label="Makespan by capacity"
      className="desk:max-w-2xl"
      rows={points}
      rowHeight={21}
      current={current}
      scrollTo={Math.max(0, current)}
      columns={[
        {
          heading: 'Capacity',
          rowHeader: true,
          cell: ({ capacity }) => (
            <button
              type="button"
              className="w-full text-right text-accent hover:underline"
              aria-label={`Show capacity ${capacity} on the ${side}`}
              onClick={() => onPick(capacity)}
            >
              {formatExact(capacity)}
            </button>
          ),
        },
        ...titles.map(
          (heading, run): Column<(typeof points)[number]> => ({
            heading,
            cell: ({ makespans }) => formatExact(makespans[run]),
          }),
        ),
        {
          heading: 'Optimum',
          cell: (point) => (isProven(point) ? formatExact(point.upper) : `unproven, ${rangeText(point)}`),
        },
      ]}
    />
  );
}
