import { type PointerEvent, type ReactNode, useId, useMemo } from 'react';
import { glides } from '../activity-mark';
import { offerMarks } from '../drawing';
import { Hatch } from '../Hatch';
import { activityAt, MarkCanvas } from '../MarkCanvas';
import { Marks } from '../Marks';
import type { Mark } from '../mark';
import { pointAt, usePointing } from '../pointing';
import { useWhole } from '../use-whole';
import { arcsOf } from './arc-marks';
import type { LayerProps, ScheduleScene } from './scene';
import { placedMarks, placingMarks, scheduleMarks } from './schedule-marks';
import { splitForCanvas } from './split-marks';
import { useHurried } from './use-hurried';
import { useSlide } from './use-slide';

interface ScheduleSvgProps extends LayerProps {
  readonly label?: string;
  /** Lets a large chart draw on a canvas, which would not do for paper. */
  readonly onScreen?: boolean;
  /** Drawn on top, on the same scales. */
  readonly children?: ReactNode;
}

/** A larger project's profiles are drawn on a canvas, and as SVG only for export. */
const MAX_SVG_ACTIVITIES = 64;

/** `scene` while its activity is still on the way, and so not among the placed ones. */
function beforeLanding(scene: ScheduleScene): ScheduleScene {
  return { ...scene, shown: (j) => j !== scene.placing?.activity && scene.shown?.(j) !== false };
}

/** The Gantt chart above one profile per resource. */
export function ScheduleSvg({ scene: target, geometry, x, label, onScreen, children }: ScheduleSvgProps) {
  const id = useId();
  const { project } = target.plan;
  const { bare } = geometry;
  const isLarge = project.activities.length > MAX_SVG_ACTIVITIES;
  // In a large chart, a motion that the next step cuts short would only hold that step up.
  const hurried = useHurried(target) && isLarge;
  const canGlide = glides(project) && !bare;
  const moves = canGlide && !hurried;
  const exporting = useWhole();
  const slidTo = useSlide(target, !exporting && moves);
  const sliding = slidTo !== undefined;
  const scene = useMemo(() => (sliding ? beforeLanding(target) : target), [target, sliding]);
  const usesCanvas = onScreen && !exporting && isLarge;
  const { svg: placed, canvas } = useMemo(() => {
    const marks = placedMarks({ scene, geometry, x });
    return usesCanvas ? splitForCanvas(marks, canGlide) : { svg: marks, canvas: undefined };
  }, [scene, geometry, x, usesCanvas, canGlide]);
  const now = sliding && scene.placing ? { ...scene, placing: { ...scene.placing, tried: slidTo } } : scene;
  const placing = placingMarks({ scene: now, geometry, x }, placed);

  const point = ({ target, currentTarget, clientX, clientY }: PointerEvent<SVGSVGElement>) => {
    if (!canvas || (target as Element).closest('[data-activity]')) return;
    // The page may be magnified, as in Present.
    const box = currentTarget.getBoundingClientRect();
    const zoom = box.height / geometry.height;
    pointAt(activityAt(canvas, (clientX - box.left) / zoom, (clientY - box.top) / zoom));
  };
  const [left, right] = x.range();
  const clip = `url(#${id}clip)`;
  const hatch = `url(#${id}hatch)`;
  const clipLeft = left - (x.domain()[0] > 0 ? 0 : 9);
  return (
    <>
      {canvas && <MarkCanvas marks={canvas} width={right + geometry.right} height={geometry.height} left={clipLeft} />}
      <svg
        // What `children` draw is not among the marks.
        ref={
          children
            ? undefined
            : offerMarks(() => ({
                marks: scheduleMarks({ scene: target, geometry, x }),
                width: right + geometry.right,
                height: geometry.height,
              }))
        }
        className="chart relative"
        onPointerMove={point}
        data-glide={moves && !canvas ? '' : undefined}
        data-bare={bare ? '' : undefined}
        width={right + geometry.right}
        height={geometry.height}
        role={bare ? 'none' : 'img'}
        aria-hidden={bare || undefined}
        aria-label={bare ? undefined : (label ?? `Gantt chart and resource profiles of ${project.name}`)}
      >
        <defs>
          <clipPath id={`${id}clip`}>
            <rect x={clipLeft} width={right + geometry.right - clipLeft} height={geometry.height} />
          </clipPath>
          <Hatch id={`${id}hatch`} />
        </defs>
        <g>
          <Marks marks={placed.axes} />
        </g>
        <g clipPath={clip}>
          <Marks marks={placed.arcs} />
          <Marks marks={placing.arcs} />
          {!bare && <PointedArcs {...{ scene, geometry, x }} />}
          <g data-glide={moves ? '' : undefined}>
            <Marks marks={placed.bars} />
          </g>
          <Marks marks={placing.bar} hatch={hatch} />
        </g>
        {placed.profiles.map(({ profile: { resource }, axis, blocks, capacity }, place) => (
          <g key={resource} data-profile={canvas ? undefined : project.resources[resource].name}>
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
          <Marks marks={placed.freeRow} />
        </g>
        <Marks marks={placing.freeRow} />
        <g data-glide={moves ? '' : undefined}>
          <Marks marks={placed.markers} />
        </g>
        <g clipPath={clip}>
          {canvas && <PointedShapes marks={canvas} />}
          {children}
        </g>
      </svg>
    </>
  );
}

/** A component of its own, so that a hover draws a few arrows and not the chart. */
function PointedArcs(layer: LayerProps) {
  const pointed = usePointing(({ activity }) => activity);
  const { plan, placing } = layer.scene;
  if (pointed === undefined || pointed === placing?.activity || pointed >= plan.starts.length) return null;
  return <Marks marks={arcsOf(layer, pointed)} />;
}

/** Lights the shapes on the canvas of the activity that is pointed at, by drawing them again on top. */
function PointedShapes({ marks }: { marks: readonly Mark[] }) {
  const pointed = usePointing(({ activity }) => activity);
  if (pointed === undefined) return null;
  const own = marks.filter(({ activity }) => activity === pointed);
  return (
    <Marks
      marks={own.map((mark, place) => ({ ...mark, id: `${pointed} ${place}`, state: 'active', motion: 'still' }))}
    />
  );
}
