import { SeriesKey } from '@app/charts/SeriesKey';
import type { Column } from '@app/ui/Table';
import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { markOf, type ResultsModel, type Selection } from './results-model';

export interface PartProps {
  readonly model: ResultsModel;
  /** An index into the plan's budgets. */
  readonly budget: number;
  readonly onSelect: (selection: Selection) => void;
}

/** Fills its table cell. */
export function CellButton({ className, ...props }: ComponentProps<'button'>) {
  return (
    <button
      type="button"
      className={clsx(
        'block h-full min-h-6 w-full min-w-6 presenting:min-h-4.5 cursor-pointer rounded px-1.5 [text-align:inherit] -outline-offset-2 hover:ring-1 hover:ring-accent hover:ring-inset',
        className,
      )}
      {...props}
    />
  );
}

/** On a phone, longer names wrap. */
const PHONE_LENGTH = 17;

export type MethodRow = ResultsModel['rows'][number];

/** The first column of a result table. A slide shows `slideLength` characters of a name, after `marker`. */
export function methodColumn(
  headingClass: string,
  slideLength: number,
  marker = (row: MethodRow) => <SeriesKey series={row.style} />,
): Column<MethodRow> {
  return {
    heading: 'Method',
    align: 'left',
    rowHeader: true,
    headingClass: clsx('left-0', headingClass),
    className: 'sticky left-0 bg-panel font-medium',
    cellProps: ({ title, id }) => ({ title: `${title} (${id})` }),
    cell: (row) => (
      <span className="flex max-w-40 items-center gap-2 sm:max-w-88">
        {marker(row)}
        <span className="truncate max-sm:hidden presenting:hidden">{row.title}</span>
        <span className="hidden presenting:inline">{row.shortId(slideLength)}</span>
        <span
          className={clsx(
            'sm:hidden',
            row.id.length > PHONE_LENGTH && 'min-w-28 py-0.5 leading-tight whitespace-normal wrap-anywhere',
          )}
        >
          {row.id}
        </span>
        {markOf(row) && (
          <span title="Imported and not verified" className="-ml-2 text-warn">
            {markOf(row)}
          </span>
        )}
      </span>
    ),
  };
}

export function TableBox({ children }: { children: ReactNode }) {
  return (
    <div className="relative isolate mx-2.5 grid min-h-0 overflow-auto [&_td]:h-px presenting:flex-auto presenting:[&_:is(thead,tfoot)_tr]:h-px presenting:[&_tbody]:leading-4.5">
      {children}
    </div>
  );
}

/** The sentence on what a test or plot shows. */
export function Finding({ children }: { children: ReactNode }) {
  return (
    <p data-finding className="shrink-0 px-3.5 pb-1.5 font-medium text-pretty wrap-anywhere">
      {children}
    </p>
  );
}

export const NeedsTwoMethods = () => <p className="m-auto p-6 text-soft">A comparison needs two methods or more.</p>;

export function Footnote({ children }: { children: ReactNode }) {
  return <p className="mt-auto shrink-0 px-3.5 pt-1.5 pb-2 text-xs text-faint">{children}</p>;
}

export const tint = (colour: string, share: number) => ({
  background: `color-mix(in oklab, var(--color-${colour}) ${Math.round(26 * share)}%, transparent)`,
});
