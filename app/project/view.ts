import { create } from 'zustand';

/** The views, in the order of the header's tabs. */
export const VIEW_TITLES = {
  edit: 'Edit',
  step: 'Step',
  compare: 'Compare',
  search: 'Search',
  risk: 'Risk',
  study: 'Study',
  learn: 'Learn',
} as const;

export type View = keyof typeof VIEW_TITLES;

export const useView = create<{ view: View }>(() => ({ view: 'step' }));

export const showView = (view: View) => useView.setState({ view });

export const isView = (name: string): name is View => Object.hasOwn(VIEW_TITLES, name);
