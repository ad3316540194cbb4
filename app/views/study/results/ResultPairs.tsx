import { type Column, Table } from '@app/ui/Table';
import { comparePairs } from '@core/study/instance-results';
import { plural } from '@core/text';
import clsx from 'clsx';
import { useMemo } from 'react';
import { CellButton, Footnote, type MethodRow, methodColumn, type PartProps, TableBox, tint } from './ResultParts';
import { fixed } from './results-model';

const SIGNIFICANCE = 0.05;

const pText = (p: number) => (p < 0.001 ? 'p < 0.001' : `p = ${fixed(p, 3)}`);

export function ResultPairs({ model: { rows, outcomes }, budget, onSelect }: PartProps) {
  const table = useMemo(() => comparePairs(outcomes, rows.length, budget), [outcomes, rows.length, budget]);
  if (rows.length < 2) return <p className="m-auto p-6 text-soft">Wins and losses need two methods or more.</p>;
  const opponents = rows.map(
    ({ id, method: against, title }): Column<MethodRow> => ({
      heading: `vs ${rows.length > 5 ? against + 1 : id}`,
      headingProps: { title, 'aria-label': `Against ${title}` },
      cell: (row) => {
        const duel = table[row.method][against];
        if (!duel) return null;
        const { wins, ties, losses, p, adjustedP } = duel;
        const significant = adjustedP < SIGNIFICANCE;
        const strength = 0.3 + (0.7 * Math.abs(wins - losses)) / outcomes.length;
        return (
          <CellButton
            title={`${row.id} against ${id}: ${plural(wins, 'win')}, ${plural(ties, 'tie')}, ${plural(losses, 'loss', 'losses')}. Sign test: ${pText(p)}; adjusted, ${pText(adjustedP)}`}
            className={clsx(significant ? 'font-semibold' : 'text-soft', rows.length > 8 && 'px-1! text-xs')}
            style={significant ? tint(wins > losses ? 'good' : 'bad', strength) : undefined}
            onClick={() => onSelect({ method: row.method, budget, against })}
          >
            {wins}–{ties}–{losses}
            {significant && '*'}
          </CellButton>
        );
      },
    }),
  );
  return (
    <>
      <TableBox>
        <Table
          label="Wins, ties and losses"
          className="text-center! [&_td]:p-px!"
          rows={rows}
          columns={[
            methodColumn('z-2! w-px', ({ method }) => (
              <span className="w-4 shrink-0 text-right text-faint">{method + 1}</span>
            )),
            ...opponents,
          ]}
        />
      </TableBox>
      <Footnote>
        Instances on which the row wins–ties–loses against the column, by mean makespan over the seeds. * Significant at
        5%: exact two-sided sign test without the ties, with Holm’s adjustment for{' '}
        {plural((rows.length * (rows.length - 1)) / 2, 'pair')}.
      </Footnote>
    </>
  );
}
