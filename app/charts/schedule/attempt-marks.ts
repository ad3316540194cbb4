import { timeInUnits } from '@core/project/ticks';
import type { Mark } from '../mark';
import { axisTime } from './plan';
import { areaBetween, overloadMarks, type Profile } from './profile-marks';
import type { LayerProps } from './scene';
import { usageBetween } from './usage';

const MAX_CROSSES = 60;

/** The activity being tried and the time that it would take. */
export function triedSpan({ scene: { plan, placing } }: LayerProps) {
  if (placing?.tried === undefined) return undefined;
  const activity = plan.project.activities[placing.activity];
  const mark = {
    role: 'attempt',
    motion: 'still',
    activity: placing.activity,
    attribute: 'data-attempt',
    value: timeInUnits(plan.project, placing.tried),
  } as const;
  return { activity, from: placing.tried, to: placing.tried + activity.duration, mark };
}

/** The tried activity's block, resting on the profile, with its excess over the capacity hatched. */
export function triedBlockMarks(layer: LayerProps, profile: Profile): Mark[] {
  const span = triedSpan(layer);
  const units = span?.activity.holds[profile.resource];
  if (!span || !units) return [];
  const floor = usageBetween(profile.usage, span.from, span.to);
  const area = areaBetween(
    layer.x,
    floor,
    ({ used }) => profile.y(used),
    ({ used }) => profile.y(used + units),
  );
  return [{ id: 'attempt', ...span.mark, ...area }, ...overloadMarks(layer.x, profile, floor, units)];
}

/** The tried activity's bar at full length, hatched while a resource is short, and a cross at each start that failed. */
export function triedBarMarks(layer: LayerProps, profiles: readonly Profile[]): Mark[] {
  const { scene, geometry, x } = layer;
  const { placing } = scene;
  const { barHeight: height } = geometry;
  if (!placing || height === 0) return [];
  const y = geometry.tryTop(placing.activity);
  const half = Math.max(2.5, Math.min(4, height / 3));
  const { fromEnd, tried } = placing;
  const { duration } = scene.plan.project.activities[placing.activity];
  const crosses = placing.failed
    .filter((start) => tried === undefined || (fromEnd ? start > tried : start < tried))
    .slice(-MAX_CROSSES)
    .map(
      (start): Mark => ({
        id: `failed ${placing.activity} ${start}`,
        role: 'failed',
        attribute: 'data-failed',
        value: timeInUnits(scene.plan.project, start),
        tooltip: fromEnd
          ? `No room up to ${axisTime(scene.plan, start + duration)}`
          : `No room from ${axisTime(scene.plan, start)}`,
        x: x(fromEnd ? start + duration : start),
        y: y + height / 2,
        path: `M${-half} ${-half}L${half} ${half}M${half} ${-half}L${-half} ${half}`,
      }),
    );
  const span = triedSpan(layer);
  if (!span) return crosses;

  const short = profiles
    .flatMap(({ usage, resource, capacity }) => {
      const units = span.activity.holds[resource];
      return units > 0 ? usageBetween(usage, span.from, span.to).filter(({ used }) => used + units > capacity) : [];
    })
    .sort((a, b) => a.from - b.from);
  const clashes: { from: number; to: number }[] = [];
  for (const { from, to } of short) {
    const before = clashes.at(-1);
    if (before && from <= before.to) before.to = Math.max(before.to, to);
    else clashes.push({ from, to });
  }
  const box = ({ from, to }: { from: number; to: number }) => ({ x: x(from), y, width: x(to) - x(from), height });
  // In a row of its own, the row's label names the bar. In a shared lane the id follows the bar, clear of the hatching.
  const { width } = box(span);
  const label = geometry.style === 'lanes' &&
    height >= 8 && {
      text: span.activity.id,
      textY: height / 2,
      ...(fromEnd ? { textX: -4, anchor: 'end' as const } : { textX: width + 4, anchor: 'start' as const }),
    };
  return [
    ...crosses,
    { id: 'attempt', ...span.mark, ...box(span), radius: Math.min(4, height / 4), ...label },
    ...clashes.map(
      (clash, place): Mark => ({ id: `clash ${place}`, role: 'overload', motion: 'still', ...box(clash) }),
    ),
  ];
}
