import { activityMark, fitText } from '@app/charts/activity-mark';
import { packBlocks } from '@app/charts/schedule/blocks';
import { usageSteps } from '@app/charts/schedule/usage';
import { maxOf } from '@core/numbers';
import type { Project, Starts } from '@core/project/model';
import { makespanOf } from '@core/schedule/schedule';
import type { Arc, Overload } from '@core/search/other/arc-network';
import { formatNumber } from '@core/text';
import { useId, useMemo } from 'react';
import { TimeChart } from '../passes/TimeChart';

interface OverloadProfileProps {
  readonly project: Project;
  readonly starts: Starts;
  readonly overload?: Overload;
  /** The arc that is about to be added. */
  readonly arc?: Arc;
}

/** Past this many holders, the profile is an outline with the overloaded set in front. */
const MAX_BLOCKS = 40;

/** One resource's profile, with the overloaded set lit and the move that the arc causes. */
export function OverloadProfile({ project, starts, overload, arc }: OverloadProfileProps) {
  const id = useId();
  const { activities, resources } = project;
  const resource = overload?.resource ?? 0;
  const { name, capacity } = resources[resource];
  const { blocks, steps, length } = useMemo(() => {
    const length = makespanOf(project, starts);
    const holds = project.activities
      .map(({ duration, holds }, activity) => ({
        activity,
        from: starts[activity],
        to: starts[activity] + duration,
        units: holds[resource],
      }))
      .filter(({ units }) => units > 0);
    const members = new Set([...(arc ? [arc.from, arc.to] : []), ...(overload?.members.slice(0, MAX_BLOCKS) ?? [])]);
    const set = holds.filter(({ activity }) => members.has(activity));
    const rest = holds.length > MAX_BLOCKS ? [] : holds.filter(({ activity }) => !members.has(activity));
    const steps = usageSteps(holds, 0, length);
    return { blocks: packBlocks([...set, ...rest], capacity), steps, length };
  }, [project, starts, resource, capacity, overload, arc]);
  const highest = maxOf(steps, ({ used }) => used, capacity * 1.15) || 1;
  // Later overloads of a large project would dwarf the one at hand, so its outline may run off the top.
  const peak = overload && activities.length > MAX_BLOCKS ? Math.min(highest, 1.5 * overload.used) : highest;
  // The activity may be drawn in pieces. Its outline is whole.
  const piece = arc && blocks.find(({ activity }) => activity === arc.to);
  const demand = arc ? activities[arc.to].holds[resource] : 0;
  const moved = piece && { from: starts[piece.activity], units: demand, bottom: Math.min(piece.bottom, peak - demand) };
  const movedTo = arc ? starts[arc.from] + activities[arc.from].duration : 0;
  const movedEnd = arc ? movedTo + activities[arc.to].duration : 0;
  const lines = overload
    ? [
        {
          time: overload.time,
          label: `${formatNumber(overload.used)} > ${formatNumber(capacity)}`,
          color: 'var(--color-bad)',
        },
      ]
    : [];

  return (
    <TimeChart
      label={`The use of ${name} in the early-start schedule`}
      horizon={Math.max(length, movedEnd)}
      lines={lines}
    >
      {({ x, top, bottom }) => {
        const y = (units: number) => bottom - ((bottom - top) * Math.min(units, peak)) / peak;
        const right = x(Math.max(length, movedEnd, 1));
        const outline = (floor: number) =>
          `M${x(0)} ${y(floor)}${steps.map(({ to, used }) => `V${y(Math.max(floor, used))}H${x(to)}`).join('')}V${y(floor)}Z`;
        return (
          <>
            <pattern id={id} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
              <rect width={1.5} height={6} fill="var(--color-bad)" fillOpacity={0.45} />
            </pattern>
            <path d={outline(0)} fill="var(--color-line)" fillOpacity={0.6} />
            {blocks.map(({ activity, from, to, units, bottom: low }) => {
              const [width, height] = [x(to) - x(from), y(0) - y(units)];
              return (
                <g
                  key={`${activity} ${from} ${low}`}
                  {...activityMark(activity)}
                  data-state={overload && (overload.members.includes(activity) ? 'active' : 'dimmed')}
                >
                  <rect className="shape" x={x(from)} y={y(low + units)} width={width} height={height} rx={2} />
                  {height >= 10 && (
                    <text
                      className="label"
                      x={x(from) + width / 2}
                      y={y(low + units / 2)}
                      dominantBaseline="central"
                      fontSize={11}
                    >
                      {fitText(activities[activity].id, width, 11)}
                    </text>
                  )}
                </g>
              );
            })}
            <path d={outline(capacity)} fill={`url(#${id})`} pointerEvents="none" />
            <path className="capacity-line" d={`M${x(0)} ${y(capacity)}H${right}`} />
            <text className="halo" x={right} y={y(capacity) - 5} textAnchor="end">
              {name}: {formatNumber(capacity)}
            </text>
            {moved && (
              <g fill="none" stroke="var(--color-accent)" strokeWidth={2} pointerEvents="none">
                <rect
                  x={x(movedTo)}
                  y={y(moved.bottom + moved.units)}
                  width={x(movedEnd) - x(movedTo)}
                  height={y(0) - y(moved.units)}
                  rx={2}
                  strokeDasharray="5 3"
                />
                <path d={`M${x(moved.from)} ${y(moved.bottom + moved.units * 0.2)}H${x(movedTo) - 2}m-6 -4l6 4l-6 4`} />
              </g>
            )}
          </>
        );
      }}
    </TimeChart>
  );
}
