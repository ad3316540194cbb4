import { ActivitySet, Chip } from '@app/charts/prose/Chip';
import { Notation } from '@app/ui/Notation';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import { type Project, UNSCHEDULED } from '@core/project/model';
import { idsOf } from '@core/project/project';
import { choicesOf } from '@core/rules/pass';
import type { Stage } from '@core/sgs/stage';
import { Hand } from 'lucide-react';
import { memo } from 'react';
import type { Frame } from './frame';

interface StagesPanelProps {
  readonly frame: Frame;
  readonly onRow?: (row: number) => void;
  readonly className?: string;
}

/** The browser lays out and paints the whole table at each step: a quarter of a step's time at 120 rows. */
const MAX_WHOLE_ROWS = 100;

/** How many of a row's parts are filled in: its eligible set, its choice, its times. */
function partsKnown({ row, reached }: Frame, index: number): number {
  if (index + 1 !== row) return index < row ? 4 : 0;
  return 1 + (['eligible', 'choose', 'fit'] as const).filter(reached).length;
}

/** The chapter's Tables 1 and 2, filled in as far as the cursor. */
export function StagesPanel({ frame, onRow, className }: StagesPanelProps) {
  const { project, pass, stages } = frame.run;
  const list = choicesOf(stages.slice(0, frame.row)).filter((j) => frame.starts[j] !== UNSCHEDULED);
  const listText = `${list.length > 8 ? '…, ' : ''}${idsOf(project, list.slice(-8)).join(', ')}`;
  return (
    <Panel title="Stages" note={list.length > 0 && `activity list ⟨${listText}⟩`} className={className}>
      <ScrollTable
        label="Stages"
        rowCount={stages.length}
        rowHeight={22}
        mostWholeRows={MAX_WHOLE_ROWS}
        current={Math.max(0, frame.row - 1)}
        head={
          <>
            <th className="text-left">
              <Notation>g</Notation>
            </th>
            {pass.scheme === 'parallel' && (
              <th>
                <Notation>t_g</Notation>
              </th>
            )}
            <th>
              <Notation>Eligible D_g</Notation>
            </th>
            <th>
              <Notation>Chosen j</Notation>
            </th>
            <th>Start</th>
            <th>
              <Notation>Finish F_j</Notation>
            </th>
          </>
        }
        row={(index) => (
          <StageRow
            key={index}
            {...{ project, onRow }}
            row={index + 1}
            stage={stages[index]}
            known={partsKnown(frame, index)}
            current={index + 1 === frame.row}
          />
        )}
      />
    </Panel>
  );
}

interface StageRowProps extends Pick<StagesPanelProps, 'onRow'> {
  readonly project: Project;
  readonly stage: Stage;
  readonly row: number;
  readonly known: number;
  readonly current: boolean;
}

const StageRow = memo(({ project, stage, row, known, current, onRow }: StageRowProps) => {
  const { placement, eligible } = stage;
  // A stage without a choice stays blank, as in the chapter.
  const pending = placement || known < 2 ? '·' : '';
  return (
    <tr
      aria-current={current}
      onClick={() => onRow?.(row)}
      className={`${known === 0 ? 'text-faint' : ''} ${onRow ? 'cursor-pointer hover:bg-well' : ''}`}
    >
      <td className="text-left">{stage.stage}</td>
      {stage.scheme === 'parallel' && <td>{known > 0 ? stage.time : '·'}</td>}
      <td
        className="w-1/2 max-w-0 truncate"
        title={known > 1 && eligible.length > 5 ? idsOf(project, eligible.slice(0, 200)).join(', ') : undefined}
      >
        {known > 1 ? <ActivitySet project={project} activities={eligible} /> : '·'}
      </td>
      <td>
        {placement?.choice.reason === 'override' && (
          <Hand role="img" aria-label="your override" className="mr-1 inline size-3.5 text-accent" />
        )}
        {placement && known > 2 ? <Chip project={project} activity={placement.choice.activity} /> : pending}
      </td>
      <td>{placement && known > 3 ? placement.start : pending}</td>
      <td>{placement && known > 3 ? placement.finish : pending}</td>
    </tr>
  );
});
