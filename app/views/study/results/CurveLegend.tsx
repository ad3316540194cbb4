import { SeriesKey } from '@app/charts/SeriesKey';
import clsx from 'clsx';
import type { MethodRow } from './ResultParts';
import { markOf } from './results-model';

interface CurveLegendProps {
  /** Says what the figures are. */
  readonly heading: string;
  readonly entries: readonly { readonly row: MethodRow; readonly figure: string }[];
  /** Told the method under the pointer. */
  readonly onFocus: (method: number | undefined) => void;
}

/** Up to this many names, a slide has room for larger type. */
const MAX_LARGE = 6;

export function CurveLegend({ heading, entries, onFocus }: CurveLegendProps) {
  const isLarge = entries.length <= MAX_LARGE;
  return (
    <div className="shrink-0 self-center text-xs max-sm:mt-2 max-sm:w-full sm:max-w-2/5 sm:min-w-60">
      <p className="text-right text-faint">{heading}</p>
      <ul aria-label="Curves" onPointerLeave={() => onFocus(undefined)}>
        {entries.map(({ row, figure }) => (
          <li
            key={row.id}
            title={row.title}
            className={clsx(
              'flex min-h-4.5 items-center gap-2 rounded hover:bg-well',
              isLarge && 'presenting:py-1 presenting:text-sm',
            )}
            onPointerEnter={() => onFocus(row.method)}
          >
            <SeriesKey series={row.style} />
            <span className={'min-w-0 flex-1 wrap-anywhere'}>{row.id + markOf(row)}</span>
            <span className="min-w-11 text-right font-semibold tabular-nums">{figure}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Dims the other curves while one is pointed at in the legend. */
export const opacityOf = (method: number, focus: number | undefined) =>
  focus === undefined || focus === method ? 1 : 0.15;
