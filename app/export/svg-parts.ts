export type Attributes = Record<string, string | number | undefined>;

export const rounded = (value: number) => Math.round(value * 100) / 100;

export function svgElement(tag: string, attributes: Attributes, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(typeof value === 'number' ? rounded(value) : value));
  }
  for (const child of children) element.append(typeof child === 'string' ? xmlText(child) : child);
  return element;
}

/** Replaces the characters that XML forbids with spaces. */
const xmlText = (text: string) => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

export const matrixOf = ({ a, b, c, d, e, f }: DOMMatrix) =>
  `matrix(${[a, b, c, d, e, f].map((value) => Number(value.toFixed(4))).join(' ')})`;

const colours = new Map<string, { hex: string; alpha: number }>();

/** Any CSS colour as plain sRGB, by painting a pixel with it. */
export function plainColour(colour: string): { hex: string; alpha: number } {
  const known = colours.get(colour);
  if (known) return known;
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) throw new Error('This browser cannot draw on a canvas.');
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  const hex = `#${[red, green, blue].map((part) => part.toString(16).padStart(2, '0')).join('')}`;
  colours.set(colour, { hex, alpha: alpha / 255 });
  return plainColour(colour);
}

/** The attributes for a computed colour, or for a reference to a pattern. */
export function paint(name: 'fill' | 'stroke', value: string, opacity = 1): Attributes {
  const reference = /^url\(.*(#[^"')]+)/.exec(value);
  if (reference || value === 'none') {
    return { [name]: reference ? `url(${reference[1]})` : 'none', [`${name}-opacity`]: opacity };
  }
  const { hex, alpha } = plainColour(value);
  return { [name]: alpha === 0 ? 'none' : hex, [`${name}-opacity`]: opacity * alpha };
}

export const fontOf = ({ fontSize, fontWeight, fontStyle }: CSSStyleDeclaration): Attributes => ({
  'font-size': Number.parseFloat(fontSize),
  'font-weight': Number(fontWeight) >= 600 ? 'bold' : undefined,
  'font-style': fontStyle === 'normal' ? undefined : 'italic',
});
