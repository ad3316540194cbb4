import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { isSmall } from '@app/charts/network/node-style';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { longestId } from '@app/charts/schedule/geometry';
import { useSize } from '@app/ui/use-size';
import type { Project } from '@core/project/model';
import { type ReactNode, useRef } from 'react';
import { CARD, PITCH } from './positions';

/** What the panel's heading and the canvas's margins leave of the room. */
const CANVAS_SHARE = 0.88;

/** The canvas, or a picture of the network if long ids would run out of their cards. The picture can fold to fit. */
export function SlideNetwork({ project, canvas }: { project: Project; canvas: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const layout = useNetworkLayout(project);
  // The canvas has no columns for the dummies.
  const zoom =
    layout && CANVAS_SHARE * Math.min(width / ((layout.columns - 2) * PITCH.x), height / (layout.rows * PITCH.y));
  const isCrowded = zoom && isSmall(project) && longestId(project) > zoom * CARD.width;
  return (
    <div ref={box} className="flex min-h-0 flex-1 flex-col">
      {isCrowded ? <NetworkPanel {...{ project, layout }} className="flex-1" /> : canvas}
    </div>
  );
}
