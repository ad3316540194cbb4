import { copySvg } from './copy-svg';
import { fontOf, matrixOf, paint, plainColour, svgElement } from './svg-parts';

/** A shape in the coordinates of the window, and the room it takes. */
export interface Traced {
  readonly shape: SVGElement;
  readonly box: DOMRect;
}

/** What `element` holds, as SVG: drawings, and the boxes and text of charts made of HTML. `clip` cuts text short. */
export function traceContents(element: Element, clip?: DOMRect): Traced[] {
  if (element instanceof SVGSVGElement) return traceSvg(element);
  return [...element.childNodes].flatMap((node) => {
    if (node instanceof Text) return traceText(node, getComputedStyle(element), clip);
    if (node instanceof SVGSVGElement) return traceSvg(node);
    if (!(node instanceof HTMLElement) || !node.checkVisibility() || node.matches('.sr-only')) return [];
    const style = getComputedStyle(node);
    const box = node.getBoundingClientRect();
    return [...traceBox(box, style), ...traceContents(node, style.overflow === 'visible' ? clip : box)];
  });
}

function traceSvg(svg: SVGSVGElement): Traced[] {
  const matrix = svg.getScreenCTM();
  const { x, y, width, height } = svg.getBBox();
  if (!matrix || width + height === 0) return [];
  const shape = svgElement('g', { transform: matrixOf(matrix) }, ...[...svg.childNodes].flatMap(copySvg));
  const { a, d, e, f } = matrix;
  return [{ shape, box: new DOMRect(a * x + e, d * y + f, a * width, d * height) }];
}

function traceBox(box: DOMRect, style: CSSStyleDeclaration): Traced[] {
  const border = Number.parseFloat(style.borderTopWidth);
  if (border === 0 && plainColour(style.backgroundColor).alpha === 0) return [];
  const shape = svgElement('rect', {
    x: box.x + border / 2,
    y: box.y + border / 2,
    width: box.width - border,
    height: box.height - border,
    rx: Math.min(Number.parseFloat(style.borderTopLeftRadius), box.height / 2),
    ...paint('fill', style.backgroundColor),
    ...(border > 0 && { ...paint('stroke', style.borderTopColor), 'stroke-width': border }),
    'stroke-dasharray': style.borderTopStyle === 'dashed' ? '4 3' : undefined,
  });
  return [{ shape, box }];
}

/** Line by line, as the browser broke it. */
function traceText(node: Text, style: CSSStyleDeclaration, clip?: DOMRect): Traced[] {
  const lines: { signs: string[]; box: DOMRect }[] = [];
  const range = new Range();
  for (const { 0: sign, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + sign.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    if (box.width === 0 && /\s/.test(sign)) continue;
    if (clip && (box.right > clip.right + 1 || box.top + box.height / 2 > clip.bottom)) {
      line?.signs.splice(-1, 1, '…');
      break;
    }
    if (line && Math.abs(box.top - line.box.top) < box.height / 2) {
      line.signs.push(sign);
      line.box.width = box.right - line.box.left;
    } else if (/\S/.test(sign)) lines.push({ signs: [sign], box });
  }
  return lines.map(({ signs, box }) => {
    const y = box.top + box.height / 2 + 0.36 * Number.parseFloat(style.fontSize);
    const attributes = { x: box.left, y, ...fontOf(style), ...paint('fill', style.color) };
    return { shape: svgElement('text', attributes, signs.join('')), box };
  });
}
