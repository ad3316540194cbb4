import { DrawingSvg } from '@app/charts/DrawingSvg';
import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import type { NodeStyle } from '@app/charts/network/node-style';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import clsx from 'clsx';
import { useMemo } from 'react';
import { type BoxStyle, KEY_WORDS, keyDrawing } from './boxes';
import { earlyScene } from './early-schedule';
import { overloadsOf } from './explain';
import { isCritical, type PathFrame } from './frame';
import { painterOf } from './painter';
import './path.css';

export interface PathPanelProps {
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

export function BoxKey({ style }: { style: BoxStyle }) {
  return (
    <figure
      aria-label="Key to the boxes"
      className="flex shrink-0 items-center justify-center gap-2.5 desk:w-84 presenting:w-auto"
    >
      <DrawingSvg drawing={keyDrawing(style)} />
      <figcaption className="text-xs leading-4.25 whitespace-pre text-soft presenting:sr-only">
        {KEY_WORDS.join('\n')}
      </figcaption>
    </figure>
  );
}
