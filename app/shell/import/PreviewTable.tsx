import { Select } from '@app/ui/Select';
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
  resource: 'Resource',
  ignore: 'Ignore',
};

const FIRST_ROWS = 50;

/** The first rows and those at fault, under a choice of what each column holds. */
export function PreviewTable({ rows, columns, faults, onChange }: PreviewTableProps) {
  const faultyPlaces = new Set(faults.map(({ place }) => place));
  const faultAt = (place: string | undefined, column: number) =>
    faults.find((fault) => fault.place === place && fault.column === column)?.message;
  const shown = rows.filter(({ place }, index) => index < FIRST_ROWS || faultyPlaces.has(place));
  const firstOpen = columns.findIndex(({ role }) => !role);
  const lettered = columns.map((column, index) => ({ ...column, letter: columnLetter(index) }));
  return (
    <div className="card max-h-[max(11rem,100dvh-23rem)] overflow-auto">
      <table aria-label="Rows to import" className="w-full border-separate border-spacing-0 text-left text-[13px]">
        <thead className="sticky top-0 z-1 bg-well">
          <tr className="align-top *:border-b *:border-line">
            <td />
            {lettered.map(({ role = 'resource', name, capacity, letter }, index) => {
              const title = shorten(name, 30) || `Column ${letter}`;
              return (
                <th key={letter} scope="col" className="px-1.5 py-2 font-normal">
                  <div className="flex w-32 flex-col gap-1.5">
                    <span className="truncate px-1 font-semibold" title={name}>
                      {title}
                    </span>
                    <Select
                      label={`${title} holds`}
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
                        className="field"
                        inputMode="numeric"
                        placeholder="Capacity"
                        aria-label={`Capacity of ${title}`}
                        aria-invalid={faultAt(undefined, index) !== undefined}
                        data-autofocus={index === firstOpen || undefined}
                        value={capacity}
                        onChange={({ target }) => onChange(index, { capacity: target.value })}
                      />
                    )}
                  </div>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody className="whitespace-nowrap tabular-nums">
          {shown.map((row) => (
            <tr key={row.place} className="h-7 *:border-b *:border-line last:*:border-b-0">
              <th scope="row" className="w-px px-2.5 font-normal text-faint">
                {row.place}
              </th>
              {lettered.map(({ role, letter }, index) => (
                <td
                  key={letter}
                  title={faultAt(row.place, index)}
                  className={clsx('px-2.5', {
                    'bg-bad-tint font-semibold text-bad': faultAt(row.place, index),
                    'text-faint line-through': role === 'ignore' && !faultAt(row.place, index),
                  })}
                >
                  {shorten(cellAt(row, index), 32)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown.length && (
        <p className="border-t border-line px-2.5 py-1.5 text-[13px] text-faint">
          and {plural(rows.length - shown.length, 'more row')}
        </p>
      )}
    </div>
  );
}
