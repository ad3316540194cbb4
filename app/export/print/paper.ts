/** Portrait sizes, in CSS pixels. */
export const PAPERS = { A4: { width: 794, height: 1123 }, Letter: { width: 816, height: 1056 } } as const;
export type Paper = keyof typeof PAPERS;
export const PAPER_NAMES: Record<Paper, string> = { A4: 'A4', Letter: 'Letter' };

export interface PageFormat {
  readonly paper: Paper;
  readonly orientation: 'portrait' | 'landscape';
}

export const PAGE_MARGIN = '12mm';

/** The printable area that A4 and Letter have in common, so that neither paper clips a page. */
export const SHORT_SIDE = 700;
export const LONG_SIDE = 960;

export const usualPaper = (): Paper => (/-(US|CA|MX)\b/.test(navigator.language) ? 'Letter' : 'A4');
