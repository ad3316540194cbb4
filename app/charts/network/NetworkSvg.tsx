import type { Size } from '@app/ui/use-size';
import { range } from '@core/numbers';
import { memo, useMemo } from 'react';
import type { ActivityState } from '../activity-mark';
import { offerMarks } from '../drawing';
import { Marks } from '../Marks';
import { IDENTITY, type Transform } from '../zoom/transform';
import type { NetworkGeometry } from './geometry';
import { arcMarks, focusMarks, keyMarks, networkMarks, nodeMarks, stateOf } from './network-marks';
import type { Painter } from './painter';

export interface NetworkSvgProps {
  readonly geometry: NetworkGeometry;
  /** Without states, every activity is drawn in its colour. */
  readonly states?: readonly ActivityState[];
  /** The activity whose arcs stand out. */
  readonly focus?: number;
  readonly painter?: Painter;
  readonly viewport?: Size;
  readonly transform?: Transform;
}

/** From this many nodes on, only those in sight are drawn. */
const MANY_NODES = 100;

export function NetworkSvg({
  geometry,
  states,
  focus,
  painter,
  viewport = geometry,
  transform = IDENTITY,
}: NetworkSvgProps) {
  const fixed = useMemo(() => [...arcMarks(geometry), ...keyMarks(geometry)], [geometry]);
  const focused = useMemo(() => painter?.arcMarks(geometry) ?? focusMarks(geometry, focus), [geometry, focus, painter]);
  const inSight = useMemo(() => {
    const [left, top] = [-transform.x / transform.k, -transform.y / transform.k];
    const [right, bottom] = [left + viewport.width / transform.k, top + viewport.height / transform.k];
    const { nodes } = geometry;
    return range(nodes.length).filter((node) => {
      const { x, y, width } = nodes[node];
      return nodes.length < MANY_NODES || (x > left - width && x < right + width && y > top - 60 && y < bottom + 40);
    });
  }, [geometry, transform, viewport]);

  // Drawn whole, as for an export, a painted network has its key under it.
  const drawing = viewport === geometry ? painter?.drawing(geometry) : undefined;

  return (
    <svg
      ref={offerMarks(
        () => painter?.drawing(geometry) ?? { ...geometry, marks: networkMarks(geometry, states, focus) },
      )}
      className="chart"
      width={viewport.width}
      height={(drawing ?? viewport).height}
      role="img"
      aria-label={`Network of ${geometry.project.name}`}
    >
      {drawing ? (
        <Marks marks={drawing.marks} />
      ) : (
        <g transform={`translate(${transform.x},${transform.y}) scale(${transform.k})`}>
          <Marks marks={fixed} />
          <Marks marks={focused} />
          {inSight.map((node) =>
            painter ? (
              <PaintedNode key={node} {...{ geometry, node, painter }} />
            ) : (
              <NetworkNode key={node} geometry={geometry} node={node} state={stateOf(geometry, node, states)} />
            ),
          )}
        </g>
      )}
    </svg>
  );
}

interface NodeProps {
  readonly geometry: NetworkGeometry;
  readonly node: number;
  readonly state?: ActivityState;
}

const NetworkNode = memo(({ geometry, node, state }: NodeProps) => <Marks marks={nodeMarks(geometry, node, state)} />);

const PaintedNode = memo(
  ({ geometry, node, painter }: NodeProps & { painter: Painter }) => (
    <Marks marks={painter.nodeMarks(geometry, node)} />
  ),
  (before, { geometry, node, painter }) =>
    before.geometry === geometry && before.painter.stateOf(node) === painter.stateOf(node),
);
