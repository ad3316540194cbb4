import { activityMark } from '@app/charts/activity-mark';
import type { DraftActivity } from '@core/project/draft';
import { Handle, type Node, type NodeProps, Position } from '@xyflow/react';
import clsx from 'clsx';
import { memo, useState } from 'react';
import { Cell } from './Cell';
import { COLUMN, setCell } from './columns';
import { shownAmount } from './link-words';

export type ActivityNode = Node<{ activity: DraftActivity; slack?: number; fault?: string }, 'activity'>;

/** A card cuts a longer name short, so a slide leaves it out. */
const MAX_WHOLE_NAME = 20;

export const ActivityCard = memo(({ id, data: { activity, slack, fault } }: NodeProps<ActivityNode>) => {
  const row = Number(id);
  const [renaming, setRenaming] = useState(false);
  const amounts = [
    activity.duration === '' ? '?' : shownAmount(activity.duration),
    activity.demands.map(shownAmount).join(', '),
  ]
    .filter((part) => part !== '')
    .join(' / ');
  const longName = (activity.name?.length ?? 0) > MAX_WHOLE_NAME;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the table renames by keyboard
    <div
      {...activityMark(row)}
      className="activity-card"
      data-critical={slack === 0 || undefined}
      data-faulty={fault !== undefined || undefined}
      title={fault ?? `${activity.name || activity.id} · duration / demand: ${amounts}`}
      onDoubleClick={() => setRenaming(true)}
    >
      <div className="flex items-center gap-1">
        <span className="chip max-w-full shrink-0">{activity.id}</span>
        {renaming ? (
          <Cell
            autoFocus
            label={`New name of ${activity.id}`}
            className="nodrag h-5 px-0.5"
            value={activity.name ?? ''}
            apply={(draft, text) => setCell(draft, row, COLUMN.name, text)}
            onKeyUp={({ key }) => (key === 'Enter' || key === 'Escape') && setRenaming(false)}
            onBlur={() => setRenaming(false)}
          />
        ) : (
          <span className={clsx('line-clamp-2 text-xs leading-3.5 font-medium', longName && 'presenting:hidden')}>
            {activity.name}
          </span>
        )}
      </div>
      <div className="flex justify-between gap-1 text-[11px] presenting:text-xs text-soft tabular-nums">
        <span className="truncate">{amounts}</span>
        {slack !== undefined && activity.demands.length < 3 && (
          <span className={slack === 0 ? 'font-semibold text-ink' : 'shrink-0'}>
            {slack === 0 ? 'critical' : `slack ${slack}`}
          </span>
        )}
      </div>
      {!!activity.release && (
        <span className="absolute -top-2 right-2 max-w-full truncate rounded-full border border-(--stroke) bg-panel px-1.5 text-[11px] leading-3.5 text-soft presenting:text-xs">
          release {shownAmount(activity.release)}
        </span>
      )}
      <Handle type="target" position={Position.Left} isConnectableStart={false} />
      <Handle type="source" position={Position.Right} />
    </div>
  );
});
