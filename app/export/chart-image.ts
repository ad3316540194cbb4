import { textWidth } from '@app/charts/activity-mark';
import { notesOn } from '@app/charts/chart-notes';
import { drawingOf } from '@app/charts/drawing';
import { showWhole } from '@app/charts/use-whole';
import { latexComment } from '@core/formats/text-tables';
import { maxOf, minOf } from '@core/numbers';
import { flushSync } from 'react-dom';
import { copySvg } from './copy-svg';
import { domToSvg, type PlacedShape } from './dom-to-svg';
import type { Chart } from './find-charts';
import { drawingTikz } from './marks-tikz';
import { withPngComment } from './png-comment';
import { rounded, svgElement } from './svg-parts';
import { svgTikz } from './svg-tikz';

export interface ChartImage {
  readonly svg: Blob;
  readonly width: number;
  readonly height: number;
  /** Where the chart's figures come from. Every format keeps it as a comment. */
  readonly notes?: string;
}

const MARGIN = 10;
const LEGEND_ROW = 18;
const NO_MOTION_CSS = `* { transition: none !important; animation: none !important }
.react-flow__viewport { transform: none !important }`;

/** Runs `read` with the light theme, no animation and no zoom. The page is restored before the browser paints. */
function withExportStyles<Result>(read: () => Result): Result {
  const { dataset } = document.documentElement;
  const { theme = 'light' } = dataset;
  const sheet = Object.assign(document.createElement('style'), { textContent: NO_MOTION_CSS });
  document.head.append(sheet);
  dataset.theme = 'light';
  try {
    flushSync(() => showWhole(true));
    return read();
  } finally {
    flushSync(() => showWhole(false));
    dataset.theme = theme;
    // Styles must settle while transitions are still off.
    document.body.getBoundingClientRect();
    sheet.remove();
    for (const animation of document.getAnimations()) {
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
    }
  }
}

/** Copies a plot's legend, which is HTML beside the plot on the page, to below the plot in the file. */
function legendOf({ element, title }: Chart, left: number, top: number): PlacedShape[] {
  const home = document.querySelector(`[data-legend-of="${CSS.escape(title)}"]`) ?? element.closest('section');
  return [...(home?.querySelectorAll('[data-series-key]') ?? [])].map((key, row) => {
    const name = key.nextElementSibling ?? key.parentElement;
    const words = [...(name?.childNodes ?? [])]
      .map(({ textContent }) => textContent)
      .join(name?.children.length ? ' · ' : '');
    const y = top + (row + 1) * LEGEND_ROW;
    const text = svgElement(
      'text',
      { x: 22, y: 4, 'font-size': 12, fill: getComputedStyle(document.body).color },
      words,
    );
    const transform = `translate(${rounded(left + 16)} ${rounded(y)})`;
    return {
      shape: svgElement('g', { transform }, ...[...key.childNodes].flatMap(copySvg), text),
      box: new DOMRect(left, y - 6, 38 + textWidth(words, 12), 12),
    };
  });
}

function boundsOf(parts: readonly PlacedShape[]) {
  const [left, top] = [minOf(parts, ({ box }) => box.left), minOf(parts, ({ box }) => box.top)];
  return { left, top, right: maxOf(parts, ({ box }) => box.right), bottom: maxOf(parts, ({ box }) => box.bottom) };
}

/** The shapes of a chart that is on the page, in a group that needs no style sheet. */
function copyChart(chart: Chart) {
  const parts = withExportStyles(() => {
    const drawn = chart.element.isConnected ? domToSvg(chart.element) : [];
    if (drawn.length === 0) throw new Error('The chart is no longer on screen.');
    const { left, bottom } = boundsOf(drawn);
    return [...drawn, ...legendOf(chart, left, bottom)];
  });
  const { left, top, right, bottom } = boundsOf(parts);
  const [width, height] = [right - left, bottom - top].map((length) => Math.ceil(length + 2 * MARGIN));
  const content = svgElement('g', { transform: `translate(${rounded(MARGIN - left)} ${rounded(MARGIN - top)})` });
  for (const { shape } of parts) content.append(shape);
  return { content, width, height };
}

/** A standalone SVG of a chart that is on the page. */
export function chartImage(chart: Chart): ChartImage {
  const { content, width, height } = copyChart(chart);
  const notes = notesOn(chart.element).join('\n');
  const svg = svgElement(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': 'Inter, Helvetica, Arial, sans-serif' },
    svgElement('title', {}, chart.description),
    ...(notes ? [svgElement('desc', {}, notes)] : []),
    svgElement('rect', { width, height, fill: '#ffffff' }),
    content,
  );
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
  return { svg: new Blob([text], { type: 'image/svg+xml' }), width, height, notes };
}

/** A chart that is on the page as TikZ: from its marks if it has any, and otherwise from its shapes. */
export function chartTikz(chart: Chart): string {
  const drawing = chart.element.isConnected && withExportStyles(() => drawingOf(chart.element)?.());
  if (drawing) return drawingTikz(drawing, chart.description);
  const { content, width, height } = copyChart(chart);
  return [...notesOn(chart.element).map(latexComment), svgTikz(content, width, height, chart.description)].join('\n');
}

/** The scale is sharp enough for print. The limits keep the canvas within what phone browsers allow. */
const PNG = { scale: 3, maxPixels: 16_000_000, maxSide: 16_000 };

export async function toPng({ svg, width, height, notes }: ChartImage): Promise<Blob> {
  const scale = Math.min(PNG.scale, Math.sqrt(PNG.maxPixels / (width * height)), PNG.maxSide / Math.max(width, height));
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await canvas.convertToBlob();
    return notes ? withPngComment(png, notes) : png;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
