import type { Scene } from './format';

const withoutPosition = (key: string, value: unknown) =>
  key === 'cursor' || (key === 'step' && typeof value === 'number') ? undefined : value;

const runOf = ({ view, settings, draft }: Scene) => JSON.stringify([view, settings, draft], withoutPosition);

/**
 * Whether a click in `direction` leaves `scene`, rather than stepping its run. A scene lasts from its own step to the
 * end of the run, or until the step of the next scene, if that shows the same run.
 */
export function leavesScene(
  direction: 1 | -1,
  scene: Scene,
  next: Scene | undefined,
  playback: { readonly step: number; readonly last: number } | undefined,
): boolean {
  if (!scene.stepping || !playback) return true;
  const first = scene.step ?? 0;
  if (direction < 0) return playback.step <= first;
  const nextTakesOver = next?.step === playback.step + 1 && next.step > first && runOf(next) === runOf(scene);
  return nextTakesOver || playback.step >= playback.last;
}
