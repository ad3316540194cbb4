import type { Size } from '@app/ui/use-size';
import type { Project } from '@core/project/model';
import { type ZoomTransform, zoomIdentity } from 'd3';
import { memo, useId, useMemo } from 'react';
import { type ActivityState, activityMark, activityTitle, fitText, glides } from '../activity-mark';
import { arcPath, type NetworkGeometry } from './geometry';
import type { LayoutArc, NetworkLayout } from './layout';

export interface NetworkSvgProps {
  readonly project: Project;
  readonly layout: NetworkLayout;
  readonly geometry: NetworkGeometry;
  /** Without states, every activity is drawn in its colour. */
  readonly states?: readonly ActivityState[];
  /** The activity whose arcs stand out. */
  readonly focus?: number;
  readonly viewport?: Size;
  readonly transform?: ZoomTransform;
}

const MAX_FOCUS_ARCS = 400;

export function NetworkSvg({
  project,
  layout,
  geometry,
  states,
  focus,
  viewport = geometry,
  transform = zoomIdentity,
}: NetworkSvgProps) {
  const id = useId();
  const count = project.activities.length;
  const inSight = (node: number) => {
    const [x, y] = transform.apply([geometry.centres[node].x, geometry.centres[node].y]);
    return count < 200 || (x > -80 && y > -40 && x < viewport.width + 80 && y < viewport.height + 40);
  };
  const focusArcs = useMemo(
    () => layout.arcs.filter(({ from, to }) => from === focus || to === focus).slice(0, MAX_FOCUS_ARCS),
    [layout, focus],
  );
  const unfinished = states?.some((state) => state === 'waiting' || state === 'eligible' || state === 'blocked');
  const arrow = geometry.radius > 13 ? 9 : 6;

  return (
    <svg
      className="chart"
      data-glide={glides(project) ? '' : undefined}
      width={viewport.width}
      height={viewport.height}
      role="img"
      aria-label={`Network of ${project.name}`}
    >
      <defs>
        {(['arc', 'accent'] as const).map((colour) => (
          <marker
            key={colour}
            id={id + colour}
            viewBox="0 0 10 10"
            refX={9}
            refY={5}
            markerWidth={arrow}
            markerHeight={arrow}
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 0.8L10 5L0 9.2z" fill={`var(--color-${colour})`} />
          </marker>
        ))}
      </defs>
      <g transform={transform.toString()}>
        {!layout.dense && <Arcs arcs={layout.arcs} geometry={geometry} marker={`${id}arc`} />}
        <g className="[&_.arc]:stroke-accent [&_.arc]:stroke-[1.6]">
          <Arcs arcs={focusArcs} geometry={geometry} marker={`${id}accent`} />
        </g>
        <Dummy node={count} caption="start" geometry={geometry} />
        <Dummy node={count + 1} caption="end" geometry={geometry} state={unfinished ? 'waiting' : undefined} />
        {project.activities.map(
          ({ id }, j) =>
            inSight(j) && <ActivityNode key={id} project={project} node={j} geometry={geometry} state={states?.[j]} />,
        )}
      </g>
    </svg>
  );
}

const Arcs = memo(
  ({ arcs, geometry, marker }: { arcs: readonly LayoutArc[]; geometry: NetworkGeometry; marker: string }) =>
    arcs.map((arc) => (
      <path key={`${arc.from} ${arc.to}`} className="arc" d={arcPath(geometry, arc)} markerEnd={`url(#${marker})`} />
    )),
);

interface NodeProps {
  readonly node: number;
  readonly geometry: NetworkGeometry;
  readonly state?: ActivityState;
}

function NodeShape({ node, geometry: { halfWidths, radius, labels, fontSize }, state }: NodeProps) {
  const pill = (grow: number) => ({
    x: -halfWidths[node] - grow,
    y: -radius - grow,
    width: 2 * (halfWidths[node] + grow),
    height: 2 * (radius + grow),
    rx: radius + grow,
  });
  return (
    <>
      {state === 'chosen' && <rect className="ring" {...pill(radius > 13 ? 5 : 3.5)} />}
      <rect className="shape" {...pill(0)} />
      <text className="label" dy="0.36em" fontSize={fontSize}>
        {labels[node]}
      </text>
    </>
  );
}

const translate = ({ node, geometry: { centres } }: NodeProps) => `translate(${centres[node].x} ${centres[node].y})`;

function Dummy({ caption, ...props }: NodeProps & { caption: string }) {
  return (
    <g className="dummy" data-state={props.state} transform={translate(props)}>
      <NodeShape {...props} />
      <text y={props.geometry.radius + 15} textAnchor="middle" className="halo">
        {caption}
      </text>
    </g>
  );
}

const ActivityNode = memo(({ project, ...props }: NodeProps & { project: Project }) => {
  const {
    node,
    geometry: { radius, captionLines, columnWidth },
    state,
  } = props;
  const activity = project.activities[node];
  const amounts = [activity.duration, activity.demands.join(', ')].filter((part) => part !== '').join(' / ');
  const captions = [activity.name, amounts].filter(Boolean).slice(0, captionLines);
  return (
    <g {...activityMark(node)} data-state={state} transform={translate(props)}>
      <title>{`${activityTitle(activity)} · ${amounts}${state ? ` · ${state}` : ''}`}</title>
      <NodeShape {...props} />
      {captions.map((caption, row) => (
        <text
          key={caption}
          y={radius + (radius > 17 ? 18 : 13) + row * 13}
          textAnchor="middle"
          className="halo"
          fill="var(--color-soft)"
        >
          {fitText(caption, columnWidth + 4, 12)}
        </text>
      ))}
    </g>
  );
});
