import { ActivitySet, Chip } from '@app/charts/prose/Chip';
import { Notation } from '@app/ui/Notation';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { UNSCHEDULED } from '@core/project/model';
import { idsOf } from '@core/project/project';
import type { Placement, Stage } from '@core/sgs/stage';
import clsx from 'clsx';
import { Hand } from 'lucide-react';
import { stageTime } from './direction/words';
import type { Frame } from './frame';

interface StagesPanelProps {
  readonly frame: Frame;
  readonly onRow?: (row: number) => void;
  /** Shows only this many rows, around the current one, so that nothing scrolls. */
  readonly maxRows?: number;
  readonly className?: string;
}

/** Lower than usual, since the browser lays out the table at each step. */
const MAX_UNWINDOWED_ROWS = 40;

/** A row fills in four parts, in this order. */
const PART = { time: 1, eligible: 2, choice: 3, startAndFinish: 4 };

/** The last part of a row that is filled in, or 0 for none. */
function partsKnown({ row, reached }: Frame, index: number): number {
  if (index + 1 !== row) return index < row ? PART.startAndFinish : 0;
  return PART.time + (['eligible', 'choose', 'fit'] as const).filter(reached).length;
}

const LISTED = 8;

/** The end of the activity list so far. */
function listNote({ run: { project, stages }, row, starts }: Frame): string {
  const list: number[] = [];
  for (let index = Math.min(row, stages.length) - 1; index >= 0 && list.length <= LISTED; index--) {
    const activity = stages[index].placement?.choice.activity;
    if (activity !== undefined && starts[activity] !== UNSCHEDULED) list.unshift(activity);
  }
  const ids = idsOf(project, list.slice(-LISTED)).join(', ');
  return ids && `activity list ⟨${list.length > LISTED ? '…, ' : ''}${ids}⟩`;
}

/** A narrow panel has room for the symbol only. */
const heading = (word: string, symbol: string) => (
  <>
    <span className="@max-sm:hidden">{word} </span>
    <Notation>{symbol}</Notation>
  </>
);

/** The chapter's Tables 1 and 2, filled in as far as the cursor. */
export function StagesPanel({ frame, onRow, maxRows = Infinity, className }: StagesPanelProps) {
  const { project, pass, stages } = frame.run;
  // The serial scheme is known to take a stage per activity. The parallel scheme's rows would tell what is to come.
  const rows = pass.scheme === 'serial' ? stages : stages.slice(0, Math.max(1, frame.row));
  const large = project.activities.length > MAX_UNWINDOWED_ROWS;
  const skipped = Math.max(0, Math.min(frame.row + 1, rows.length) - maxRows);
  const current = frame.row - 1 - skipped;
  const known = (index: number) => partsKnown(frame, skipped + index);
  // A stage without a choice stays blank, as in the chapter.
  const pending = ({ placement }: Stage, index: number) => (placement || known(index) < PART.eligible ? '·' : '');
  // Once a pass from the end has moved to 0, its rows show the times of the chart.
  const moved = frame.isLast && pass.direction ? frame.starts : undefined;
  const timeOf = (
    { fromEnd }: Stage,
    { choice: { activity }, start, finish }: Placement,
    field: 'start' | 'finish',
  ) => {
    if (moved) return stageTime(project, moved[activity] + (field === 'start' ? 0 : finish - start));
    return stageTime(project, (field === 'start') === !fromEnd ? start : finish, fromEnd);
  };
  const timeCell = (field: 'start' | 'finish') => (stage: Stage, index: number) =>
    stage.placement && known(index) >= PART.startAndFinish
      ? timeOf(stage, stage.placement, field)
      : pending(stage, index);
  return (
    <Panel
      title="Stages"
      note={pass.direction ? !moved && 'T is the end' : listNote(frame)}
      noteClassName="presenting:whitespace-normal"
      className={clsx('@container [&_sub]:text-xs [&_sub]:leading-0', className)}
    >
      <ScrollTable
        label="Stages"
        rows={rows.length > maxRows ? rows.slice(skipped, skipped + maxRows) : rows}
        className={clsx(large && 'contain-content [&_table]:table-fixed')}
        rowHeight={22}
        maxUnwindowedRows={MAX_UNWINDOWED_ROWS}
        current={current}
        scrollTo={Math.max(0, current)}
        rowDeps={(stage, index) => [project, stage, known(index), moved, onRow]}
        rowProps={(_, index) => ({
          onClick: () => onRow?.(skipped + index + 1),
          className: clsx(known(index) === 0 && 'text-faint', onRow && 'cursor-pointer hover:bg-well'),
        })}
        columns={[
          {
            heading: <Notation>g</Notation>,
            headingClass: clsx(large && 'w-11'),
            align: 'left',
            cell: ({ stage }) => stage,
          },
          pass.scheme === 'parallel' && {
            heading: <Notation>t_g</Notation>,
            headingClass: clsx(large && 'w-12'),
            cell: (stage, index) =>
              stage.scheme === 'parallel' && known(index) >= PART.time
                ? stageTime(project, stage.time, stage.fromEnd)
                : '·',
          },
          {
            heading: <Notation>Eligible D_g</Notation>,
            className: 'w-1/2 max-w-0 truncate presenting:whitespace-normal',
            cell: ({ eligible }, index) =>
              known(index) >= PART.eligible ? (
                <ActivitySet project={project} activities={eligible} most={large ? 2 : 12} />
              ) : (
                '·'
              ),
            cellProps: ({ eligible }, index) =>
              known(index) >= PART.eligible &&
              eligible.length > 5 && { title: idsOf(project, eligible.slice(0, 200)).join(', ') },
          },
          {
            heading: heading('Chosen', 'j'),
            headingClass: clsx(large && 'w-14 @sm:w-18'),
            cell: (stage, index) => (
              <>
                {stage.placement?.choice.reason === 'override' && known(index) >= PART.choice && (
                  <Hand role="img" aria-label="your override" className="mr-1 inline size-3.5 text-accent" />
                )}
                {stage.placement && known(index) >= PART.choice ? (
                  <Chip project={project} activity={stage.placement.choice.activity} />
                ) : (
                  pending(stage, index)
                )}
              </>
            ),
          },
          { heading: 'Start', headingClass: clsx(large && 'w-12'), cell: timeCell('start') },
          { heading: heading('Finish', 'F_j'), headingClass: clsx(large && 'w-12 @sm:w-17'), cell: timeCell('finish') },
        ]}
      />
    </Panel>
  );
}
