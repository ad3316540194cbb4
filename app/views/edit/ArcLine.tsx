import type { Position } from '@core/project/model';
import type { Edge, EdgeProps } from '@xyflow/react';
import { type CSSProperties, memo } from 'react';
import { ARROW, arcPath } from './arc-path';

const TONES = { plain: 'arc', critical: 'ink', redundant: 'warn', cycle: 'bad', refused: 'bad', selected: 'accent' };

export type ArcKind = keyof typeof TONES;
export type ArcEdge = Edge<
  { kind: ArcKind; via?: readonly Position[]; label?: Position & { lines: readonly string[] } },
  'arc'
>;

export const ArcLine = memo(({ sourceX, sourceY, targetX, targetY, selected, data }: EdgeProps<ArcEdge>) => {
  const kind = selected ? 'selected' : (data?.kind ?? 'plain');
  const path = arcPath({ x: sourceX, y: sourceY }, { x: targetX, y: targetY }, data?.via);
  const label = data?.label;
  return (
    <g style={{ '--tone': `var(--color-${TONES[kind]})` } as CSSProperties}>
      <path d={path} className="canvas-arc" data-kind={kind} />
      <path d={`M${targetX} ${targetY}l${-ARROW - 1} -4.5v9z`} fill="var(--tone)" />
      <path d={path} fill="none" stroke="transparent" strokeWidth={18} />
      {label &&
        [...label.lines.entries()].map(([place, line]) => (
          <text
            key={place}
            className="canvas-arc-label"
            x={label.x}
            y={label.y}
            dy={`${0.36 + 1.2 * (place - (label.lines.length - 1) / 2)}em`}
          >
            {line}
          </text>
        ))}
    </g>
  );
});
