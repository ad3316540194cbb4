import { textWidth } from '@app/charts/activity-mark';
import { Marks } from '@app/charts/Marks';
import { FONT_SIZE } from '@app/charts/mark';
import { arcMark } from '@app/charts/schedule/arc-marks';
import { isShown } from '@app/charts/schedule/gantt-marks';
import { profileOf } from '@app/charts/schedule/profile-marks';
import type { LayerProps } from '@app/charts/schedule/scene';
import { isPlainLink } from '@core/project/links';
import { formatAmount, formatTime } from '@core/project/ticks';
import type { Difference } from '@core/project/variant';
import { shorten } from '@core/text';

const ACCENT = 'var(--color-accent)';
const BAND = { fill: ACCENT, fillOpacity: 0.1, stroke: ACCENT, strokeDasharray: '2 3' };

function Note({ x, y, end, children }: { x: number; y: number; end?: boolean; children: string }) {
  return (
    <text
      {...{ x, y }}
      dy="0.36em"
      textAnchor={end ? 'end' : 'start'}
      fill={ACCENT}
      fontWeight={600}
      stroke="var(--color-panel)"
      strokeWidth={3}
      strokeLinejoin="round"
      paintOrder="stroke"
    >
      {children}
    </text>
  );
}

/** Marks on one side's chart how its project differs from the other side's. */
export function DifferenceMarks({ differences, ...layer }: LayerProps & { differences: readonly Difference[] }) {
  const byActivity = new Map<number, Difference[]>();
  for (const difference of differences) {
    if (difference.kind === 'capacity') continue;
    const j = 'to' in difference ? difference.to : difference.activity;
    if (isShown(layer.scene, j)) byActivity.set(j, [...(byActivity.get(j) ?? []), difference]);
  }
  return (
    <g pointerEvents="none">
      {differences.map(
        (difference) =>
          difference.kind === 'capacity' && <CapacityBand key={difference.resource} {...layer} {...difference} />,
      )}
      {Array.from(byActivity, ([j, differences]) => (
        <ActivityNote key={j} {...layer} activity={j} differences={differences} />
      ))}
    </g>
  );
}

/** The units that only the larger capacity has. */
function CapacityBand({ resource, own, other, ...layer }: LayerProps & Difference & { kind: 'capacity' }) {
  const band = layer.geometry.profiles.find((band) => band.resource === resource);
  if (!band || own < other) return null;
  const { y } = profileOf(layer, band);
  const [left, right] = layer.x.range();
  return (
    <g data-difference="capacity">
      <rect x={left} y={y(own)} width={right - left} height={y(other) - y(own)} {...BAND} />
      <Note
        x={left + 3}
        y={y(own) + (layer.geometry.namesInMargin ? 0 : -8)}
      >{`${formatAmount(layer.scene.plan.project, own - other)} more`}</Note>
    </g>
  );
}

/** Says beside a bar what differs. A shorter bar is extended to the other's length, and an extra arc is stressed. */
function ActivityNote({
  activity: j,
  differences,
  ...layer
}: LayerProps & { activity: number; differences: readonly Difference[] }) {
  const { scene, geometry, x } = layer;
  const { project, starts } = scene.plan;
  const { duration } = project.activities[j];
  const otherDuration = differences.find((difference) => difference.kind === 'duration')?.other ?? duration;
  const noteOf = (difference: Difference) => {
    if (!('from' in difference)) return `takes ${formatTime(project, duration)}`;
    const from = shorten(project.activities[difference.from].id, 12);
    // The arc of any other link has its own label.
    if (difference.kind === 'link' && difference.own.length > 0)
      return difference.own.every(isPlainLink) ? `FS from ${from}` : '';
    return `${difference.kind === 'arc' && difference.present ? 'must' : 'need not'} wait for ${from}`;
  };
  const text = differences.map(noteOf).filter(Boolean).join(', ');
  const arcs = differences.flatMap((difference) =>
    'from' in difference &&
    project.activities[j].predecessors.includes(difference.from) &&
    isShown(scene, difference.from)
      ? [arcMark(layer, difference.from, j, 'current-arc')]
      : [],
  );
  const [start, finish, end] = [0, duration, Math.max(duration, otherDuration)].map((offset) => x(starts[j] + offset));
  const [top, height] = [geometry.rowTop(j), geometry.barHeight];
  const before = end + 8 + textWidth(text, FONT_SIZE) > x.range()[1];
  return (
    <g data-difference={project.activities[j].id}>
      <Marks marks={arcs} />
      {end > finish && <rect x={finish} y={top} width={end - finish} height={height} rx={3} {...BAND} />}
      {/* In a shared lane the note would lie on another activity's bar. */}
      {geometry.style === 'rows' && (
        <Note x={before ? start - 14 : end + 8} y={top + height / 2} end={before}>
          {text}
        </Note>
      )}
    </g>
  );
}
