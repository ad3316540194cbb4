import { IconButton } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { useSize } from '@app/ui/use-size';
import { sumOf } from '@core/numbers';
import clsx from 'clsx';
import { ChartNoAxesGantt } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { glides } from '../activity-mark';
import { ChartTable } from '../ChartTable';
import { useWhole } from '../use-whole';
import { useZoom, type ZoomLink } from '../use-zoom';
import { ZoomTools } from '../ZoomTools';
import { AXIS_HEIGHT, type GanttStyle, RIGHT_MARGIN, scheduleGeometry } from './geometry';
import { ScheduleSvg, TimeLabels, timeScale } from './ScheduleSvg';
import type { LayerProps, ScheduleScene } from './scene';
import { scheduleTables } from './tables';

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
  readonly showsAttempts?: boolean;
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
  showsAttempts,
  overlay,
  className,
}: SchedulePanelProps) {
  const { plan } = scene;
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [style, setStyle] = useState<GanttStyle>();
  const [following, setFollowing] = useState(true);
  const geometry = useMemo(
    () => scheduleGeometry(plan, { ...size, style, showsAttempts }),
    [plan, size, style, showsAttempts],
  );
  const whole = useMemo(() => timeScale(geometry, size.width, horizon), [geometry, size.width, horizon]);

  const { activities } = plan.project;
  const meanBar = whole(sumOf(activities, ({ duration }) => duration) / activities.length) - whole(0);
  // Whole powers of two, so that the zoom is not reset by each batch of a run that is still arriving.
  const readableScale =
    meanBar > READABLE_BAR * 0.7 || meanBar <= 0 ? 1 : 2 ** Math.ceil(Math.log2(READABLE_BAR / meanBar));
  const zoom = useZoom(box, {
    viewport: size,
    content: size,
    fitScale: 1,
    readableScale,
    maxScale: readableScale * 64,
    link: zoomLink,
    smooth: glides(plan.project),
  });
  // The margins take no part in the zoom, so time 0 stays at the left edge.
  const x = useMemo(() => {
    const { k, x: shift } = zoom.transform;
    const [, end] = whole.domain();
    const from = ((-shift / (size.width || 1)) * end) / k;
    return whole.copy().domain([from, from + end / k]);
  }, [zoom.transform, whole, size.width]);

  const { reveal } = zoom;
  const { time, activity } = current ?? {};
  useEffect(() => {
    if (following && time !== undefined) reveal((time / Math.max(1, horizon)) * size.width);
  }, [following, time, horizon, size.width, reveal]);
  useEffect(() => {
    if (following && activity !== undefined && geometry.style === 'rows')
      box.current?.scrollTo({ top: geometry.rowTop(activity) - size.height / 3 });
  }, [following, activity, geometry, size.height]);

  // An export is not bound by the panel, so it takes the room that the labels need.
  const wholeLayer = () => {
    const width = Math.max(size.width, 640) * Math.min(readableScale, 4);
    const height = Math.max(size.height, Math.min(plan.laneCount, 60) * 20 + plan.blocks.length * 130);
    const roomy = scheduleGeometry(plan, { width, height, style: geometry.style, showsAttempts });
    return { scene, geometry: roomy, x: timeScale(roomy, width, horizon) };
  };
  const layer = useWhole() ? wholeLayer() : { scene, geometry, x };
  const scrolls = geometry.height > size.height + 1;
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
          {size.width > 0 && <ScheduleSvg {...layer}>{overlay?.(layer)}</ScheduleSvg>}
          {scrolls && (
            <svg
              aria-hidden
              className="chart sticky bottom-0 bg-panel"
              width={x.range()[1] + RIGHT_MARGIN}
              height={AXIS_HEIGHT}
              style={{ marginTop: -AXIS_HEIGHT }}
            >
              <TimeLabels x={x} top={0} />
            </svg>
          )}
        </div>
      </div>
    </Panel>
  );
}
