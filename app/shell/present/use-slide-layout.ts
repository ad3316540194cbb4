import { usePresent, useSlide } from '@app/project/present';
import { useLayoutEffect } from 'react';

/** The least room that a view has on a slide. At this height, 12 px type is just over 2.2% of the screen. */
const SLIDE = { width: 720, height: 540 };
const MIN_ZOOM = 0.9;

/**
 * Lays the page out as a slide and magnifies it to the window, through `data-slide` and `--zoom` on the root element.
 * A window much smaller than a slide keeps the stacked layout.
 */
export function useSlideLayout(): void {
  const typeScale = usePresent((state) => state.typeScale);
  useLayoutEffect(() => {
    const show = (isSlide: boolean, zoom: number) => {
      document.documentElement.toggleAttribute('data-slide', isSlide);
      document.documentElement.style.setProperty('--zoom', String(zoom));
      useSlide.setState({ isSlide, zoom });
    };
    const fit = () => {
      const zoom = Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height);
      const isSlide = zoom >= MIN_ZOOM;
      show(isSlide, (isSlide ? zoom : 1) * typeScale);
    };
    fit();
    addEventListener('resize', fit);
    return () => {
      removeEventListener('resize', fit);
      show(false, 1);
    };
  }, [typeScale]);
}
