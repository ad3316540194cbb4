import { useIsSlide, usePresent } from '@app/project/present';
import { useLayoutEffect } from 'react';

/** The least room that a view has on a slide. At this height, 12 px type is just over 2.2% of the screen. */
const SLIDE = { width: 720, height: 540 };

/**
 * Lays the page out as a slide and magnifies it to the window, through `data-slide` and `--zoom` on the root element.
 * A window smaller than a slide keeps the stacked layout.
 */
export function useSlideZoom(): void {
  const typeScale = usePresent((state) => state.typeScale);
  useLayoutEffect(() => {
    const root = document.documentElement;
    const fit = () => {
      const zoom = Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height);
      root.toggleAttribute('data-slide', zoom >= 1);
      useIsSlide.setState(zoom >= 1);
      root.style.setProperty('--zoom', String(Math.max(1, zoom) * typeScale));
    };
    fit();
    addEventListener('resize', fit);
    return () => {
      removeEventListener('resize', fit);
      root.removeAttribute('data-slide');
      useIsSlide.setState(false);
      root.style.removeProperty('--zoom');
    };
  }, [typeScale]);
}
