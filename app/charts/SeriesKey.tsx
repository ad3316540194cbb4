import {
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3';
import { BAND_OPACITY, OPTIMUM_STYLE, type SeriesStyle } from './series';

const SYMBOLS = {
  circle: symbolCircle,
  square: symbolSquare,
  triangle: symbolTriangle,
  diamond: symbolDiamond,
  cross: symbolCross,
  star: symbolStar,
  wye: symbolWye,
};

/** A series as a legend shows it: its line and symbol, or its band. */
export function SeriesKey({ series, band }: { readonly series: SeriesStyle; readonly band?: boolean }) {
  return (
    <svg
      aria-hidden
      data-series-key
      viewBox="-16 -6 32 12"
      className="h-3 w-8 shrink-0"
      style={{ color: series.color }}
    >
      {band ? (
        <rect x={-16} y={-5} width={32} height={10} rx={2} fill="currentColor" fillOpacity={BAND_OPACITY} />
      ) : (
        <>
          <path d="M-16 0H16" stroke="currentColor" strokeWidth={2} strokeDasharray={series.dash} />
          <path
            d={symbol(SYMBOLS[series.symbol], 44)() ?? ''}
            fill={series !== OPTIMUM_STYLE ? 'var(--color-panel)' : 'currentColor'}
            stroke="currentColor"
            strokeWidth={1.5}
          />
        </>
      )}
    </svg>
  );
}
