import { range } from '@core/numbers';
import { formatAmount } from '@core/project/ticks';
import { finishOf } from '@core/schedule/schedule';
import { shorten } from '@core/text';
import { textWidth } from '../activity-mark';
import { FONT_SIZE, type Mark, pixels } from '../mark';
import { type Block, holdsOf, settle } from './blocks';
import { boxLabel, boxTooltip, labelBox } from './box-label';
import { motionOf } from './gantt-marks';
import { LABEL_HEIGHT, type ProfileBand } from './geometry';
import { axisCapacity, type LayerProps } from './scene';
import type { TimeScale } from './time-scale';
import { gridStep, roundValues } from './units';
import { peakOf, type Usage, type UsageStep, usageBetween, usageOf } from './usage';

/** One resource's profile: what is in use, and the scale that it is drawn to. */
export interface Profile extends ProfileBand {
  readonly capacity: number;
  readonly usage: Usage;
  /** The top of the axis, in units. */
  readonly peak: number;
  y(units: number): number;
}

/** More blocks than this in all the profiles would be slivers, so these show their outline. */
const MAX_BLOCKS = 800;
const MAX_SQUARES = 40;

export function profileOf({ scene, geometry }: LayerProps, band: ProfileBand): Profile {
  const { plan, shown, peaks, placing } = scene;
  const { resource, top, height } = band;
  const { capacity } = plan.project.resources[resource];
  const usage = usageOf(plan, resource, shown);
  const highest = axisCapacity(scene, resource);
  let peak = Math.max(1, highest, peakOf(usage), peaks?.[resource] ?? 0);
  if (placing?.tried !== undefined) {
    const { duration, holds } = plan.project.activities[placing.activity];
    peak = Math.max(peak, peakOf(usageBetween(usage, placing.tried, placing.tried + duration)) + holds[resource]);
  }
  const [abovePeak, aboveCapacity] = geometry.bare ? [0, 0] : geometry.namesInMargin ? [4, 7] : [9, LABEL_HEIGHT];
  const unit = Math.min((height - abovePeak) / peak, (height - aboveCapacity) / (highest || 1));
  return { ...band, capacity, usage, peak, y: (units) => top + height - units * unit };
}

type Height = (step: UsageStep) => number;

/** The outline of the area between two heights over adjoining steps, relative to its first corner. */
export function areaBetween(x: TimeScale, steps: readonly UsageStep[], low: Height, high: Height) {
  const [left, top] = [x(steps[0].from), high(steps[0])];
  if (steps.length === 1) return { x: left, y: top, width: x(steps[0].to) - left, height: low(steps[0]) - top };
  let [upper, lower] = ['M0 0', 'Z'];
  for (const step of steps) {
    upper += `V${pixels(high(step) - top)}H${pixels(x(step.to) - left)}`;
    lower = `V${pixels(low(step) - top)}H${pixels(x(step.from) - left)}${lower}`;
  }
  return { x: left, y: top, path: upper + lower };
}

/** The steps that pass `test`, in runs of adjoining ones. */
export function runsOf(steps: readonly UsageStep[], test: (step: UsageStep) => boolean): UsageStep[][] {
  const runs: UsageStep[][] = [];
  for (const step of steps.filter(test)) {
    const run = runs.at(-1);
    if (run?.at(-1)?.to === step.from) run.push(step);
    else runs.push([step]);
  }
  return runs;
}

/** The hatched excess over the capacity, when `units` come on top of `steps`. */
export function overloadMarks(x: TimeScale, { capacity, y }: Profile, steps: readonly UsageStep[], units = 0): Mark[] {
  return runsOf(steps, ({ used }) => used + units > capacity).map((run, place) => ({
    id: `overload ${units} ${place}`,
    role: 'overload',
    motion: units > 0 ? 'still' : undefined,
    attribute: 'data-overload',
    value: '',
    ...areaBetween(
      x,
      run,
      () => y(capacity),
      ({ used }) => y(used + units),
    ),
  }));
}

function blockMark(
  { scene, geometry, x }: LayerProps,
  { y }: Profile,
  { activity: j, from, units, floor }: Block,
): Mark {
  const activity = scene.plan.project.activities[j];
  const area = areaBetween(
    x,
    floor,
    ({ used }) => y(used),
    ({ used }) => y(used + units),
  );
  const widest = floor.reduce((best, step) => (step.to - step.from > best.to - best.from ? step : best));
  const state = scene.states?.[j];
  return {
    id: `block ${activity.id}`,
    role: 'shape',
    activity: j,
    state: state === 'chosen' || state === 'dimmed' ? state : undefined,
    motion: motionOf(scene, j),
    attribute: 'data-block',
    value: activity.id,
    tooltip: geometry.bare ? undefined : boxTooltip(scene.plan, activity, from),
    ...area,
    textX: pixels(x((widest.from + widest.to) / 2) - area.x),
    textY: pixels(y(widest.used + units / 2) - area.y),
    ...boxLabel(activity, x(widest.to) - x(widest.from), y(0) - y(units), geometry),
  };
}

/** The blocks of the shown activities, and the hatching where they pass the capacity. */
export function blockMarks(layer: LayerProps, profile: Profile): Mark[] {
  const { scene, geometry, x } = layer;
  const { plan, shown, placing } = scene;
  const [first, last] = x.domain();
  const inSight = usageBetween(profile.usage, first, last);
  // Only a large project drops what is out of sight, since the order of a small one depends on all its holds.
  const culls = plan.order.length > MAX_BLOCKS / 4;
  const holds = holdsOf(
    plan,
    profile.resource,
    ({ activity, from, to }) => shown?.(activity) !== false && !(culls && (to < first || from > last)),
  );
  const overloads = overloadMarks(x, profile, inSight);
  if (holds.length > Math.max(150, MAX_BLOCKS / geometry.profiles.length)) {
    const outline = areaBetween(
      x,
      inSight,
      () => profile.y(0),
      ({ used }) => profile.y(used),
    );
    const top = holds
      .filter(({ activity }) => activity === placing?.activity)
      .map((hold) => ({
        ...hold,
        floor: usageBetween(profile.usage, hold.from, hold.to).map((step) => ({
          ...step,
          used: step.used - hold.units,
        })),
      }));
    return [
      { id: 'usage', role: 'usage', ...outline },
      ...top.map((block) => blockMark(layer, profile, block)),
      ...overloads,
    ];
  }
  // The chosen block is drawn last, so that no neighbour covers its outline.
  const rank = ({ activity }: Block) => (activity === placing?.activity ? Number.MAX_VALUE : activity);
  const blocks = settle(plan, holds).sort((a, b) => rank(a) - rank(b));
  const marks = blocks.map((block) => blockMark(layer, profile, block));
  return overloads.length > 0 ? withHatching(marks, overloads, profile.y(profile.capacity)) : marks;
}

/** Hatching would hide the labels above the capacity line, so these are drawn over it, each on a plate of its colour. */
function withHatching(blocks: readonly Mark[], overloads: readonly Mark[], capacityY: number): Mark[] {
  const isHatched = (block: Mark) => block.text !== undefined && labelBox(block).y + 2 < capacityY;
  const plate = (block: Mark): Mark => {
    const { id, activity, state, motion, text, fontSize, tooltip } = block;
    const box = labelBox(block);
    const label = { text, fontSize, textX: box.width / 2, textY: box.height / 2 };
    return {
      id: `${id} label`,
      role: 'shape',
      activity,
      state,
      motion,
      tooltip,
      radius: box.height / 2,
      ...box,
      ...label,
    };
  };
  return [
    ...blocks.map((block) => (isHatched(block) ? { ...block, text: undefined } : block)),
    ...overloads,
    ...blocks.filter(isHatched).map(plate),
  ];
}

/** The axis of units, which lies under the blocks. */
export function unitAxisMarks({ scene, geometry, x }: LayerProps, { capacity, peak, top, height, y }: Profile): Mark[] {
  const [left, right] = x.range();
  const line = (id: string, role: Mark['role'], units: number): Mark => ({
    id,
    role,
    x: left,
    y: y(units),
    path: `M0 0H${right - left}`,
  });
  if (geometry.bare) return [line('base', 'grid-line', 0)];
  const apart = (a: number, b: number) => Math.abs(y(a) - y(b)) > FONT_SIZE + 1;
  const { project } = scene.plan;
  const perUnit = project.ticks?.amount;
  const round = roundValues(0, peak, Math.min(peak, (y(0) - y(peak)) / (scene.squared ? 14 : 24)), perUnit);
  // A 0 would touch the capacity of a tightly packed profile below.
  const lowest = top + height >= geometry.axisTop - 1;
  const ticks = [
    capacity,
    ...(height > 44
      ? new Set(round.filter((units) => y(units) > top + 8 && (units > 0 || lowest || !geometry.namesInMargin)))
      : []),
  ].filter((units, place) => place === 0 || apart(units, capacity));
  const square = gridStep(1 / capacity, 1 / MAX_SQUARES, perUnit);
  const squares = !scene.squared ? [] : square ? range(Math.ceil(capacity / square)).map((row) => row * square) : round;
  return [
    ...squares.map((units) => line(`square ${units}`, 'square-line', units)),
    ...ticks.map(
      (units): Mark => ({
        id: `units ${units}`,
        role: 'tick',
        x: left - 8,
        y: y(units),
        text: formatAmount(project, units),
        anchor: 'end',
      }),
    ),
    line('base', 'axis-line', 0),
  ];
}

/** The capacity line with its name, and the units that finished activities hand back. They lie over the blocks. */
export function capacityMarks({ scene, geometry, x }: LayerProps, profile: Profile, blocks: readonly Mark[]): Mark[] {
  if (geometry.bare) return [];
  const { resource, capacity, y } = profile;
  const { project, starts } = scene.plan;
  const [left, right] = x.range();
  const name = shorten(project.resources[resource].name, Math.max(12, Math.floor((right - left) / 7) - 14));
  const text = `${name}, capacity ${formatAmount(project, capacity)}`;
  // The name takes the left end while the clock or a tried start is at the right, and in a backward pass.
  const { activity = 0, tried } = scene.placing ?? {};
  const clock = scene.markers?.find(({ kind }) => kind === 'clock')?.time ?? 0;
  const busyUntil = tried === undefined ? clock : tried + project.activities[activity].duration;
  const nameWidth = textWidth(text, FONT_SIZE);
  const covered =
    x(busyUntil) > right - nameWidth ||
    (scene.plan.rear?.from === 0 && (tried === undefined || x(tried) > left + nameWidth));
  // The line skips the labels of blocks that pass the capacity.
  const gaps = blocks
    .filter(({ text, textY = 0, y: top }) => text && Math.abs(top + textY - y(capacity)) < 4)
    .map(labelBox)
    .filter((box) => box.x > left && box.x + box.width < right)
    .sort((a, b) => a.x - b.x)
    .map((box) => `H${pixels(box.x - left)}M${pixels(box.x + box.width - left)} 0`);
  const marks: Mark[] = [
    { id: 'capacity', role: 'capacity-line', x: left, y: y(capacity), path: `M0 0${gaps.join('')}H${right - left}` },
    geometry.namesInMargin
      ? { id: 'name', role: 'resource-name', x: 10, y: (y(0) + y(capacity)) / 2, text: name, anchor: 'start' }
      : {
          id: `name ${covered}`,
          role: 'note',
          x: covered ? left + 2 : right,
          y: y(capacity) - 8,
          text,
          anchor: covered ? 'start' : 'end',
        },
  ];
  const { released = [] } = scene;
  const units = released.reduce((sum, j) => sum + project.activities[j].holds[resource], 0);
  if (units > 0 && resource === scene.resource) {
    const fromEnd = starts[released[0]] === clock && finishOf(project, starts, released[0]) > clock;
    const time = fromEnd ? clock : finishOf(project, starts, released[0]);
    const text = `+${formatAmount(project, units)} back`;
    const width = textWidth(text, FONT_SIZE) + 10;
    const badge = { width, height: 15, radius: 7.5, text, textX: width / 2, textY: 7.5 };
    marks.push({
      id: `released ${time}`,
      role: 'released',
      motion: 'appears-late',
      x: fromEnd ? Math.min(right - width, x(time) + 3) : Math.max(left, x(time) - width - 3),
      y: y(capacity) - 17,
      ...badge,
    });
  }
  return marks;
}
