import { useRef } from 'react';
import type { ScheduleScene } from './scene';

const HURRIED_MILLISECONDS = 200;

/** Whether this step follows the last one of the same run too fast to be watched, as under a held key. */
export function useHurried(scene: ScheduleScene): boolean {
  const last = useRef({ scene, at: 0, hurried: false });
  if (last.current.scene !== scene) {
    const at = performance.now();
    const hurried = scene.plan === last.current.scene.plan && at - last.current.at < HURRIED_MILLISECONDS;
    last.current = { scene, at, hurried };
  }
  return last.current.hurried;
}
