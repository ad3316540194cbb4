import { fitText } from '@app/charts/activity-mark';
import { copySvg } from './copy-svg';
import { fontOf, matrixOf, paint, plainColour, svgElement } from './svg-parts';

/** An SVG shape and its bounding box, in window coordinates. */
export interface PlacedShape {
  readonly shape: SVGElement;
  readonly box: DOMRect;
}

/**
 * Converts the contents of `element` to SVG shapes, including HTML boxes and text. Text outside `clip` is truncated.
 */
export function domToSvg(element: Element, clip?: DOMRect): PlacedShape[] {
  if (element instanceof SVGSVGElement) return svgShapes(element);
  return [...element.childNodes].flatMap((node) => {
    if (node instanceof Text) return textShapes(node, getComputedStyle(element), clip);
    if (node instanceof SVGSVGElement) return svgShapes(node);
    if (!(node instanceof HTMLElement) || !node.checkVisibility({ opacityProperty: true }) || node.matches('.sr-only'))
      return [];
    const style = getComputedStyle(node);
    const box = node.getBoundingClientRect();
    if (node instanceof HTMLSelectElement) return [...boxShapes(box, style), choiceShape(node, box, style)];
    return [...boxShapes(box, style), ...domToSvg(node, style.overflow === 'visible' ? clip : box)];
  });
}

function svgShapes(svg: SVGSVGElement): PlacedShape[] {
  const matrix = svg.getScreenCTM();
  const { x, y, width, height } = svg.getBBox();
  if (!matrix || width + height === 0) return [];
  const shape = svgElement('g', { transform: matrixOf(matrix) }, ...[...svg.childNodes].flatMap(copySvg));
  const { a, d, e, f } = matrix;
  return [{ shape, box: new DOMRect(a * x + e, d * y + f, a * width, d * height) }];
}

function boxShapes(box: DOMRect, style: CSSStyleDeclaration): PlacedShape[] {
  const border = Number.parseFloat(style.borderTopWidth);
  if (border === 0 && plainColour(style.backgroundColor).alpha === 0) return [];
  // A box that is only a border is a rule, and SVG draws no rectangle without height.
  if (border > 0 && box.height <= border + 0.01) {
    const { x, y, width, height } = box;
    return [{ shape: svgElement('rect', { x, y, width, height, ...paint('fill', style.borderTopColor) }), box }];
  }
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

/** A menu's options have no place on the page, so the chosen one is set from the menu's left edge. */
function choiceShape(menu: HTMLSelectElement, box: DOMRect, style: CSSStyleDeclaration): PlacedShape {
  const [fontSize, left, right] = [style.fontSize, style.paddingLeft, style.paddingRight].map(Number.parseFloat);
  const place = { x: box.left + left, y: box.top + box.height / 2 + 0.36 * fontSize };
  const text = fitText(menu.selectedOptions[0]?.text ?? '', box.width - left - right / 2, fontSize);
  return { shape: svgElement('text', { ...place, ...fontOf(style), ...paint('fill', style.color) }, text), box };
}

/** Makes one SVG text for each line, keeping the browser's line breaks. */
function textShapes(node: Text, style: CSSStyleDeclaration, clip?: DOMRect): PlacedShape[] {
  const lines: { characters: string[]; box: DOMRect }[] = [];
  const range = new Range();
  for (const { 0: character, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + character.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    if (box.width === 0 && /\s/.test(character)) continue;
    if (clip && (box.right > clip.right + 1 || box.top + box.height / 2 > clip.bottom)) {
      line?.characters.splice(-1, 1, '…');
      break;
    }
    if (line && Math.abs(box.top - line.box.top) < box.height / 2) {
      line.characters.push(character);
      if (/\S/.test(character)) line.box.width = box.right - line.box.left;
    } else if (/\S/.test(character)) lines.push({ characters: [character], box });
  }
  return lines.map(({ characters, box }) => {
    const y = box.top + box.height / 2 + 0.36 * Number.parseFloat(style.fontSize);
    // A viewer may lack the page's font. A fixed length keeps the parts of a sentence together in any other.
    const fitted = characters.length > 3 && { textLength: box.width, lengthAdjust: 'spacingAndGlyphs' };
    const attributes = { x: box.left, y, ...fitted, ...fontOf(style), ...paint('fill', style.color) };
    return { shape: svgElement('text', attributes, characters.join('').trimEnd()), box };
  });
}
