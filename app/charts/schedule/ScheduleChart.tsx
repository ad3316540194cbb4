import { useSize } from '@app/ui/use-size';
import clsx from 'clsx';
import { type ReactNode, useRef } from 'react';
import { type GeometryOptions, scheduleGeometry, timeScale } from './geometry';
import { ScheduleSvg } from './ScheduleSvg';
import type { LayerProps, ScheduleScene } from './scene';

export interface ScheduleChartProps extends Omit<GeometryOptions, 'width' | 'height'> {
  readonly scene: ScheduleScene;
  /** The end of the time axis. By default the makespan. */
  readonly horizon?: number;
  readonly label?: string;
  /** Draws more on the chart's own scales. */
  readonly overlay?: (layer: LayerProps) => ReactNode;
  readonly className?: string;
}

/** A schedule that fills the box it is given, without the panel's heading and zoom. */
export function ScheduleChart({ scene, horizon, label, overlay, className, ...options }: ScheduleChartProps) {
  const box = useRef<HTMLSpanElement>(null);
  const size = useSize(box);
  const geometry = scheduleGeometry(scene, { ...size, ...options });
  const layer = { scene, geometry, x: timeScale(geometry, size.width, horizon ?? scene.plan.makespan) };
  return (
    <span ref={box} className={clsx('relative block min-w-0 *:absolute', className)}>
      {size.width > 0 && (
        <ScheduleSvg {...layer} label={label}>
          {overlay?.(layer)}
        </ScheduleSvg>
      )}
    </span>
  );
}
