import { NetworkPanel } from '@app/charts/network/NetworkPanel';
import { isSmall } from '@app/charts/network/node-style';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { longestId } from '@app/charts/schedule/geometry';
import { useSize } from '@app/ui/use-size';
import type { Project } from '@core/project/model';
import { type ReactNode, useRef } from 'react';

/** The share of the canvas's width that cards take. The rest is margins and arcs. */
const CARD_SHARE = 0.75;

/** The canvas, or a picture of the network if long ids would run out of their cards. The picture can fold to fit. */
export function SlideNetwork({ project, canvas }: { project: Project; canvas: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  const { width } = useSize(box);
  const layout = useNetworkLayout(project);
  // The canvas has no columns for the dummies.
  const isCrowded = layout && isSmall(project) && (layout.columns - 2) * longestId(project) > width * CARD_SHARE;
  return (
    <div ref={box} className="flex min-h-0 flex-1 flex-col">
      {width > 0 && isCrowded ? <NetworkPanel {...{ project, layout }} className="flex-1" /> : canvas}
    </div>
  );
}
