import { DrawingSvg } from '@app/charts/DrawingSvg';
import { useSize } from '@app/ui/use-size';
import clsx from 'clsx';
import { useRef } from 'react';
import { drawWindows } from './window-marks';
import type { WindowScene } from './window-scene';
import './windows.css';

interface WindowChartProps {
  readonly scene: WindowScene;
  readonly label: string;
  readonly className?: string;
}

/** On a phone the page scrolls, so the chart takes the height that its rows need. */
const phoneHeight = ({ rows, keyed }: WindowScene) => 70 + 22 * (keyed ? Math.min(rows.length, 12) : rows.length);

/** Time windows that fill their box. */
export function WindowChart({ scene, label, className }: WindowChartProps) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const drawing = size.width > 0 && drawWindows(scene, size);
  return (
    <div
      ref={box}
      data-glide={scene.keyed ? '' : undefined}
      style={{ minHeight: phoneHeight(scene) }}
      className={clsx('relative min-w-0 tabular-nums *:absolute desk:min-h-0! presenting:min-h-0!', className)}
    >
      {drawing && <DrawingSvg {...{ drawing, label }} />}
    </div>
  );
}
