import { Select } from '@app/ui/Select';
import { Table } from '@app/ui/Table';
import type { Column, Role } from '@core/formats/table/mapping';
import { cellAt, columnLetter, type Row } from '@core/formats/table/sheet';
import type { TableFault } from '@core/formats/table/tasks';
import { plural, shorten } from '@core/text';
import clsx from 'clsx';

interface PreviewTableProps {
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  readonly faults: readonly TableFault[];
  readonly onChange: (column: number, change: Partial<Column>) => void;
}

const ROLE_TITLES: Record<Role, string> = {
  id: 'Id',
  name: 'Name',
  duration: 'Duration',
  predecessors: 'Predecessors',
  successors: 'Successors',
  linkType: 'Link type',
  lag: 'Lag',
  release: 'Release time',
  resource: 'Resource',
  resourceNames: 'Resource names',
  units: 'Assigned units',
  optimistic: 'Optimistic time',
  likely: 'Most likely time',
  pessimistic: 'Pessimistic time',
  from: 'From node',
  to: 'To node',
  outline: 'Outline level',
  wbs: 'WBS number',
  unit: 'Time unit',
  ignore: 'Ignore',
};

const FIRST_ROWS = 50;

/** Shows the first rows of a file and every row with an error. Each column's heading lets the user say what it holds. */
export function PreviewTable({ rows, columns, faults, onChange }: PreviewTableProps) {
  const faultyPlaces = new Set(faults.map(({ place }) => place));
  const faultAt = (place: string | undefined, column: number) =>
    faults.find((fault) => fault.place === place && fault.column === column)?.message;
  const shown = rows.filter(({ place }, index) => index < FIRST_ROWS || faultyPlaces.has(place));
  const firstUnassigned = columns.findIndex(({ role }) => !role);
  const heading = ({ role = 'resource', name, capacity }: Column, index: number) => {
    const title = shorten(name, 30) || `Column ${columnLetter(index)}`;
    return (
      <div className="flex w-32 flex-col gap-1.5">
        <span className="truncate px-1 font-semibold" title={name}>
          {title}
        </span>
        <Select label={`${title} holds`} value={role} onChange={(value) => onChange(index, { role: value as Role })}>
          {Object.entries(ROLE_TITLES).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </Select>
        {role === 'resource' && (
          <input
            className="field"
            inputMode="decimal"
            placeholder="Capacity"
            aria-label={`Capacity of ${title}`}
            aria-invalid={faultAt(undefined, index) !== undefined}
            data-autofocus={index === firstUnassigned || undefined}
            value={capacity}
            onChange={({ target }) => onChange(index, { capacity: target.value })}
          />
        )}
      </div>
    );
  };
  return (
    <div className="card max-h-[max(11rem,100dvh-23rem)] overflow-auto">
      <Table
        plain
        label="Rows to import"
        className={clsx(
          'w-full border-separate border-spacing-0 text-left text-[13px] [&_tr>*]:border-b [&_tr>*]:border-line',
          '[&_thead]:sticky [&_thead]:top-0 [&_thead]:z-1 [&_thead]:bg-well [&_thead_tr]:align-top',
          '[&_tbody]:whitespace-nowrap [&_tbody]:tabular-nums [&_tbody_tr]:h-7 [&_tbody_tr:last-child>*]:border-b-0',
        )}
        rows={shown}
        columns={[
          { rowHeader: true, className: 'w-px px-2.5 font-normal text-faint', cell: ({ place }) => place },
          ...columns.map((column, index) => ({
            heading: heading(column, index),
            headingClass: 'px-1.5 py-2 font-normal',
            className: 'px-2.5',
            cell: (row: Row) => shorten(cellAt(row, index), 32),
            cellProps: ({ place }: Row) => {
              const title = faultAt(place, index);
              return title
                ? { title, className: 'bg-bad-tint font-semibold text-bad' }
                : column.role === 'ignore' && { className: 'text-faint line-through' };
            },
          })),
        ]}
      />
      {rows.length > shown.length && (
        <p className="border-t border-line px-2.5 py-1.5 text-[13px] text-faint">
          and {plural(rows.length - shown.length, 'more row')}
        </p>
      )}
    </div>
  );
}
