import { create } from 'zustand';

/** The activity under the pointer or the keyboard focus. */
export const usePointing = create<{ activity: number | undefined }>(() => ({ activity: undefined }));

/**
 * Lights every mark of the activity that is pointed at. The marks get an attribute directly,
 * so that a hover costs a few elements and no chart renders again.
 */
export function watchPointing(): () => void {
  let lit: Element[] = [];
  const point = ({ target }: Event) => {
    const key =
      target instanceof Element ? target.closest('[data-activity]')?.getAttribute('data-activity') : undefined;
    const activity = key ? Number(key) : undefined;
    if (activity === usePointing.getState().activity) return;
    for (const mark of lit) mark.removeAttribute('data-lit');
    lit = key ? [...document.querySelectorAll(`[data-activity="${activity}"]`)] : [];
    for (const mark of lit) mark.setAttribute('data-lit', '');
    usePointing.setState({ activity });
  };
  const controller = new AbortController();
  for (const type of ['pointerover', 'focusin']) document.addEventListener(type, point, { signal: controller.signal });
  return () => controller.abort();
}
