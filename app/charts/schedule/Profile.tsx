import { maxOf, range } from '@core/numbers';
import { shorten } from '@core/text';
import { scaleLinear } from 'd3';
import { useMemo } from 'react';
import { glides } from '../activity-mark';
import { ActivityBox } from './ActivityBox';
import type { Block } from './blocks';
import { arrivalDelay, delayStyle, inWindow, type LayerProps } from './scene';
import { type UsageStep, usageSteps } from './usage';

interface ProfileProps extends LayerProps {
  readonly band: LayerProps['geometry']['profiles'][number];
  /** The paint of an overload. */
  readonly hatch: string;
  readonly clip: string;
}

/** More blocks than this in all the profiles are slivers, so these show their outline. */
const MAX_BLOCKS = 800;

/** One resource's use over time, as labelled blocks under its capacity line. */
export function Profile({ scene, geometry, x, band, hatch, clip }: ProfileProps) {
  const { resource } = band;
  const { plan, shown, states, trial } = scene;
  const { activities, resources } = plan.project;
  const { name, capacity } = resources[resource];
  const { top, height } = band;
  const blocks = plan.blocks[resource];
  const { overloads, peak, pieces } = useMemo(() => {
    const overloads = usageSteps(blocks, 0, plan.makespan).filter(({ used }) => used > capacity);
    return { overloads, peak: maxOf(overloads, ({ used }) => used, capacity || 1), pieces: labelPieces(blocks) };
  }, [blocks, capacity, plan.makespan]);
  const y = scaleLinear([0, peak], [top + height, top + geometry.headroom]);
  const [left, right] = x.range();

  const visible = pieces.filter(({ block }) => shown?.(block.activity) !== false && inWindow(x, block.from, block.to));
  // The chosen block is drawn last, so that no neighbour covers its outline.
  visible.sort((a, b) => Number(a.block.activity === trial?.activity) - Number(b.block.activity === trial?.activity));
  const box = ({ from, to }: UsageStep, low: number, high: number) => {
    const boxTop = Math.max(top + 2, y(high));
    return { x: x(from), y: boxTop, width: x(to) - x(from), height: Math.max(0, y(low) - boxTop) };
  };
  const crowded = !plan.stacked[resource] || visible.length > Math.max(150, MAX_BLOCKS / resources.length);
  const outline = () => {
    const steps = usageSteps(
      visible.map(({ block }) => block),
      0,
      plan.makespan,
    );
    return `M${x(0)} ${y(0)}${steps.map(({ to, used }) => `V${y(used)}H${x(to)}`).join('')}V${y(0)}z`;
  };
  const ticks = y(0) - y(1) >= 15 ? range(peak + 1) : height > 70 ? [0, capacity] : [capacity];

  return (
    <g>
      {scene.squared &&
        range(Math.min(capacity, 40)).map((units) => (
          <line key={units} className="grid-line" x1={left} x2={right} y1={y(units)} y2={y(units)} />
        ))}
      {!geometry.bare &&
        ticks.map((units) => (
          <text key={units} x={left - 12} y={y(units)} dy="0.36em" textAnchor="end">
            {units}
          </text>
        ))}
      <line className="axis-line" x1={left} x2={right} y1={y(0)} y2={y(0)} />
      <line className="capacity-line" x1={left} x2={right} y1={y(capacity)} y2={y(capacity)} />
      <g clipPath={clip}>
        {crowded && <path d={outline()} fill="var(--color-arc)" fillOpacity={0.45} />}
        {(crowded ? visible.filter(({ block }) => block.activity === trial?.activity) : visible).map(
          ({ key, labelled, block: { activity: j, from, to, bottom, units } }) => (
            <ActivityBox
              key={key}
              kind={labelled ? 'block' : 'unlabelled block'}
              glides={glides(plan.project)}
              index={j}
              activity={activities[j]}
              start={plan.starts[j]}
              left={x(from)}
              width={x(to) - x(from)}
              top={y(bottom + units)}
              height={y(bottom) - y(bottom + units)}
              state={states?.[j] === 'active' ? undefined : states?.[j]}
              delay={j === trial?.activity ? arrivalDelay(scene) : 0}
            />
          ),
        )}
        <g pointerEvents="none">
          {overloads.map((step) => (
            <rect
              key={step.from}
              data-overload
              className="ghost"
              style={{ fill: hatch }}
              {...box(step, capacity, step.used)}
            />
          ))}
          {trialSteps(scene, resource).map(({ step, turn, demand }) => (
            <g
              key={`${trial?.activity} ${step.from}`}
              className="arrives"
              style={delayStyle(arrivalDelay(scene, turn))}
            >
              <rect className="ghost" {...box(step, step.used, step.used + demand)} />
              <rect fill={hatch} {...box(step, capacity, step.used + demand)} />
            </g>
          ))}
        </g>
      </g>
      <text
        x={right}
        y={y(capacity) - 4}
        textAnchor="end"
        className="halo"
        fontSize={height > 60 ? 12.5 : 11}
        fill="var(--color-soft)"
      >
        {!geometry.bare && `${shorten(name, 30)}, capacity ${capacity}`}
      </text>
    </g>
  );
}

/** Gives each piece a key that lasts from one schedule to the next, and the label to an activity's largest piece. */
function labelPieces(blocks: readonly Block[]) {
  const area = ({ from, to, units }: Block) => (to - from) * units;
  const seen = new Map<number, number>();
  return blocks
    .toSorted((a, b) => a.activity - b.activity || area(b) - area(a))
    .map((block) => {
      const rank = seen.get(block.activity) ?? 0;
      seen.set(block.activity, rank + 1);
      return { block, key: `${block.activity} ${rank}`, labelled: rank === 0 };
    });
}

/** Where the failed start times would overload `resource`, each stretch once. */
function trialSteps({ plan, trial, shown }: LayerProps['scene'], resource: number) {
  if (!trial || trial.attempts.length === 0) return [];
  const { duration, holds } = plan.project.activities[trial.activity];
  const others = plan.blocks[resource].filter(
    ({ activity }) => activity !== trial.activity && shown?.(activity) !== false,
  );
  let covered = 0;
  return trial.attempts.flatMap(({ start }, turn) => {
    const steps = usageSteps(others, Math.max(start, covered), start + duration);
    covered = start + duration;
    return steps
      .filter(({ used }) => used + holds[resource] > plan.project.resources[resource].capacity)
      .map((step) => ({ step, turn, demand: holds[resource] }));
  });
}
