import { FONT_SIZE, type Mark, type MarkRole, pixels } from '@app/charts/mark';
import { networkGeometry } from '@app/charts/network/geometry';
import { layOutNetwork } from '@app/charts/network/layout';
import { networkMarks } from '@app/charts/network/network-marks';
import { escapeText } from '@core/formats/xml-text';
import type { Project } from '@core/project/model';

/** In pixels. */
const COLUMN_WIDTH = 90;
const ROW_HEIGHT = 72;

const INK = '#0f172a';
const SOFT = '#475569';
const ARC = '#66758f';

/** The attributes of each role's shape and text. A file that stands alone has no style sheet. */
const LOOKS: Partial<Record<MarkRole, { shape?: string; text?: string }>> = {
  shape: { shape: 'fill="#eef0ff" stroke="#4338ca" stroke-width="1.5"', text: `fill="${INK}" font-weight="600"` },
  dummy: { shape: `fill="#e1e5ee" stroke="${ARC}"` },
  arc: { shape: `fill="none" stroke="${ARC}" stroke-width="1.25"` },
  arrowhead: { shape: `fill="${ARC}"` },
  caption: { text: `fill="${INK}"` },
};

function markSvg(mark: Mark): string {
  const { path, width, height = 0, radius = 0, text, textX = 0, textY = 0, fontSize = FONT_SIZE } = mark;
  const look = { shape: 'fill="none"', text: `fill="${SOFT}"`, ...LOOKS[mark.role] };
  const parts = [
    path && `<path d="${path}" ${look.shape}/>`,
    width && `<rect width="${pixels(width)}" height="${pixels(height)}" rx="${pixels(radius)}" ${look.shape}/>`,
    text &&
      `<text x="${pixels(textX)}" y="${pixels(textY)}" dy="0.36em" text-anchor="${mark.anchor ?? 'middle'}" font-size="${pixels(fontSize)}" ${look.text}>${escapeText(text)}</text>`,
  ];
  return `<g transform="translate(${pixels(mark.x)} ${pixels(mark.y)})">${parts.filter(Boolean).join('')}</g>`;
}

/** A small project's network as an SVG file, made without a DOM. It has its own white ground, for dark pages. */
export function networkSvg(project: Project): string {
  const layout = layOutNetwork(project.activities.map(({ predecessors }) => predecessors));
  const room = { width: layout.columns * COLUMN_WIDTH, height: layout.rows * ROW_HEIGHT + 24 };
  const geometry = networkGeometry(project, layout, room, [{ captions: 'amounts', radius: 18 }]);
  const [width, height] = [geometry.width, geometry.height].map(Math.ceil);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...networkMarks(geometry).map(markSvg),
    '</svg>',
  ].join('\n');
}
