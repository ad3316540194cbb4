import { type ReactNode, useId, useMemo } from 'react';
import { glides } from '../activity-mark';
import { Marks } from '../Marks';
import { usePointing } from '../pointing';
import { useWhole } from '../use-whole';
import { arcsOf } from './gantt-marks';
import type { LayerProps, ScheduleScene } from './scene';
import { placedMarks, placingMarks } from './schedule-marks';
import { useSlide } from './use-slide';

interface ScheduleSvgProps extends LayerProps {
  readonly label?: string;
  /** Drawn on top, on the same scales. */
  readonly children?: ReactNode;
}

/** `scene` while its activity is still on the way, and so not among the placed ones. */
function beforeLanding(scene: ScheduleScene): ScheduleScene {
  return { ...scene, shown: (j) => j !== scene.placing?.activity && scene.shown?.(j) !== false };
}

/** The Gantt chart above one profile per resource. */
export function ScheduleSvg({ scene: target, geometry, x, label, children }: ScheduleSvgProps) {
  const id = useId();
  const { project } = target.plan;
  const { bare } = geometry;
  const moves = glides(project) && !bare;
  const slidTo = useSlide(target, !useWhole() && moves);
  const sliding = slidTo !== undefined;
  const scene = useMemo(() => (sliding ? beforeLanding(target) : target), [target, sliding]);
  const placed = useMemo(() => placedMarks({ scene, geometry, x }), [scene, geometry, x]);
  const now = sliding && scene.placing ? { ...scene, placing: { ...scene.placing, tried: slidTo } } : scene;
  const placing = placingMarks(
    { scene: now, geometry, x },
    placed.profiles.map(({ profile }) => profile),
  );

  const [left, right] = x.range();
  const clip = `url(#${id}clip)`;
  const hatch = `url(#${id}hatch)`;
  return (
    <svg
      className="chart"
      data-glide={moves ? '' : undefined}
      data-bare={bare ? '' : undefined}
      width={right + geometry.right}
      height={geometry.height}
      role={bare ? 'none' : 'img'}
      aria-hidden={bare || undefined}
      aria-label={bare ? undefined : (label ?? `Gantt chart and resource profiles of ${project.name}`)}
    >
      <defs>
        <clipPath id={`${id}clip`}>
          <rect x={left - (x.domain()[0] > 0 ? 0 : 8)} width={right - left + 16} height={geometry.height} />
        </clipPath>
        <pattern id={`${id}hatch`} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width={6} height={6} fill="var(--color-bad-tint)" fillOpacity={0.3} />
          <rect width={2} height={6} fill="var(--color-bad)" fillOpacity={0.8} />
        </pattern>
      </defs>
      <g>
        <Marks marks={placed.axes} />
      </g>
      <g clipPath={clip}>
        <Marks marks={placed.arcs} />
        <Marks marks={placing.arcs} />
        {!bare && <PointedArcs {...{ scene, geometry, x }} />}
        <g>
          <Marks marks={placed.bars} />
        </g>
        <Marks marks={placing.bar} hatch={hatch} />
      </g>
      {placed.profiles.map(({ profile: { resource }, axis, blocks, capacity }, place) => (
        <g key={resource} data-profile={project.resources[resource].name}>
          <Marks marks={axis} />
          <g clipPath={clip}>
            <g>
              <Marks marks={blocks} hatch={hatch} />
            </g>
            <Marks marks={placing.blocks[place]} hatch={hatch} />
          </g>
          <Marks marks={capacity} />
        </g>
      ))}
      <g>
        <Marks marks={placing.freeRow} />
      </g>
      <Marks marks={placed.markers} />
      <g clipPath={clip}>{children}</g>
    </svg>
  );
}

/** A component of its own, so that a hover draws a few arrows and not the chart. */
function PointedArcs(layer: LayerProps) {
  const pointed = usePointing(({ activity }) => activity);
  const { plan, placing } = layer.scene;
  if (pointed === undefined || pointed === placing?.activity || pointed >= plan.starts.length) return null;
  return <Marks marks={arcsOf(layer, pointed)} />;
}
