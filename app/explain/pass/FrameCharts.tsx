import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { usePointing } from '@app/charts/pointing';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { criticalPath } from '@core/project/critical-path';
import { timeInUnits } from '@core/project/ticks';
import { makespanOf } from '@core/schedule/schedule';
import type { ReactNode } from 'react';
import type { Frame } from './frame';
import { horizonOf, legendAt, sceneOf, timeInFocus } from './scene';

interface FrameChartProps {
  readonly frame: Frame;
  readonly tools?: ReactNode;
  readonly className?: string;
}

export function FrameNetwork({ frame, ...props }: FrameChartProps & { onPick?: (activity: number) => void }) {
  const { project } = frame.run;
  return (
    <NetworkPanel
      {...props}
      project={project}
      layout={useNetworkLayout(project)}
      states={frame.states}
      legend={legendAt(frame)}
      current={frame.choice?.activity ?? frame.stage?.eligible[0]}
      pointed={usePointing(({ activity }) => activity)}
    />
  );
}

export function FrameSchedule({ frame, ...props }: FrameChartProps) {
  const { project } = frame.run;
  const scene = sceneOf(frame);
  const time = timeInFocus(frame);
  const makespan = timeInUnits(project, makespanOf(project, frame.starts));
  const length = timeInUnits(project, criticalPath(project).length);
  const other = frame.otherSide && timeInUnits(project, makespanOf(project, frame.otherSide));
  const soFar =
    other === undefined ? makespan : (frame.stage?.fromEnd ? [other, makespan] : [makespan, other]).join(' and ');
  return (
    <SchedulePanel
      {...props}
      scene={scene}
      horizon={horizonOf(frame)}
      current={time === undefined ? undefined : { time, activity: frame.choice?.activity }}
      note={
        <>
          {frame.isLast ? <strong className="text-ink">makespan {makespan}</strong> : `so far ${soFar}`} · critical path{' '}
          {length}
        </>
      }
    />
  );
}
