import { type Column, Table } from '@app/ui/Table';
import { maxOf } from '@core/numbers';
import { meanOf } from '@core/statistics';
import { deviation } from '@core/study/instance-results';
import { factorLevels } from '@core/study/statistics-levels';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import { useMemo } from 'react';
import { CellButton, Footnote, type MethodRow, methodColumn, type PartProps, TableBox, tint } from './ResultParts';
import { fixed, unverifiedNote } from './results-model';

export function ResultBreakdown({ model, budget, onSelect }: PartProps) {
  const { study, rows, outcomes, reference, referenceName, set } = model;
  const factors = useMemo(() => factorLevels(study.instances), [study.instances]);
  const columns = factors.flatMap(({ title, levels }) =>
    levels.map(({ label, members }, place) => {
      const own = outcomes.filter(({ index }) => members.has(index));
      return {
        label,
        group: title,
        title: `${title} ${label}`,
        members,
        count: own.length,
        className: clsx(place === 0 && 'border-l border-line'),
        means: rows.map(({ method }) => meanOf(own, (outcome) => deviation(outcome, { method, budget }, reference))),
      };
    }),
  );
  const highest = maxOf(columns, ({ count, means }) => (count > 0 ? Math.max(...means) : 0)) || 1;
  const levelColumns = columns.map(
    ({ label, group, title, members, count, means, className }): Column<MethodRow> => ({
      group,
      heading: label,
      headingClass: clsx('text-xs whitespace-normal', className),
      className,
      cell: (row) =>
        count > 0 && (
          <CellButton
            title={`List the instances: ${title}`}
            style={tint('accent', means[row.method] / highest)}
            onClick={() => onSelect({ method: row.method, budget, level: { title, members } })}
          >
            {fixed(means[row.method])}
          </CellButton>
        ),
    }),
  );
  return (
    <>
      <TableBox>
        <Table
          label="Breakdown"
          className="text-center! [&_td]:p-px!"
          rows={rows}
          columns={[methodColumn('w-px align-bottom', columns.length > 10 ? 22 : 32), ...levelColumns]}
          footer={{
            rows: ['Instances'],
            rowProps: () => ({ className: 'text-xs text-faint' }),
            columns: [
              {
                rowHeader: true,
                className: 'sticky left-0 bg-panel px-1 py-0 text-left font-normal sm:px-1.5',
                cell: (title) => title,
              },
              ...columns.map(({ count, className }) => ({ className, cell: () => formatNumber(count) })),
            ],
          }}
        />
      </TableBox>
      <Footnote>
        Mean percent above the {referenceName}, by{' '}
        {set ? `the levels from which ${set.name} was generated; its complexity counts the dummies` : 'measured values'}
        . {unverifiedNote(model)}
      </Footnote>
    </>
  );
}
