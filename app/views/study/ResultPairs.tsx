import { comparePairs } from '@core/study/instance-results';
import { plural } from '@core/text';
import clsx from 'clsx';
import { useMemo } from 'react';
import { CellButton, Footnote, MethodHead, type PartProps, TableBox, tint } from './ResultParts';
import { fixed } from './results-model';

const SIGNIFICANCE = 0.05;

const pText = (p: number) => (p < 0.001 ? 'p < 0.001' : `p = ${fixed(p, 3)}`);

export function ResultPairs({ model: { rows, outcomes }, budget, onSelect }: PartProps) {
  const table = useMemo(() => comparePairs(outcomes, rows.length, budget), [outcomes, rows.length, budget]);
  if (rows.length < 2) return <p className="m-auto p-6 text-soft">Wins and losses need two methods or more.</p>;
  return (
    <>
      <TableBox>
        <table aria-label="Wins, ties and losses" className="data-table text-center! [&_td]:p-px!">
          <thead>
            <tr>
              <th scope="col" className="left-0 z-2! w-px text-left">
                Method
              </th>
              {rows.map(({ id, method, title }) => (
                <th key={id} scope="col" title={title} aria-label={`Against ${title}`}>
                  {rows.length > 5 ? `vs ${method + 1}` : `vs ${id}`}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.id}>
                <MethodHead row={row}>
                  <span className="w-4 shrink-0 text-right text-faint">{row.method + 1}</span>
                </MethodHead>
                {rows.map(({ id, method: against }) => {
                  const duel = table[row.method][against];
                  if (!duel) return <td key={id} />;
                  const { wins, ties, losses, p, adjustedP } = duel;
                  const clear = adjustedP < SIGNIFICANCE;
                  const strength = 0.3 + (0.7 * Math.abs(wins - losses)) / outcomes.length;
                  return (
                    <td key={id}>
                      <CellButton
                        title={`${row.id} against ${id}: ${plural(wins, 'win')}, ${plural(ties, 'tie')}, ${plural(losses, 'loss', 'losses')}. Sign test: ${pText(p)}; adjusted, ${pText(adjustedP)}`}
                        className={clsx(clear ? 'font-semibold' : 'text-soft', rows.length > 8 && 'px-1! text-xs')}
                        style={clear ? tint(wins > losses ? 'good' : 'bad', strength) : undefined}
                        onClick={() => onSelect({ method: row.method, budget, against })}
                      >
                        {wins}–{ties}–{losses}
                        {clear && '*'}
                      </CellButton>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </TableBox>
      <Footnote>
        Instances on which the row wins–ties–loses against the column, by mean makespan over the seeds. * Significant at
        5%: exact two-sided sign test without the ties, with Holm’s adjustment for{' '}
        {plural((rows.length * (rows.length - 1)) / 2, 'pair')}.
      </Footnote>
    </>
  );
}
