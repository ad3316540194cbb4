import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import type { NodeStyle } from '@app/charts/network/node-style';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { overloadsOf } from '@app/explain/pass/path/explain';
import { cellsKey, isCritical, type PathFrame } from '@app/explain/pass/path/frame';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { ScrollTable } from '@app/ui/ScrollTable';
import clsx from 'clsx';
import { useMemo } from 'react';
import { chooseMethod } from '../store';
import type { BoxStyle } from './boxes';
import { earlyScene } from './early-schedule';
import { painterOf } from './painter';
import { timeColumns } from './time-columns';

interface PathPanelProps {
  readonly frame: PathFrame;
  readonly className?: string;
}

/** The node to keep in sight: the step's own, else the end for the length, else the start of the critical path. */
function nodeInFocus({ project, event, activity }: PathFrame): number | undefined {
  if (event.phase === 'length') return project.activities.length + 1;
  if (event.phase === 'start') return project.topologicalOrder[0];
  return activity ?? project.topologicalOrder.find((j) => isCritical(project, j));
}

/** `onStyle` is told which box the network has room for, so that the key can show the same one. */
export function PathNetwork({ frame, className, onStyle }: PathPanelProps & { onStyle: (style: BoxStyle) => void }) {
  const { project } = frame;
  const painter = useMemo(() => painterOf(frame), [frame]);
  return (
    <NetworkPanel
      {...{ project, painter, className }}
      layout={useNetworkLayout(project)}
      current={nodeInFocus(frame)}
      onStyle={onStyle as (style: NodeStyle) => void}
    />
  );
}

export function EarlySchedule({ frame: { project }, className }: PathPanelProps) {
  return (
    <SchedulePanel
      title="Earliest starts"
      className={clsx('early-starts', className)}
      scene={earlyScene(project)}
      current={{ time: overloadsOf(project)[0]?.from ?? 0 }}
      note="outlined: critical"
    />
  );
}

export function TimesPanel({ frame, className, rowHeight = 24 }: PathPanelProps & { rowHeight?: number }) {
  const { project, activity } = frame;
  const rows = project.topologicalOrder;
  return (
    <Panel title="Times" note="Free: free float" className={className}>
      <ScrollTable
        label="Times"
        rows={rows}
        rowHeight={rowHeight}
        maxUnwindowedRows={40}
        current={activity === undefined ? undefined : rows.indexOf(activity)}
        columns={timeColumns(frame)}
        rowDeps={(j) => [project, cellsKey(frame, j)]}
      />
    </Panel>
  );
}

export function OnToSchemes() {
  return (
    <div className="flex shrink-0 flex-wrap justify-center gap-1.5 desk:flex-col presenting:gap-1 presenting:*:h-7">
      <Button look="primary" onClick={() => chooseMethod('serial', { restart: true })}>
        On to the serial scheme
      </Button>
      <Button onClick={() => chooseMethod('parallel', { restart: true })}>On to the parallel scheme</Button>
    </div>
  );
}
