import { maxOf, minOf } from '@core/numbers';
import { laterWork } from '@core/study/published';
import { formatNumber, listWords, plural } from '@core/text';
import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { Fragment, useState } from 'react';
import { DeviationBar } from './DeviationBar';
import { CellButton, Footnote, MethodHead, type PartProps, TableBox } from './ResultParts';
import { duration, fixed, methodNote, optimumNote, publishedNotes } from './results-model';

const TITLES = { mean: 'Deviation %', published: 'Published', solved: 'Solved', seconds: 'Time' } as const;
/** By the number of budgets. With more there is no room for bars. */
const BAR_WIDTHS = ['', 'w-[38vw]', 'w-[7vw]'];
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
  const later = set && methods.includes('best') ? laterWork(set, budgets) : [];
  const notes = publishedNotes(model);
  const fieldsAt = budgets.map((_, budget) => {
    const figures = [
      ...rows.map(({ cells }) => cells[budget].published),
      ...later.map(({ figures }) => figures[budget]),
    ];
    const isPublished = figures.some((figure) => figure !== undefined);
    return (Object.keys(TITLES) as Field[]).filter((field) => isPublished || field !== 'published');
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
    return order && value !== undefined ? order.sign * value : Number.MAX_VALUE;
  };
  const faulty = complete.filter(({ contradiction }) => contradiction);
  const showsPublished = fieldsAt.some((fields) => fields.includes('published'));
  const warnings = [
    optimumNote(model),
    showsPublished && notes?.caveat,
    faulty.length > 0 &&
      `The listed bounds of ${listWords(
        faulty.map(({ instance }) => instance.name),
        3,
      )} cannot be right, and are not used. ${faulty[0].contradiction}`,
  ].filter(Boolean);

  const head = (field: Field, budget: number) => {
    const sign = order?.field === field && order.budget === budget ? order.sign : undefined;
    const Arrow = sign === 1 ? ArrowUp : ArrowDown;
    return (
      <th
        key={field}
        scope="col"
        aria-sort={sign && (sign === 1 ? 'ascending' : 'descending')}
        className={clsx('static! px-0!', field === 'mean' && 'border-l')}
      >
        <CellButton
          title="Sort"
          className={clsx(sign && 'text-ink')}
          onClick={() => setOrder({ field, budget, sign: (sign ?? (field === 'solved' ? 1 : -1)) === 1 ? -1 : 1 })}
        >
          {sign && <Arrow aria-hidden className="mr-0.5 inline size-3" />}
          {TITLES[field]}
        </CellButton>
      </th>
    );
  };

  return (
    <>
      <TableBox>
        <table aria-label="Results" className="data-table [&_td]:px-0!">
          <thead className="sticky top-0 z-1">
            <tr>
              <th scope="col" rowSpan={2} className="left-0 px-0! text-left align-bottom">
                <CellButton title="Back to the order of the study" onClick={() => setOrder(undefined)}>
                  Method
                </CellButton>
              </th>
              {budgets.map((schedules, budget) => (
                <th
                  key={schedules}
                  scope="colgroup"
                  colSpan={fieldsAt[budget].length}
                  className="static! border-b-0! border-l text-center font-semibold! text-ink!"
                >
                  {plural(schedules, 'schedule')}
                </th>
              ))}
            </tr>
            <tr>{fieldsAt.map((fields, budget) => fields.map((field) => head(field, budget)))}</tr>
          </thead>
          <tbody>
            {rows
              .toSorted((a, b) => rank(a) - rank(b))
              .map((row) => (
                <tr key={row.id} className="hover:bg-well">
                  <MethodHead row={row} />
                  {row.cells.map(({ summary, published }, budget) => {
                    const cell = (content: React.ReactNode, className = 'text-soft') =>
                      summary && (
                        <CellButton
                          title={`List the instances: ${row.id} at ${formatNumber(budgets[budget])}`}
                          className={className}
                          onClick={() => onSelect({ method: row.method, budget })}
                        >
                          {content}
                        </CellButton>
                      );
                    const leads = rows.length > 1 && summary?.mean === leading[budget];
                    return (
                      <Fragment key={budgets[budget]}>
                        <td className="h-6 border-l border-line">
                          {summary ? (
                            cell(
                              <span className="flex items-baseline justify-end">
                                {barWidth && (
                                  <DeviationBar
                                    {...summary}
                                    most={most}
                                    colour={row.style.color}
                                    className={barWidth}
                                  />
                                )}
                                <span className={clsx('text-sm font-semibold', leads && 'text-good')}>
                                  {fixed(summary.mean)}
                                </span>
                                <span className="inline-block min-w-12 text-left text-xs whitespace-pre text-faint">
                                  {summary.margin !== undefined && ` ± ${fixed(summary.margin)}`}
                                </span>
                              </span>,
                              clsx(leads && 'bg-good-tint'),
                            )
                          ) : (
                            <span className="px-1.5 text-faint">–</span>
                          )}
                        </td>
                        {fieldsAt[budget].includes('published') && <PublishedCell figure={published} />}
                        <td>{summary && cell(`${fixed(summary.solved, 1)}%`)}</td>
                        <td>{summary && cell(duration(summary.seconds))}</td>
                      </Fragment>
                    );
                  })}
                </tr>
              ))}
          </tbody>
          {later.length > 0 && (
            <tfoot className="text-soft [&_tr:first-child>*]:border-t [&_tr>*]:border-line">
              {later.map(({ source, figures }) => (
                <tr key={source}>
                  <th scope="row" className="px-1.5 text-left font-normal italic max-sm:whitespace-normal">
                    {source}
                  </th>
                  {fieldsAt.map((fields, budget) =>
                    fields.map((field) =>
                      field === 'published' ? (
                        <PublishedCell key={field} figure={figures[budget]} />
                      ) : (
                        <td key={field} className={clsx(field === 'mean' && 'border-l')} />
                      ),
                    ),
                  )}
                </tr>
              ))}
            </tfoot>
          )}
        </table>
      </TableBox>
      <Footnote>
        {methodNote(model)} {showsPublished && notes?.source}{' '}
        <span className="font-medium text-warn">{warnings.join(' ')}</span>
      </Footnote>
    </>
  );
}

function PublishedCell({ figure }: { figure?: number }) {
  return (
    <td className="text-soft italic">
      <span className="px-1.5">{figure !== undefined && fixed(figure)}</span>
    </td>
  );
}
