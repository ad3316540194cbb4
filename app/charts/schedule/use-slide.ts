import { prefersStillness } from '@app/ui/motion';
import { easeCubicInOut } from 'd3';
import { useEffect, useState } from 'react';
import { isShown } from './gantt-marks';
import type { ScheduleScene } from './scene';

const SLIDE_MILLISECONDS = 300;
/** When one step goes through several tries, the bar rests on each for this long. */
const REST_MILLISECONDS = 160;
const MAX_STOPS = 3;

/** Where the activity being placed stands: at the start being tried, or where it has landed. */
function positionOf(scene: ScheduleScene): number | undefined {
  const { plan, placing } = scene;
  return placing && (placing.tried ?? (isShown(scene, placing.activity) ? plan.starts[placing.activity] : undefined));
}

/** The starts that the activity slides through on the way from one scene to the next. */
export function routeBetween(before: ScheduleScene, scene: ScheduleScene): number[] {
  const { placing } = scene;
  const [was, to] = [positionOf(before), positionOf(scene)];
  // When the axis of a pass from the end grows, the end moves, and the rear part with it.
  const shift = placing?.fromEnd ? (scene.plan.rear?.end ?? 0) - (before.plan.rear?.end ?? 0) : 0;
  const from = was === undefined ? undefined : Math.max(0, was + shift);
  const isSameRun =
    before.plan === scene.plan || (scene.plan.rear && before.plan.rear && before.plan.lanes === scene.plan.lanes);
  if (!placing || to === undefined || !isSameRun) return [];
  if (before.placing?.activity === placing.activity && from !== undefined) return from === to ? [] : [from, to];
  if (placing.tried !== undefined || placing.failed.length === 0 || isShown(before, placing.activity)) return [];
  const stride = Math.ceil(placing.failed.length / MAX_STOPS);
  return [...placing.failed.filter((_, place) => place % stride === 0), to];
}

/** The start, between two tries, that the activity being placed has slid to. Undefined once it has arrived. */
export function useSlide(scene: ScheduleScene, enabled: boolean): number | undefined {
  const [last, setLast] = useState({ scene, route: [] as number[], rest: 0 });
  let slide = last;
  const before = last.scene;
  if (
    before.plan !== scene.plan ||
    before.placing?.activity !== scene.placing?.activity ||
    positionOf(before) !== positionOf(scene)
  ) {
    const route = enabled && !prefersStillness() ? routeBetween(before, scene) : [];
    slide = {
      scene,
      route,
      rest:
        route[0] === positionOf(before) && route.length === 2 && before.placing?.tried !== undefined
          ? 0
          : REST_MILLISECONDS,
    };
    setLast(slide);
  }

  const { route, rest } = slide;
  const [progress, setProgress] = useState<{ route: number[]; start?: number }>();
  useEffect(() => {
    if (route.length === 0) return;
    let began: number | undefined;
    const legMilliseconds = rest + SLIDE_MILLISECONDS;
    let request = requestAnimationFrame(function draw(now) {
      began ??= now;
      const leg = Math.floor((now - began) / legMilliseconds);
      if (leg >= route.length - 1) return setProgress({ route });
      const share = easeCubicInOut(Math.max(0, ((now - began) % legMilliseconds) - rest) / SLIDE_MILLISECONDS);
      setProgress({ route, start: route[leg] + share * (route[leg + 1] - route[leg]) });
      request = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(request);
  }, [route, rest]);
  if (!enabled) return undefined;
  return progress?.route === route ? progress.start : route[0];
}
