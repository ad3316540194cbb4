import { networkGeometry } from '@app/charts/network/geometry';
import { NetworkSvg, type NetworkSvgProps } from '@app/charts/network/NetworkSvg';
import { type GeometryOptions, scheduleGeometry, timeScale } from '@app/charts/schedule/geometry';
import { ScheduleSvg } from '@app/charts/schedule/ScheduleSvg';
import type { ScheduleScene } from '@app/charts/schedule/scene';
import type { Size } from '@app/ui/use-size';

// Paper cannot scroll, so a chart that needs more than its room is shrunk.

export function PaperNetwork({ width, height, ...props }: Size & Omit<NetworkSvgProps, 'geometry'>) {
  const natural = networkGeometry(props.project, props.layout, { width, height });
  const zoom = Math.min(width / natural.width, height / natural.height);
  const geometry = networkGeometry(props.project, props.layout, { width: width / zoom, height: height / zoom });
  return (
    <div style={{ zoom: Math.min(width / geometry.width, height / geometry.height) }}>
      <NetworkSvg {...props} geometry={geometry} />
    </div>
  );
}

export function PaperSchedule({ width, height, scene, horizon, ...options }: PaperScheduleProps) {
  const geometry = scheduleGeometry(scene, { width, height, ...options });
  const zoom = Math.min(1, height / geometry.height);
  return (
    <div style={{ zoom }}>
      <ScheduleSvg
        scene={scene}
        geometry={geometry}
        x={timeScale(geometry, width / zoom, horizon ?? scene.plan.makespan)}
      />
    </div>
  );
}

interface PaperScheduleProps extends GeometryOptions {
  readonly scene: ScheduleScene;
  readonly horizon?: number;
}
