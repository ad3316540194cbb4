import type { Size } from '@app/ui/use-size';
import { useTheme } from '@app/ui/use-theme';
import { group } from 'd3';
import { memo, useLayoutEffect, useRef } from 'react';
import { hueOf } from './activity-mark';
import { FONT_SIZE, isSameMark, type Mark, type MarkRole } from './mark';

/** The roles that a large chart has by the hundred. As SVG, each would cost style, layout and paint at every step. */
const ROLES: ReadonlySet<MarkRole> = new Set(['shape', 'many-bars', 'usage', 'free', 'grid-line']);

export const suitsCanvas = ({ role, state }: Mark) => ROLES.has(role) && state !== 'chosen';

function paletteOf(element: Element) {
  const style = getComputedStyle(element);
  const [fill, stroke, ink, faint, arc, line, page] = [
    'fill-tone',
    'stroke-tone',
    ...['ink', 'faint', 'arc', 'line', 'page'].map((name) => `color-${name}`),
  ].map((name) => style.getPropertyValue(`--${name}`));
  return { fill, stroke, ink, faint, arc, line, page, font: style.fontFamily };
}

type Palette = ReturnType<typeof paletteOf>;

function drawShape(context: CanvasRenderingContext2D, mark: Mark, palette: Palette): void {
  const { role, x, y, width = 0, height = 0, path, activity } = mark;
  const hue = activity === undefined ? mark.hue : hueOf(activity);
  context.globalAlpha = mark.state === 'dimmed' ? 0.35 : role === 'usage' ? 0.45 : role === 'grid-line' ? 0.7 : 1;
  const fills: Partial<Record<MarkRole, string>> = { usage: palette.arc, free: palette.page };
  const fill =
    role === 'shape' ? `oklch(${palette.fill} ${hue})` : role === 'many-bars' ? `oklch(0.72 0.11 ${hue})` : fills[role];
  // An outline would cover a sliver.
  const outlined = role === 'shape' && (path !== undefined || height >= 3);
  const stroke = outlined ? `oklch(${palette.stroke} ${hue})` : role === 'grid-line' ? palette.line : undefined;
  if (fill) context.fillStyle = fill;
  if (stroke) context.strokeStyle = stroke;
  if (path === undefined) {
    context.fillRect(x, y, role === 'free' ? width - 1 : width, height);
    if (stroke) context.strokeRect(x, y, width, height);
    return;
  }
  const outline = new Path2D(path);
  context.translate(x, y);
  if (fill) context.fill(outline);
  if (stroke) context.stroke(outline);
  context.translate(-x, -y);
}

/** A change of font is slow, so labels come in a few sizes and are drawn size by size. */
function drawTexts(context: CanvasRenderingContext2D, marks: readonly Mark[], palette: Palette): void {
  const isStrong = ({ role, state }: Mark) => role === 'shape' && state !== 'dimmed';
  const sizeOf = ({ fontSize = FONT_SIZE }: Mark) => (fontSize >= FONT_SIZE ? FONT_SIZE : fontSize >= 10 ? 10 : 8.5);
  const labelled = marks.filter(({ text }) => text);
  Object.assign(context, { globalAlpha: 1, textAlign: 'center' });
  for (const [font, labels] of group(labelled, (mark) => `${isStrong(mark) ? 600 : 400} ${sizeOf(mark)}px`)) {
    Object.assign(context, {
      font: `${font} ${palette.font}`,
      fillStyle: isStrong(labels[0]) ? palette.ink : palette.faint,
    });
    const drop = 0.36 * sizeOf(labels[0]);
    for (const { text = '', x, y, textX = 0, textY = 0 } of labels) context.fillText(text, x + textX, y + textY + drop);
  }
}

interface MarkCanvasProps extends Size {
  readonly marks: readonly Mark[];
  /** Nothing is drawn to the left of this. */
  readonly left: number;
}

/** From one try to the next, the marks on the canvas are made anew but seldom change. */
const looksSame = (before: MarkCanvasProps, now: MarkCanvasProps) =>
  before.width === now.width &&
  before.height === now.height &&
  before.left === now.left &&
  before.marks.length === now.marks.length &&
  now.marks.every((mark, place) => isSameMark(before.marks[place], mark));

/** Draws marks on a canvas, which lies under the chart's SVG. */
export const MarkCanvas = memo(({ marks, width, height, left }: MarkCanvasProps) => {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme((state) => state.theme);
  // Reading a style makes the browser work all styles out, so it is done once for each theme.
  const palettes = useRef<Record<string, Palette>>({});
  const scale = devicePixelRatio;
  const [columns, rows] = [Math.round(width * scale), Math.round(height * scale)];
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    // Setting a font makes the browser work styles out. Just before the paint, it has to do that anyway.
    const request = requestAnimationFrame(() => {
      palettes.current[theme] ??= paletteOf(context.canvas);
      const palette = palettes.current[theme];
      context.resetTransform();
      context.clearRect(0, 0, columns, rows);
      context.scale(scale, scale);
      context.lineWidth = 0.75;
      for (const mark of marks) drawShape(context, mark, palette);
      drawTexts(context, marks, palette);
      context.clearRect(0, 0, left, rows);
    });
    return () => cancelAnimationFrame(request);
  }, [marks, theme, scale, columns, rows, left]);
  return <canvas ref={canvas} width={columns} height={rows} className="absolute" style={{ width, height }} />;
}, looksSame);

/** The activity whose shape lies at a point of the canvas. */
export function activityAt(marks: readonly Mark[], pointX: number, pointY: number): number | undefined {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  return marks.findLast(({ activity, x, y, width = 0, height = 0, path }) => {
    const [across, down] = [pointX - x, pointY - y];
    if (activity === undefined || across < 0) return false;
    return path
      ? context?.isPointInPath(new Path2D(path), across, down)
      : across <= width && down >= 0 && down <= height;
  })?.activity;
}
