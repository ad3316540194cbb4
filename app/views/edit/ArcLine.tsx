import type { Position } from '@core/project/model';
import type { Edge, EdgeProps } from '@xyflow/react';
import { type CSSProperties, memo } from 'react';
import { CARD } from './positions';

const TONES = { plain: 'arc', critical: 'ink', redundant: 'warn', cycle: 'bad', refused: 'bad', selected: 'accent' };

export type ArcKind = keyof typeof TONES;
export type ArcEdge = Edge<{ kind: ArcKind; via?: readonly Position[] }, 'arc'>;

const ARROW = 9;

/** A curve that is horizontal at both ends. An arc that runs backwards dips below the cards that it passes. */
function curve(from: Position, to: Position): string {
  const back = to.x < from.x - 10;
  const reach = back ? 90 : Math.max(16, (to.x - from.x) / 2);
  const dip = back && Math.abs(to.y - from.y) < CARD.height * 1.5 ? CARD.height * 1.4 : 0;
  return `C${from.x + reach} ${from.y + dip} ${to.x - reach} ${to.y + dip} ${to.x} ${to.y}`;
}

export const ArcLine = memo(({ sourceX, sourceY, targetX, targetY, selected, data }: EdgeProps<ArcEdge>) => {
  const kind = selected ? 'selected' : (data?.kind ?? 'plain');
  let end = { x: sourceX, y: sourceY };
  let path = `M${end.x} ${end.y}`;
  for (const { x, y } of data?.via ?? []) {
    path += `${curve(end, { x: x - CARD.width / 2, y })}h${CARD.width}`;
    end = { x: x + CARD.width / 2, y };
  }
  path += curve(end, { x: targetX - ARROW, y: targetY });
  return (
    <g style={{ '--tone': `var(--color-${TONES[kind]})` } as CSSProperties}>
      <path d={path} className="canvas-arc" data-kind={kind} />
      <path d={`M${targetX} ${targetY}l${-ARROW - 1} -4.5v9z`} fill="var(--tone)" />
      <path d={path} fill="none" stroke="transparent" strokeWidth={18} />
    </g>
  );
});
