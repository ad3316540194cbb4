import { type Attributes, fontOf, matrixOf, paint, svgElement } from './svg-parts';

const GEOMETRY =
  /^(id|d|points|[cdr]?[xy]|[xy][12]|r|width|height|viewBox|orient|ref[XY]|marker.+|pattern.+|clip-path|clipPathUnits)$/;
const PAINTED = /^(path|rect|circle|ellipse|line|polyline|polygon|text|tspan)$/;
const DEFAULTS: Attributes = {
  opacity: 1,
  'fill-opacity': 1,
  'stroke-opacity': 1,
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'text-anchor': 'start',
};

function strokeOf(style: CSSStyleDeclaration): Attributes {
  const stroke = paint('stroke', style.stroke, Number(style.strokeOpacity));
  if (stroke.stroke === 'none') return {};
  return {
    ...stroke,
    'stroke-width': Number.parseFloat(style.strokeWidth),
    'stroke-dasharray': style.strokeDasharray.replaceAll('px', ''),
    'stroke-linecap': style.strokeLinecap,
    'stroke-linejoin': style.strokeLinejoin,
  };
}

/** Copies `node` with its computed styles written as SVG 1.1 attributes, so that it needs no style sheet. */
export function copySvg(node: Node): (Node | string)[] {
  if (node instanceof Text) return [node.data];
  if (!(node instanceof SVGElement) || node.localName === 'style') return [];
  const tag = node.localName;
  if (tag === 'title') return [svgElement(tag, {}, node.textContent ?? '')];
  const style = getComputedStyle(node);
  if (style.display === 'none' && node instanceof SVGGraphicsElement && tag !== 'defs') return [];
  if (style.visibility === 'hidden') return [];

  const em = Number.parseFloat(style.fontSize);
  const attributes: Attributes = { opacity: Number(style.opacity) };
  for (const { name, value } of node.attributes) {
    if (GEOMETRY.test(name)) attributes[name] = /^-?[\d.]+em$/.test(value) ? Number.parseFloat(value) * em : value;
  }
  if (node instanceof SVGGraphicsElement) {
    const transform = style.transform === 'none' ? undefined : matrixOf(new DOMMatrix(style.transform));
    const shift = style.translate === 'none' ? '' : `translate(${style.translate.replaceAll('px', '')}) `;
    attributes.transform = (shift + (transform ?? node.getAttribute('transform') ?? '')).trim() || undefined;
  }
  if (PAINTED.test(tag)) Object.assign(attributes, paint('fill', style.fill, Number(style.fillOpacity)));
  if (tag === 'text') {
    Object.assign(attributes, fontOf(style), { 'text-anchor': style.textAnchor });
    if (/central|middle/.test(style.dominantBaseline)) attributes.dy = Number(attributes.dy ?? 0) + 0.36 * em;
  }
  const copy = (more: Attributes) => {
    const needed = Object.entries({ ...attributes, ...more }).filter(([name, value]) => DEFAULTS[name] !== value);
    return svgElement(tag, Object.fromEntries(needed), ...[...node.childNodes].flatMap(copySvg));
  };
  const stroke = PAINTED.test(tag) && tag !== 'tspan' ? strokeOf(style) : {};
  // Not every viewer supports `paint-order`, so a text's halo is drawn as a stroked copy under the text.
  return tag === 'text' && stroke.stroke ? [copy(stroke), copy({})] : [copy(stroke)];
}
