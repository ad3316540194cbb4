import { ActivitySet, Chip } from '@app/charts/prose/Chip';
import { Notation } from '@app/ui/Notation';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { UNSCHEDULED } from '@core/project/model';
import { idsOf } from '@core/project/project';
import { choicesOf } from '@core/rules/pass';
import type { Stage } from '@core/sgs/stage';
import clsx from 'clsx';
import { Hand } from 'lucide-react';
import type { Frame } from './frame';

interface StagesPanelProps {
  readonly frame: Frame;
  readonly onRow?: (row: number) => void;
  readonly className?: string;
}

/** Lower than usual, since the browser lays out the table at each step. With 120 rows, that took a quarter of a step. */
const MAX_UNWINDOWED_ROWS = 100;

/** A row fills in four parts, in this order. */
const PART = { time: 1, eligible: 2, choice: 3, startAndFinish: 4 };

/** The last part of a row that is filled in, or 0 for none. */
function partsKnown({ row, reached }: Frame, index: number): number {
  if (index + 1 !== row) return index < row ? PART.startAndFinish : 0;
  return PART.time + (['eligible', 'choose', 'fit'] as const).filter(reached).length;
}

/** The chapter's Tables 1 and 2, filled in as far as the cursor. */
export function StagesPanel({ frame, onRow, className }: StagesPanelProps) {
  const { project, pass, stages } = frame.run;
  const list = choicesOf(stages.slice(0, frame.row)).filter((j) => frame.starts[j] !== UNSCHEDULED);
  const listText = `${list.length > 8 ? '…, ' : ''}${idsOf(project, list.slice(-8)).join(', ')}`;
  const known = (index: number) => partsKnown(frame, index);
  // A stage without a choice stays blank, as in the chapter.
  const pending = ({ placement }: Stage, index: number) => (placement || known(index) < PART.eligible ? '·' : '');
  const timeCell = (field: 'start' | 'finish') => (stage: Stage, index: number) =>
    stage.placement && known(index) >= PART.startAndFinish ? stage.placement[field] : pending(stage, index);
  return (
    <Panel title="Stages" note={list.length > 0 && `activity list ⟨${listText}⟩`} className={className}>
      <ScrollTable
        label="Stages"
        rows={stages}
        rowHeight={22}
        maxUnwindowedRows={MAX_UNWINDOWED_ROWS}
        current={frame.row - 1}
        scrollTo={Math.max(0, frame.row - 1)}
        rowDeps={(stage, index) => [project, stage, known(index), onRow]}
        rowProps={(_, index) => ({
          onClick: () => onRow?.(index + 1),
          className: clsx(known(index) === 0 && 'text-faint', onRow && 'cursor-pointer hover:bg-well'),
        })}
        columns={[
          { heading: <Notation>g</Notation>, align: 'left', cell: ({ stage }) => stage },
          pass.scheme === 'parallel' && {
            heading: <Notation>t_g</Notation>,
            cell: (stage, index) => (stage.scheme === 'parallel' && known(index) >= PART.time ? stage.time : '·'),
          },
          {
            heading: <Notation>Eligible D_g</Notation>,
            className: 'w-1/2 max-w-0 truncate',
            cell: ({ eligible }, index) =>
              known(index) >= PART.eligible ? <ActivitySet project={project} activities={eligible} /> : '·',
            cellProps: ({ eligible }, index) =>
              known(index) >= PART.eligible &&
              eligible.length > 5 && { title: idsOf(project, eligible.slice(0, 200)).join(', ') },
          },
          {
            heading: <Notation>Chosen j</Notation>,
            cell: (stage, index) => (
              <>
                {stage.placement?.choice.reason === 'override' && (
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
          { heading: 'Start', cell: timeCell('start') },
          { heading: <Notation>Finish F_j</Notation>, cell: timeCell('finish') },
        ]}
      />
    </Panel>
  );
}
