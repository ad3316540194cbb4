import { IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { useSize } from '@app/ui/use-size';
import { clamp, sumOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import clsx from 'clsx';
import { ChartNoAxesGantt } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { glides } from '../activity-mark';
import { ChartTable } from '../ChartTable';
import { Marks } from '../Marks';
import { useWhole } from '../use-whole';
import { useZoom, type ZoomLink } from '../zoom/use-zoom';
import { ZoomTools } from '../zoom/ZoomTools';
import { timeLabelMarks } from './axis-marks';
import { AXIS_HEIGHT, type GanttStyle, scheduleGeometry, timeScale } from './geometry';
import { ScheduleSvg } from './ScheduleSvg';
import type { LayerProps, ScheduleScene } from './scene';
import { scheduleTables } from './tables';
import { linearScale } from './time-scale';

interface SchedulePanelProps {
  readonly scene: ScheduleScene;
  readonly title?: string;
  readonly heading?: ReactNode;
  readonly note?: ReactNode;
  readonly zoomLink?: ZoomLink;
  readonly tools?: ReactNode;
  /** The end of the time axis. By default the makespan. */
  readonly horizon?: number;
  /** The time and the activity to keep in sight. */
  readonly current?: { readonly time: number; readonly activity?: number };
  /** Draws more on the chart's own scales. */
  readonly overlay?: (layer: LayerProps) => ReactNode;
  readonly className?: string;
}

/** Below this mean width in pixels, bars lose their labels, so the chart opens zoomed in. */
const READABLE_BAR = 24;

export function SchedulePanel({
  scene,
  title = 'Schedule',
  heading,
  note,
  zoomLink,
  tools,
  horizon = scene.plan.makespan,
  current,
  overlay,
  className,
}: SchedulePanelProps) {
  const { plan } = scene;
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [style, setStyle] = useState<GanttStyle>();
  const [following, setFollowing] = useState(true);
  const geometry = useMemo(() => scheduleGeometry(scene, { ...size, style }), [scene, size, style]);

  // The zoom is measured against the critical path, so that it holds still while the time axis grows.
  const { activities } = plan.project;
  const base = Math.max(1, criticalPath(plan.project).length);
  const fitScale = base / Math.max(1, horizon);
  const meanBar = (size.width * sumOf(activities, ({ duration }) => duration)) / activities.length / base;
  const readableScale = meanBar > 0 && meanBar * fitScale < READABLE_BAR * 0.7 ? READABLE_BAR / meanBar : fitScale;
  const zoom = useZoom(box, {
    viewport: size,
    content: { width: size.width / fitScale, height: 0 },
    fitScale,
    readableScale,
    maxScale: readableScale * 64,
    link: zoomLink,
    smooth: glides(plan.project),
  });
  // The margins take no part in the zoom, so time 0 stays at the left edge.
  const { k, x: shift } = zoom.transform;
  const { isFitted, reveal } = zoom;
  const x = useMemo(() => {
    const whole = timeScale(geometry, size.width, horizon);
    const from = ((-shift / (size.width || 1)) * base) / k;
    return isFitted ? whole : linearScale([from, from + base / k], whole.range());
  }, [geometry, size.width, horizon, base, isFitted, k, shift]);

  const { time, activity } = current ?? {};
  useEffect(() => {
    if (following && time !== undefined) reveal((time / base) * size.width);
  }, [following, time, base, size.width, reveal]);
  const scrolls = geometry.height > size.height + 1;
  const currentTop = scrolls && activity !== undefined ? geometry.rowTop(activity) : undefined;
  useEffect(() => {
    if (following && currentTop !== undefined) box.current?.scrollTo({ top: currentTop - size.height / 3 });
  }, [following, currentTop, size.height]);

  // An export is not bound by the panel, so it takes the room that the labels need.
  const wholeLayer = () => {
    const width = Math.max(size.width, 640) * clamp(readableScale / fitScale, 1, 4);
    const height = Math.max(size.height, Math.min(plan.laneCount, 60) * 20 + plan.project.resources.length * 130);
    const roomy = scheduleGeometry(scene, { width, height, style: geometry.style });
    return { scene, geometry: roomy, x: timeScale(roomy, width, horizon) };
  };
  const layer = useWhole() ? wholeLayer() : { scene, geometry, x };
  return (
    <Panel
      {...{ title, heading, note, className }}
      tools={
        <>
          <ZoomTools subject="schedule" zoom={zoom} following={following} onFollow={setFollowing} />
          <IconButton
            icon={ChartNoAxesGantt}
            label="A row for each activity"
            look="quiet"
            aria-pressed={geometry.style === 'rows'}
            onClick={() => setStyle(geometry.style === 'rows' ? 'lanes' : 'rows')}
          />
          <ChartTable subject="schedule" tables={() => scheduleTables(scene)} />
          {tools}
        </>
      }
    >
      <div className="relative min-h-0 flex-1">
        <div
          ref={box}
          tabIndex={scrolls || !zoom.isFitted ? 0 : undefined}
          className={clsx(
            'absolute inset-0 overflow-x-hidden rounded-b-xl -outline-offset-2 contain-strict',
            scrolls ? 'overflow-y-auto' : 'overflow-y-hidden',
            !zoom.isFitted && 'cursor-grab',
          )}
        >
          {size.width > 0 && (
            <ScheduleSvg onScreen {...layer}>
              {overlay?.(layer)}
            </ScheduleSvg>
          )}
          {scrolls && (
            <svg
              aria-hidden
              className="chart sticky bottom-0 bg-panel"
              width={x.range()[1] + geometry.right}
              height={AXIS_HEIGHT}
              style={{ marginTop: -AXIS_HEIGHT }}
            >
              <Marks marks={timeLabelMarks({ scene: { plan }, geometry, x }, 0)} />
            </svg>
          )}
        </div>
      </div>
    </Panel>
  );
}
