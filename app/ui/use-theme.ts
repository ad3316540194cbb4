import { create } from 'zustand';

export type Theme = 'light' | 'dark';

/** Apart from theme.ts, which needs a browser, so that charts also load without one. */
export const useTheme = create<{ theme: Theme }>(() => ({ theme: 'light' }));
