import { formatNumber } from '@core/text';
import { scaleLinear } from 'd3';
import { type ReactNode, useId } from 'react';
import { glides, textWidth } from '../activity-mark';
import { GanttAttempts, GanttBars, GanttRowLabels } from './Gantt';
import type { ScheduleGeometry } from './geometry';
import { Profile } from './Profile';
import { inWindow, type LayerProps, type TimeMarker, type TimeScale } from './scene';

export function timeScale({ left, right }: ScheduleGeometry, width: number, horizon: number): TimeScale {
  return scaleLinear([0, Math.max(1, horizon)], [left, Math.max(left + 1, width - right)]);
}

/** The Gantt chart above one profile per resource. `children` are drawn on top, on the same scales. */
export function ScheduleSvg({ label, children, ...layer }: LayerProps & { label?: string; children?: ReactNode }) {
  const {
    scene: { plan, markers = [] },
    geometry,
    x,
  } = layer;
  const id = useId();
  const [left, right] = x.range();
  const clip = `url(#${id}clip)`;
  return (
    <svg
      className="chart"
      data-glide={glides(plan.project) ? '' : undefined}
      width={right + geometry.right}
      height={geometry.height}
      role={geometry.bare ? 'none' : 'img'}
      aria-hidden={geometry.bare || undefined}
      aria-label={label ?? `Gantt chart and resource profiles of ${plan.project.name}`}
    >
      <defs>
        <clipPath id={`${id}clip`}>
          <rect x={left - 8} width={right - left + 16} height={geometry.height} />
        </clipPath>
        <pattern id={`${id}hatch`} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width={6} height={6} fill="var(--color-bad-tint)" fillOpacity={0.55} />
          <rect width={2} height={6} fill="var(--color-bad)" fillOpacity={0.65} />
        </pattern>
      </defs>
      {!geometry.bare &&
        timeTicks(x).map((time) => (
          <line
            key={time}
            className="grid-line"
            x1={x(time)}
            x2={x(time)}
            y1={geometry.gantt.top}
            y2={geometry.axisTop}
          />
        ))}
      {!geometry.bare && (
        <TimeLabels x={x} top={geometry.axisTop} clock={markers.find(({ kind }) => kind === 'clock')?.time} />
      )}
      <GanttRowLabels project={plan.project} geometry={geometry} />
      <g clipPath={clip}>
        <GanttAttempts {...layer} />
        {geometry.gantt.height > 0 && <GanttBars {...layer} />}
      </g>
      {geometry.profiles.map((band) => (
        <Profile key={band.resource} {...layer} band={band} hatch={`url(#${id}hatch)`} clip={clip} />
      ))}
      {markers.map(
        (marker) =>
          inWindow(x, marker.time, marker.time) && (
            <Marker key={marker.kind === 'cut' ? marker.time : marker.kind} marker={marker} geometry={geometry} x={x} />
          ),
      )}
      <g clipPath={clip}>{children}</g>
    </svg>
  );
}

function timeTicks(x: TimeScale): number[] {
  const [left, right] = x.range();
  const spacing = textWidth(formatNumber(Math.round(x.domain()[1])), 12) + 22;
  return x.ticks(Math.max(2, (right - left) / spacing)).filter(Number.isInteger);
}

/** Leaves out the labels that the clock's badge would cover in part. */
export function TimeLabels({ x, top, clock }: { x: TimeScale; top: number; clock?: number }) {
  const clear = (time: number) => clock === undefined || Math.abs(x(time) - x(clock)) > 36;
  return timeTicks(x)
    .filter(clear)
    .map((time) => (
      <text key={time} x={x(time)} y={top + 16} textAnchor="middle">
        {formatNumber(time)}
      </text>
    ));
}

const MARKER_COLOURS = {
  clock: 'var(--color-accent)',
  goal: 'var(--color-good)',
  bound: 'var(--color-soft)',
  makespan: 'var(--color-accent)',
  cut: 'var(--color-accent)',
};

function Marker({ marker: { time, label, kind }, geometry, x }: Omit<LayerProps, 'scene'> & { marker: TimeMarker }) {
  const colour = MARKER_COLOURS[kind];
  const width = textWidth(label, 12) + 10;
  const flipped = x(time) + width > x.range()[1];
  return (
    <g className="glide" data-marker={kind} pointerEvents="none" style={{ transform: `translate(${x(time)}px, 0)` }}>
      <line
        y2={kind === 'clock' ? geometry.axisTop + 3 : geometry.gantt.top + geometry.gantt.height}
        stroke={colour}
        strokeWidth={1.5}
        strokeOpacity={0.75}
        strokeDasharray={kind === 'clock' ? undefined : '3 3'}
      />
      {kind === 'clock' ? (
        <>
          <rect x={-width / 2} y={geometry.axisTop + 3} width={width} height={17} rx={8.5} fill={colour} />
          <text y={geometry.axisTop + 16} textAnchor="middle" fontWeight={600} fill="var(--color-on-accent)">
            {label}
          </text>
        </>
      ) : (
        <text
          x={flipped ? -5 : 5}
          y={geometry.gantt.top + (geometry.style === 'rows' ? 10 : geometry.gantt.height - 3)}
          textAnchor={flipped ? 'end' : 'start'}
          className="halo"
          fill={colour}
        >
          {label}
        </text>
      )}
    </g>
  );
}
