import type { Column } from '@app/ui/Table';
import type { DraftActivity } from '@core/project/draft';
import { ESTIMATE_POINTS, meanDuration, POINT_NAMES, POINT_SYMBOLS } from '@core/project/estimate';
import { capitalise } from '@core/text';
import { COLUMN } from './columns';

/** The columns of the three times, which `inputColumn` makes, and of their mean. A slide has room for their names. */
export function estimateColumns(
  inputColumn: (column: number, name: string, headingClass: string) => Column<DraftActivity>,
  isSlide: boolean,
): Column<DraftActivity>[] {
  const heading = (short: string, meaning: string) => (
    <abbr title={meaning} className="no-underline">
      {short}
    </abbr>
  );
  return [
    ...ESTIMATE_POINTS.map((point) => {
      const title = capitalise(POINT_NAMES[point]);
      return {
        ...inputColumn(COLUMN[point], `${title} time`, isSlide ? 'w-24' : 'w-10.5 min-w-10.5'),
        key: point,
        heading: isSlide ? `${title} ${POINT_SYMBOLS[point]}` : heading(POINT_SYMBOLS[point], `${title} time`),
      };
    }),
    {
      key: 'mean',
      heading: heading('Mean', '(a + 4m + b) / 6'),
      headingClass: 'w-10',
      cell: ({ estimate }) => {
        const mean = meanDuration(estimate);
        return mean === undefined ? '·' : Number(mean.toFixed(2));
      },
      cellProps: () => ({ className: 'time text-soft' }),
    },
  ];
}

export function EstimateKey() {
  return (
    <p className="shrink-0 px-3.5 py-1 text-xs text-soft">
      a optimistic ≤ m most likely ≤ b pessimistic. Schedules use the duration; leave it empty for the mean, (a + 4m +
      b) / 6.
    </p>
  );
}
