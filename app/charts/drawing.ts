import type { Size } from '@app/ui/size';
import type { Mark } from './mark';

/** A whole chart as marks. */
export interface Drawing extends Size {
  readonly marks: readonly Mark[];
}

const drawings = new WeakMap<Element, () => Drawing>();

/** A `ref` for a chart's element, by which the export menu can ask the chart for its marks. */
export const offerMarks = (draw: () => Drawing) => (element: Element | null) => {
  if (element) drawings.set(element, draw);
};

export const drawingOf = (element: Element) => drawings.get(element);
