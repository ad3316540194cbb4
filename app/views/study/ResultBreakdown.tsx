import { maxOf } from '@core/numbers';
import { deviation } from '@core/study/instance-results';
import { meanOf } from '@core/study/statistics';
import { factorLevels } from '@core/study/statistics-levels';
import { formatNumber } from '@core/text';
import clsx from 'clsx';
import { useMemo } from 'react';
import { CellButton, Footnote, MethodHead, type PartProps, TableBox, tint } from './ResultParts';
import { fixed } from './results-model';

export function ResultBreakdown({ model, budget, onSelect }: PartProps) {
  const { study, rows, outcomes, reference, referenceName, set } = model;
  const factors = useMemo(() => factorLevels(study.instances), [study.instances]);
  const columns = factors.flatMap(({ title, levels }) =>
    levels.map(({ label, members }, place) => {
      const own = outcomes.filter(({ index }) => members.has(index));
      return {
        label,
        title: `${title} ${label}`,
        members,
        count: own.length,
        edge: place === 0 && 'border-l border-line',
        means: rows.map(({ method }) => meanOf(own, (outcome) => deviation(outcome, { method, budget }, reference))),
      };
    }),
  );
  const highest = maxOf(columns, ({ count, means }) => (count > 0 ? Math.max(...means) : 0)) || 1;
  return (
    <>
      <TableBox>
        <table aria-label="Breakdown" className="data-table text-center! [&_td]:p-px!">
          <thead className="sticky top-0 z-1">
            <tr>
              <th scope="col" rowSpan={2} className="left-0 w-px text-left align-bottom">
                Method
              </th>
              {factors.map(({ title, levels }) => (
                <th
                  key={title}
                  scope="colgroup"
                  colSpan={levels.length}
                  className="static! border-b-0! border-l font-semibold! text-ink!"
                >
                  {title}
                </th>
              ))}
            </tr>
            <tr>
              {columns.map(({ title, label, edge }) => (
                <th key={title} scope="col" className={clsx('static! text-xs whitespace-normal', edge)}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.id}>
                <MethodHead row={row} />
                {columns.map(({ title, members, count, means, edge }) => (
                  <td key={title} className={clsx(edge)}>
                    {count > 0 && (
                      <CellButton
                        title={`List the instances: ${title}`}
                        style={tint('accent', means[row.method] / highest)}
                        onClick={() => onSelect({ method: row.method, budget, level: { title, members } })}
                      >
                        {fixed(means[row.method])}
                      </CellButton>
                    )}
                  </td>
                ))}
              </tr>
            ))}
            <tr className="text-xs text-faint">
              <th scope="row" className="sticky left-0 bg-panel text-left font-normal">
                Instances
              </th>
              {columns.map(({ title, count, edge }) => (
                <td key={title} className={clsx(edge)}>
                  {formatNumber(count)}
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      </TableBox>
      <Footnote>
        Mean percent above the {referenceName}, by{' '}
        {set ? `the levels from which ${set.name} was generated; its complexity counts the dummies` : 'measured values'}
        .
      </Footnote>
    </>
  );
}
