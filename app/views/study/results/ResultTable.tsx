import { useIsSlide } from '@app/project/present';
import { type Column, Table } from '@app/ui/Table';
import { maxOf, minOf } from '@core/numbers';
import { budgetText } from '@core/study/plan';
import { laterWork } from '@core/study/published';
import { listWords } from '@core/text';
import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState } from 'react';
import { DeviationBar } from './DeviationBar';
import { CellButton, Footnote, type MethodRow, methodColumn, type PartProps, TableBox } from './ResultParts';
import { duration, fixed, importNotes, impossibleNote, methodNote, optimumNote, publishedNotes } from './results-model';

const TITLES = { mean: 'Deviation %', published: 'Published', solved: 'Solved', seconds: 'Time' } as const;
/** Indexed by the number of budgets. With three or more, there is no room for bars. */
const BAR_WIDTHS = [
  '',
  'w-[38vw] presenting:w-auto presenting:min-w-24 presenting:flex-1 presenting:mr-3',
  'w-[7vw] presenting:w-14',
];
/** Up to this many methods, a slide has room for larger type and bars. */
const MAX_LARGE_ROWS = 6;
type Field = keyof typeof TITLES;

interface Order {
  readonly field: Field;
  readonly budget: number;
  readonly sign: 1 | -1;
}

export function ResultTable({ model, onSelect }: Omit<PartProps, 'budget'>) {
  const { study, rows, set, complete } = model;
  const { budgets, methods } = study.plan;
  const [order, setOrder] = useState<Order>();
  const isSlide = useIsSlide();
  const isLarge = isSlide && rows.length <= MAX_LARGE_ROWS && budgets.length <= 2;
  const later = set && study.plan.unit !== 'seconds' && methods.includes('best') ? laterWork(set, budgets) : [];
  const notes = publishedNotes(model);
  const fieldsAt = budgets.map((_, budget) => {
    const figures = [
      ...rows.map(({ cells }) => cells[budget].published),
      ...later.map(({ figures }) => figures[budget]),
    ];
    const isPublished = figures.some((figure) => figure !== undefined);
    // A slide has room for the deviations of several budgets, but not for the other columns.
    const fields: Field[] = isSlide && budgets.length > 1 ? ['mean', 'published'] : (Object.keys(TITLES) as Field[]);
    return fields.filter((field) => isPublished || field !== 'published');
  });
  const leading = budgets.map((_, budget) => minOf(rows, ({ cells }) => cells[budget].summary?.mean ?? Infinity));
  const most = maxOf(
    rows.flatMap(({ cells }) => cells),
    ({ summary }) => (summary?.mean ?? 0) + (summary?.margin ?? 0),
    0,
  );
  const barWidth = BAR_WIDTHS[budgets.length];
  const rank = ({ cells }: (typeof rows)[number]) => {
    const cell = order && cells[order.budget];
    const value = order && (order.field === 'published' ? cell?.published : cell?.summary?.[order.field]);
    return order && value !== undefined && !Number.isNaN(value) ? order.sign * value : Number.MAX_VALUE;
  };
  const faulty = complete.filter(({ contradiction }) => contradiction);
  const showsPublished = fieldsAt.some((fields) => fields.includes('published'));
  const warnings = [
    optimumNote(model),
    impossibleNote(model),
    showsPublished && notes?.caveat,
    faulty.length > 0 &&
      `The listed bounds of ${listWords(
        faulty.map(({ instance }) => instance.name),
        3,
      )} cannot be right, and are not used. ${faulty[0].contradiction}`,
  ].filter(Boolean);

  const content = (row: MethodRow, field: Field, budget: number) => {
    const { summary, published } = row.cells[budget];
    if (field === 'published') return publishedText(published);
    if (!summary) return field === 'mean' && <span className="px-1.5 text-faint">–</span>;
    const leads = rows.length > 1 && summary.mean === leading[budget];
    return (
      <CellButton
        title={`List the instances: ${row.id} at ${budgetText(study.plan, budgets[budget])}`}
        className={field === 'mean' ? clsx('presenting:max-h-16', leads && 'bg-good-tint') : 'text-soft'}
        onClick={() => onSelect({ method: row.method, budget })}
      >
        {field === 'solved' && `${fixed(summary.solved, 1)}%`}
        {field === 'seconds' && (Number.isNaN(summary.seconds) ? '–' : duration(summary.seconds))}
        {field === 'mean' && (
          <span className="flex items-center justify-end">
            {barWidth && (
              <DeviationBar
                {...summary}
                most={most}
                colour={row.style.color}
                className={clsx(barWidth, isLarge && 'h-8!', isLarge && !showsPublished && 'min-w-32')}
              />
            )}
            <span
              className={clsx(
                'font-semibold presenting:min-w-[3.2em]',
                isLarge ? 'text-lg' : 'text-sm presenting:leading-4.5',
                leads && 'text-good',
              )}
            >
              {fixed(summary.mean)}
            </span>
            <span className="inline-block min-w-12 presenting:min-w-13 text-left text-xs whitespace-pre text-faint">
              {summary.margin !== undefined && ` ± ${fixed(summary.margin)}`}
            </span>
          </span>
        )}
      </CellButton>
    );
  };
  const fields = fieldsAt.flatMap((shown, budget) => shown.map((field) => ({ field, budget })));
  const fieldColumns = fields.map(({ field, budget }): Column<MethodRow> => {
    const sign = order?.field === field && order.budget === budget ? order.sign : undefined;
    const Arrow = sign === 1 ? ArrowUp : ArrowDown;
    return {
      key: `${budget} ${field}`,
      group: budgetText(study.plan, budgets[budget]),
      heading: (
        <CellButton
          title="Sort"
          className={clsx(sign && 'text-ink')}
          onClick={() => setOrder({ field, budget, sign: (sign ?? (field === 'solved' ? 1 : -1)) === 1 ? -1 : 1 })}
        >
          {sign && <Arrow aria-hidden className="mr-0.5 inline size-3" />}
          {TITLES[field]}
        </CellButton>
      ),
      headingProps: {
        'aria-sort': sign && (sign === 1 ? 'ascending' : 'descending'),
        className: clsx(
          'px-0!',
          field === 'mean' && 'border-l',
          field !== 'mean' && budgets.length === 1 && 'presenting:w-19',
        ),
      },
      className: clsx(field === 'mean' && 'border-l border-line'),
      cell: (row) => content(row, field, budget),
    };
  });
  const heading = (
    <CellButton className="h-6!" title="Back to the order of the study" onClick={() => setOrder(undefined)}>
      Method
    </CellButton>
  );

  return (
    <>
      <TableBox>
        <Table
          label="Results"
          className={clsx('[&_td]:px-0!', isLarge && 'text-[15px]!')}
          rows={rows.toSorted((a, b) => rank(a) - rank(b))}
          rowKey={({ id }) => id}
          rowProps={() => ({ className: 'hover:bg-well' })}
          columns={[
            { ...methodColumn('px-0! align-bottom presenting:w-px', isLarge ? 32 : 44), heading },
            ...fieldColumns,
          ]}
          footer={{
            rows: later,
            rowProps: () => ({ className: 'text-soft *:border-line first:*:border-t' }),
            columns: [
              {
                rowHeader: true,
                className: 'px-1.5 text-left font-normal italic max-sm:whitespace-normal',
                cell: ({ source }) => source,
              },
              ...fields.map(
                ({ field, budget }): Column<(typeof later)[number]> => ({
                  className: clsx(field === 'mean' && 'border-l'),
                  cell: ({ figures }) => field === 'published' && publishedText(figures[budget]),
                }),
              ),
            ],
          }}
        />
      </TableBox>
      <Footnote>
        {methodNote(model)} {showsPublished && notes?.source} {importNotes(model).join(' ')}{' '}
        <span className="font-medium text-warn">{warnings.join(' ')}</span>
      </Footnote>
    </>
  );
}

const publishedText = (figure?: number) => (
  <span className="px-1.5 text-soft italic">{figure !== undefined && fixed(figure)}</span>
);
