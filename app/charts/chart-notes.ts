const notes = new WeakMap<Element, () => readonly string[]>();

/** A `ref` for an element, by which the exports of all charts inside it state where their figures come from. */
export const offerNotes = (write: () => readonly string[]) => (element: Element | null) => {
  if (element) notes.set(element, write);
};

export function notesOn(chart: Element | null): readonly string[] {
  return chart ? (notes.get(chart)?.() ?? notesOn(chart.parentElement)) : [];
}
