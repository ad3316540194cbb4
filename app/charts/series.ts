/** How one series of a plot is told from the others: by dashes and symbol as well as by colour. */
export interface SeriesStyle {
  readonly color: string;
  /** An SVG dash array. */
  readonly dash: string;
  readonly symbol: 'circle' | 'square' | 'triangle' | 'diamond' | 'cross' | 'star' | 'wye';
}

const STYLES: readonly SeriesStyle[] = [
  { color: 'var(--color-accent)', dash: '7 3', symbol: 'square' },
  { color: 'var(--series-orange)', dash: '2 3', symbol: 'triangle' },
  { color: 'var(--series-cyan)', dash: '9 3 2 3', symbol: 'diamond' },
  { color: 'var(--series-pink)', dash: '4 4', symbol: 'cross' },
  { color: 'var(--color-soft)', dash: '13 4', symbol: 'star' },
  { color: 'var(--series-yellow)', dash: '7 3 2 3 2 3', symbol: 'wye' },
];

/** Kept for the optimum and its bounds. */
export const OPTIMUM_STYLE: SeriesStyle = { color: 'var(--color-good)', dash: 'none', symbol: 'circle' };

export const BAND_OPACITY = 0.2;

export function seriesStyle(index: number): SeriesStyle {
  return STYLES[index % STYLES.length];
}
