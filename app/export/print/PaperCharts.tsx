import { shrunkGeometry } from '@app/charts/network/geometry';
import type { NetworkLayout } from '@app/charts/network/layout';
import { NetworkSvg, type NetworkSvgProps } from '@app/charts/network/NetworkSvg';
import { type GeometryOptions, scheduleGeometry, timeScale } from '@app/charts/schedule/geometry';
import { ScheduleSvg } from '@app/charts/schedule/ScheduleSvg';
import type { LayerProps, ScheduleScene } from '@app/charts/schedule/scene';
import type { Size } from '@app/ui/use-size';
import type { Project } from '@core/project/model';
import type { ReactNode } from 'react';

// Paper cannot scroll, so a chart that needs more than its room is shrunk.

interface PaperNetworkProps extends Size, Pick<NetworkSvgProps, 'states' | 'focus'> {
  readonly project: Project;
  readonly layout: NetworkLayout;
  /** False where the page itself says what the numbers under the nodes are. */
  readonly hasKey?: boolean;
}

export function PaperNetwork({ project, layout, width, height, hasKey = true, ...props }: PaperNetworkProps) {
  const geometry = shrunkGeometry(project, layout, { width, height });
  return (
    <div style={{ zoom: Math.min(width / geometry.width, height / geometry.height) }}>
      <NetworkSvg {...props} geometry={hasKey ? geometry : { ...geometry, key: undefined }} />
    </div>
  );
}

export function PaperSchedule({ width, height, scene, horizon, footer, ...options }: PaperScheduleProps) {
  const geometry = scheduleGeometry(scene, { width, height, ...options });
  const zoom = Math.min(1, height / geometry.height);
  const layer = { scene, geometry, x: timeScale(geometry, width / zoom, horizon ?? scene.plan.makespan) };
  return (
    <div style={{ zoom }}>
      <ScheduleSvg {...layer} />
      {footer?.(layer)}
    </div>
  );
}

interface PaperScheduleProps extends GeometryOptions {
  readonly scene: ScheduleScene;
  readonly horizon?: number;
  /** Draws under the chart on its scales, outside `height`. */
  readonly footer?: (layer: LayerProps) => ReactNode;
}
