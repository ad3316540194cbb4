import { useIsSlide } from '@app/project/present';
import { Segmented } from '@app/ui/Segmented';
import { type Column, Table } from '@app/ui/Table';
import { pFigure, pText, wilcoxonFinding } from '@core/study/significance/findings';
import type { PairTest } from '@core/study/significance/wilcoxon';
import { formatNumber, plural } from '@core/text';
import clsx from 'clsx';
import { useState } from 'react';
import {
  CellButton,
  Finding,
  Footnote,
  type MethodRow,
  methodColumn,
  NeedsTwoMethods,
  type PartProps,
  TableBox,
  tint,
} from './ResultParts';
import { comparisonAt, fixed, labelsOf, unverifiedNote } from './results-model';

/** Up to this many methods, a cell has room for all three figures. */
const MAX_DETAILED = 5;
/** With more methods, a slide starts with the effect sizes, which are narrower. */
const MAX_RECORDS_ON_SLIDE = 8;
const MAX_HEADING_LENGTH = 22;

const FIGURE_TITLES = { record: 'Wins', p: 'p-value', effect: 'Effect' };
const FIGURE_NOTES = { record: 'Wins–ties–losses', p: 'The p-value', effect: 'The effect size r' };
const FIGURES = {
  record: ({ wins, ties, losses }: PairTest) => `${wins}–${ties}–${losses}`,
  p: ({ adjustedP }: PairTest) => pFigure(adjustedP),
  effect: ({ effect }: PairTest) =>
    fixed(effect)
      .replace(/^-(?=0\.00)/, '')
      .replace('-', '−'),
};
const MARKS = { significant: '*', unconfirmed: '?', 'not significant': '' };

function describe(test: PairTest, labels: readonly string[]): string {
  const { method, against, wins, ties, losses, statistic, p, adjustedP, exactP = p } = test;
  const record = `${plural(wins, 'win')}, ${plural(ties, 'tie')}, ${plural(losses, 'loss', 'losses')}`;
  const exact = exactP === p ? '' : ` (exact ${pText(exactP)})`;
  return `${labels[method]} against ${labels[against]}: ${record}. Wilcoxon: W = ${formatNumber(statistic)}, ${pText(p)}${exact}; adjusted, ${pText(adjustedP)}. Effect size r = ${FIGURES.effect(test)}`;
}

export function ResultPairs({ model, budget, onSelect }: PartProps) {
  const isCrowded = useIsSlide() && model.rows.length > MAX_RECORDS_ON_SLIDE;
  const [wanted, setFigure] = useState<keyof typeof FIGURES>();
  const chosen = wanted ?? (isCrowded ? 'effect' : 'record');
  const comparison = comparisonAt(model, budget);
  if (!comparison) return <NeedsTwoMethods />;
  const { rows, referenceName } = model;
  const { pairs, between } = comparison;
  const labels = labelsOf(model);
  const isDetailed = rows.length <= MAX_DETAILED;
  const namesFit = isDetailed && labels.every(({ length }) => length <= MAX_HEADING_LENGTH);
  const opponents = rows.map(
    ({ method: against, title }): Column<MethodRow> => ({
      heading: `vs ${namesFit ? labels[against] : against + 1}`,
      headingProps: { title, 'aria-label': `Against ${title}` },
      cell: ({ method }) => {
        const test = between(method, against);
        if (!test) return null;
        const significant = test.verdict === 'significant';
        return (
          <CellButton
            title={describe(test, labels)}
            className={clsx(
              !significant && 'text-soft',
              !significant && isDetailed && 'bg-well',
              rows.length > 8 && 'px-1! text-xs presenting:px-0!',
            )}
            style={significant ? tint(test.effect > 0 ? 'good' : 'bad', 0.3 + 0.7 * Math.abs(test.effect)) : undefined}
            onClick={() => onSelect({ method, budget, against })}
          >
            <span className={clsx(significant && 'font-semibold', isDetailed && 'presenting:text-base')}>
              {FIGURES[isDetailed ? 'record' : chosen](test)}
              {MARKS[test.verdict]}
            </span>
            {isDetailed && (
              <span className="block pb-0.5 text-xs">
                {pText(test.adjustedP)}, r = {FIGURES.effect(test)}
              </span>
            )}
          </CellButton>
        );
      },
    }),
  );
  return (
    <>
      <div className="flex shrink-0 items-center justify-between pr-2.5 max-sm:flex-col max-sm:items-start">
        <div className="min-w-0">
          <Finding>{wilcoxonFinding(pairs, labels)}</Finding>
        </div>
        {!isDetailed && (
          <div className="text-[13px] max-sm:pl-3.5">
            <Segmented label="Figure in the cells" value={chosen} options={FIGURE_TITLES} onChange={setFigure} />
          </div>
        )}
      </div>
      <TableBox>
        <Table
          label="Wins, ties and losses"
          className="text-center! [&_td]:p-px!"
          rows={rows}
          columns={[
            methodColumn('z-2! w-px', rows.length > MAX_RECORDS_ON_SLIDE ? 22 : 32, ({ method }) => (
              <span className="w-4 shrink-0 text-right text-faint">{method + 1}</span>
            )),
            ...opponents,
          ]}
        />
      </TableBox>
      <Footnote>
        {FIGURE_NOTES[isDetailed ? 'record' : chosen]} of the row against the column. * Significant at 5%: Wilcoxon’s
        two-sided signed-rank test on the deviations from the {referenceName}
        {pairs.length > 1 && `, with p adjusted by Holm’s method for ${plural(pairs.length, 'pair')}`}. The effect size
        r runs from −1 (only losses) to 1 (only wins).{' '}
        {pairs.some(({ verdict }) => verdict === 'unconfirmed') &&
          '? Few instances differ, and the exact p-value does not confirm the approximate one. '}
        {unverifiedNote(model)}
      </Footnote>
    </>
  );
}
