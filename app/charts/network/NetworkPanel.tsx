import { Panel } from '@app/ui/Panel';
import { useSize } from '@app/ui/use-size';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { ActivityState } from '../activity-mark';
import { ChartTable } from '../ChartTable';
import { useWhole } from '../use-whole';
import { useZoom } from '../zoom/use-zoom';
import { ZoomTools } from '../zoom/ZoomTools';
import { networkGeometry } from './geometry';
import type { NetworkLayout } from './layout';
import { NetworkSvg } from './NetworkSvg';
import { isSmall, type NodeStyle } from './node-style';
import type { Painter } from './painter';
import { networkTable } from './table';

interface NetworkPanelProps {
  readonly title?: string;
  readonly project: Project;
  /** Undefined while it is being worked out. */
  readonly layout: NetworkLayout | undefined;
  readonly states?: readonly ActivityState[];
  /** The states to explain under the heading, with their words. */
  readonly legend?: Partial<Record<ActivityState, string>>;
  /** The activity to keep in sight. */
  readonly current?: number;
  readonly pointed?: number;
  readonly painter?: Painter;
  /** Told which of the painter's styles is drawn. */
  readonly onStyle?: (style: NodeStyle) => void;
  readonly onPick?: (activity: number) => void;
  readonly tools?: ReactNode;
  readonly className?: string;
}

export function NetworkPanel({
  title = 'Network',
  project,
  layout,
  states,
  legend = {},
  current,
  pointed,
  painter,
  onStyle,
  onPick,
  tools,
  className,
}: NetworkPanelProps) {
  const box = useRef<HTMLDivElement>(null);
  const viewport = useSize(box);
  const styles = painter?.styles;
  const geometry = useMemo(
    () => layout && networkGeometry(project, layout, viewport, styles),
    [project, layout, viewport, styles],
  );
  useEffect(() => geometry && onStyle?.(geometry.style), [geometry, onStyle]);
  const content = geometry ?? viewport;
  const fitScale = Math.min(1, viewport.width / content.width, viewport.height / content.height) || 1;
  const zoom = useZoom(box, {
    viewport,
    content,
    fitScale,
    // A larger network that nearly fits is better seen whole.
    readableScale: fitScale > 0.7 && !isSmall(project) ? fitScale : 1,
    maxScale: 3,
    // Every frame of a smooth pan paints the whole network anew.
    smooth: isSmall(project),
  });
  const whole = useWhole();
  const [following, setFollowing] = useState(true);

  const { reveal } = zoom;
  const centre = geometry?.nodes[current ?? project.activities.length];
  useEffect(() => {
    if (following && centre) reveal(centre.x, centre.y);
  }, [following, centre, reveal]);

  const pick = ({ target }: MouseEvent) => {
    const key = (target as Element).closest('[data-activity]')?.getAttribute('data-activity');
    if (key) onPick?.(Number(key));
  };

  return (
    <Panel
      title={title}
      // On a slide, a small network's legend takes the place of the title and the tools.
      className={clsx(className, isSmall(project) && 'presenting:[&_h2]:sr-only presenting:[&_.control]:hidden')}
      note={<Legend legend={legend} />}
      noteClassName="max-sm:order-last max-sm:basis-full"
      tools={
        <>
          <ZoomTools subject="network" zoom={zoom} following={following} onFollow={setFollowing} />
          <ChartTable subject="network" tables={() => [networkTable(project, states, legend)]} />
          {tools}
        </>
      }
    >
      {/* biome-ignore lint/a11y: the eligible set offers the same choices as buttons */}
      <div
        ref={box}
        onClick={pick}
        tabIndex={zoom.isFitted ? undefined : 0}
        className={clsx(
          'relative min-h-0 flex-1 overflow-hidden rounded-b-xl -outline-offset-2 contain-strict *:absolute',
          !zoom.isFitted && 'cursor-grab',
          onPick && '[&_[data-state=eligible]]:cursor-pointer',
        )}
      >
        {geometry ? (
          <NetworkSvg
            {...{ geometry, states, painter }}
            {...(!whole && { viewport, transform: zoom.transform })}
            focus={pointed ?? (isSmall(project) ? undefined : current)}
          />
        ) : (
          <p className="inset-0 grid place-items-center text-faint">Laying out the network…</p>
        )}
        {layout?.dense && (
          <p className="pointer-events-none right-3 bottom-1 rounded bg-panel/85 px-1 text-xs text-faint">
            Arcs are drawn for the current activity only
          </p>
        )}
      </div>
    </Panel>
  );
}

function Legend({ legend }: Required<Pick<NetworkPanelProps, 'legend'>>) {
  return (
    <ul className="flex flex-wrap gap-x-3 text-xs sm:justify-end presenting:justify-center presenting:gap-x-2">
      {Object.entries(legend).map(([state, words]) => (
        <li key={state} className="flex items-center gap-1">
          <svg aria-hidden className="chart" width={14} height={14} viewBox="-10 -10 20 20">
            <g className="dummy" data-state={state}>
              {state === 'chosen' && <circle className="ring" r={9} />}
              <circle className="shape" r={state === 'chosen' ? 5 : 7.5} />
            </g>
          </svg>
          {words}
        </li>
      ))}
    </ul>
  );
}
