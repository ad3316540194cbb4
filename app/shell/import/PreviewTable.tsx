import { Select } from '@app/ui/Select';
import { Table } from '@app/ui/Table';
import type { Preview, PreviewRow } from '@core/formats/preview/preview';
import type { Column, Role } from '@core/formats/table/mapping';
import { cellAt, columnLetter } from '@core/formats/table/sheet';
import { plural, shorten } from '@core/text';
import clsx from 'clsx';

interface PreviewTableProps {
  readonly preview: Preview;
  /** The user's latest choices, which the preview may not have caught up with. */
  readonly columns: readonly Column[];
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

const MARK_TITLES = { summary: 'summary', dummy: 'dummy', leftOut: 'left out' };

/** The file's rows as they were read. In a table, each column's heading lets the user say what it holds. */
export function PreviewTable({ preview, columns, onChange }: PreviewTableProps) {
  const { rows, hiddenRows, faults, questions, layout } = preview;
  const faultAt = (place: string | undefined, column: number) =>
    faults.find((fault) => fault.place === place && fault.column === column)?.text;
  const longest = columns.length > 5 ? 28 : 44;
  const isAskedAbout = (column: number) => questions.some((question) => question.columns.includes(column));
  const heading = ({ role = 'resource', name, capacity }: Column, index: number) => {
    const title = shorten(name, 30) || `Column ${columnLetter(index)}`;
    if (!layout) return <span className="px-1 font-semibold">{title}</span>;
    return (
      <div className="flex w-max max-w-40 min-w-20 flex-col gap-1">
        <span className="truncate px-1 font-semibold" title={name}>
          {title}
        </span>
        <Select
          label={`${title} holds`}
          className="*:field-sizing-content [&_select]:pl-2"
          value={role}
          onChange={(value) => onChange(index, { role: value as Role })}
        >
          {Object.entries(ROLE_TITLES).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </Select>
        {role === 'resource' && (
          <input
            className="field w-0 min-w-full"
            inputMode="decimal"
            placeholder="Capacity"
            aria-label={`Capacity of ${title}`}
            aria-invalid={faultAt(undefined, index) !== undefined}
            value={capacity}
            onChange={({ target }) => onChange(index, { capacity: target.value })}
          />
        )}
      </div>
    );
  };
  const rowHeading = ({ place, mark }: PreviewRow) => (
    <>
      {place}
      {mark && <span className="ml-1.5 rounded bg-tint px-1.5 py-0.5 text-xs text-accent">{MARK_TITLES[mark]}</span>}
    </>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div tabIndex={0} className="card min-h-0 flex-1 overflow-auto not-desk:max-h-80">
      <Table
        plain
        label="Rows to import"
        className={clsx(
          'w-full border-separate border-spacing-0 text-left text-[13px] [&_tr>*]:border-b [&_tr>*]:border-line',
          '[&_thead]:sticky [&_thead]:top-0 [&_thead]:z-1 [&_thead]:bg-well [&_thead_tr]:align-top',
          '[&_tbody]:whitespace-nowrap [&_tbody]:tabular-nums [&_tbody_tr]:h-7',
        )}
        rows={rows}
        rowProps={({ mark }) => ({ className: clsx(mark && 'text-faint', mark === 'summary' && 'font-semibold') })}
        columns={[
          { rowHeader: true, className: 'w-px px-2.5 font-normal text-faint', cell: rowHeading },
          ...columns.map((column, index) => ({
            heading: heading(column, index),
            headingClass: clsx('px-1.5 py-2 font-normal', isAskedAbout(index) && 'bg-warn-tint'),
            className: 'px-2.5',
            cell: (row: PreviewRow) => (
              <span
                title={cellAt(row, index).length > longest ? shorten(cellAt(row, index), 500) : undefined}
                style={column.role === 'name' ? { paddingLeft: 12 * Math.min(row.depth ?? 0, 6) } : undefined}
              >
                {shorten(cellAt(row, index), longest)}
              </span>
            ),
            cellProps: ({ place, mark }: PreviewRow) => {
              const title = faultAt(place, index);
              return title
                ? { title, className: 'bg-bad-tint font-semibold text-bad' }
                : (column.role === 'ignore' || mark === 'leftOut') && { className: 'text-faint line-through' };
            },
          })),
        ]}
      />
      {hiddenRows > 0 && <p className="px-2.5 py-1.5 text-[13px] text-faint">and {plural(hiddenRows, 'more row')}</p>}
    </div>
  );
}
