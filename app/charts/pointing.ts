import { create } from 'zustand';

/** The activity under the pointer or the keyboard focus. */
export const usePointing = create<{ activity: number | undefined }>(() => ({ activity: undefined }));

let lit: Element[] = [];

/**
 * Lights every mark of `activity`. The marks get an attribute directly, so that a hover costs a few elements and no
 * chart renders again.
 */
export function pointAt(activity: number | undefined): void {
  if (activity === usePointing.getState().activity) return;
  for (const mark of lit) mark.removeAttribute('data-lit');
  lit = activity === undefined ? [] : [...document.querySelectorAll(`[data-activity="${activity}"]`)];
  for (const mark of lit) mark.setAttribute('data-lit', '');
  usePointing.setState({ activity });
}

export function watchPointing(): () => void {
  const point = ({ target }: Event) => {
    const key = target instanceof Element && target.closest('[data-activity]')?.getAttribute('data-activity');
    pointAt(key ? Number(key) : undefined);
  };
  const controller = new AbortController();
  for (const type of ['pointerover', 'focusin']) document.addEventListener(type, point, { signal: controller.signal });
  return () => controller.abort();
}
