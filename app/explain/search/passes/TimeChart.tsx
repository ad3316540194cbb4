import { useSize } from '@app/ui/use-size';
import { clamp } from '@core/numbers';
import { formatNumber } from '@core/text';
import { scaleLinear } from 'd3';
import { type ReactNode, useRef } from 'react';

export interface TimeLine {
  readonly time: number;
  readonly label?: string;
  readonly color: string;
  readonly dashed?: boolean;
}

export interface PlotArea {
  readonly x: (time: number) => number;
  readonly top: number;
  readonly bottom: number;
}

interface TimeChartProps {
  readonly label: string;
  readonly horizon: number;
  readonly lines?: readonly TimeLine[];
  readonly children: (area: PlotArea) => ReactNode;
}

const MARGIN = { top: 18, bottom: 18, side: 12 };
const LETTER_WIDTH = 7.2;

/** A time axis that fills the room it is given, with labelled vertical lines over its content. */
export function TimeChart({ label, horizon, lines = [], children }: TimeChartProps) {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const x = scaleLinear([0, horizon || 1], [MARGIN.side, width - MARGIN.side]);
  const bottom = height - MARGIN.bottom;
  // A label that would cover an earlier one is left out.
  const taken: [from: number, to: number][] = [];
  const labelAt = ({ time, label: text }: TimeLine) => {
    if (!text) return undefined;
    const half = (text.length * LETTER_WIDTH) / 2;
    const centre = clamp(x(time), half, width - half);
    if (taken.some(([from, to]) => centre + half > from && centre - half < to)) return undefined;
    taken.push([centre - half, centre + half]);
    return centre;
  };
  return (
    <div ref={box} className="relative min-h-44 min-w-0 flex-1 desk:min-h-0">
      {width > 0 && height > MARGIN.top + MARGIN.bottom && (
        <svg role="img" aria-label={label} width={width} height={height} className="chart absolute inset-0">
          {x
            .ticks(width / 60)
            .filter(Number.isInteger)
            .map((time) => (
              <g key={time} transform={`translate(${x(time)})`}>
                <line className="grid-line" y1={MARGIN.top} y2={bottom} />
                <text y={height - 3} textAnchor="middle" fontSize={11}>
                  {formatNumber(time)}
                </text>
              </g>
            ))}
          <line className="axis-line" x1={x(0)} x2={width - MARGIN.side} y1={bottom} y2={bottom} />
          {children({ x, top: MARGIN.top, bottom })}
          {lines.map((line) => {
            const { time, color, dashed } = line;
            const centre = labelAt(line);
            return (
              <g key={`${time} ${line.label} ${color}`}>
                <path
                  d={`M${x(time)} ${MARGIN.top - 3}V${bottom}`}
                  stroke={color}
                  strokeWidth={1.5}
                  strokeDasharray={dashed ? '4 3' : undefined}
                />
                {centre !== undefined && (
                  <text x={centre} y={11} textAnchor="middle" fill={color} fontWeight={600}>
                    {line.label}
                  </text>
                )}
              </g>
            );
          })}
        </svg>
      )}
    </div>
  );
}
