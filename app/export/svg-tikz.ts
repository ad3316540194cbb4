import { escapeLatex } from '@core/formats/text-tables';
import { decimal, PAGE, tikzPicture } from './tikz';

const POINTS_PER_CENTIMETRE = 28.45;
const ANCHORS: Readonly<Record<string, string>> = { start: 'base west', middle: 'base', end: 'base east' };

const numberOf = (element: Element, name: string, fallback = 0) =>
  Number.parseFloat(element.getAttribute(name) ?? String(fallback));

function colour(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

/** TikZ's SVG parser reads no exponents, and no relative move at the start. */
const svgPath = (data: string) =>
  `svg {${data.replace(/^m/, 'M0 0m').replace(/-?\d*\.\d+(e-?\d+)?|\d+e-\d+/g, (n) => ` ${decimal(Number(n))}`)}}`;

/** A shape as a TikZ path in its own coordinates, at a point a pixel. */
function outlineOf(shape: Element): string | undefined {
  const value = (name: string) => numberOf(shape, name);
  const at = (x: number, y: number) => `(${decimal(x)}pt,${decimal(y)}pt)`;
  const [x, y] = [value('x'), value('y')];
  const data = shape.getAttribute('d');
  switch (shape.localName) {
    case 'rect':
      return `${at(x, y)} rectangle ${at(x + value('width'), y + value('height'))}`;
    case 'circle':
      return `${at(value('cx'), value('cy'))} circle (${decimal(value('r'))}pt)`;
    case 'line':
      return `${at(value('x1'), value('y1'))} -- ${at(value('x2'), value('y2'))}`;
    case 'polyline':
    case 'polygon':
      return svgPath(`M${shape.getAttribute('points')}${shape.localName === 'polygon' ? 'Z' : ''}`);
    default:
      return data ? svgPath(data) : undefined;
  }
}

const transformOption = ({ a, b, c, d, e, f }: DOMMatrix) =>
  `cm={${[a, b, c, d].map((part) => part.toFixed(5))},(${decimal(e)}pt,${decimal(f)}pt)}`;

function shapeTikz(shape: Element, matrix: DOMMatrix, opacity: number): string[] {
  const outline = outlineOf(shape);
  const [fill, stroke] = ['fill', 'stroke'].map((name) => shape.getAttribute(name) ?? 'none');
  if (!outline || (fill === 'none' && stroke === 'none')) return [];
  const length = (pixels: number) => `${decimal(pixels * Math.hypot(matrix.a, matrix.b))}pt`;
  const dashes = shape.getAttribute('stroke-dasharray')?.split(/[ ,]+/).map(Number);
  const radius = Math.min(numberOf(shape, 'rx'), numberOf(shape, 'width') / 2, numberOf(shape, 'height') / 2);
  const options = [
    transformOption(matrix),
    fill.startsWith('#') &&
      `fill=${colour(fill)}, fill opacity=${decimal(opacity * numberOf(shape, 'fill-opacity', 1))}`,
    // The only pattern in our charts is the hatching of an overload.
    fill.startsWith('url') && 'pattern=north east lines, pattern color=red!75!black',
    stroke.startsWith('#') &&
      `draw=${colour(stroke)}, draw opacity=${decimal(opacity * numberOf(shape, 'stroke-opacity', 1))}, line width=${length(numberOf(shape, 'stroke-width', 1))}`,
    dashes && `dash pattern=on ${length(dashes[0])} off ${length(dashes[1] ?? dashes[0])}`,
    shape.getAttribute('stroke-linecap') === 'round' && 'line cap=round',
    shape.hasAttribute('marker-end') && '-stealth',
    radius > 0 && `rounded corners=${length(radius)}`,
  ];
  return [`\\path[${options.filter(Boolean).join(', ')}] ${outline};`];
}

function textTikz(text: Element, matrix: DOMMatrix, opacity: number): string[] {
  const fill = text.getAttribute('fill') ?? 'none';
  // A stroked text is the halo under the next one.
  if (text.hasAttribute('stroke') || !fill.startsWith('#')) return [];
  const size = numberOf(text, 'font-size', 12);
  const options = [
    `anchor=${ANCHORS[text.getAttribute('text-anchor') ?? 'start']}, inner sep=0, text=${colour(fill)}`,
    `opacity=${decimal(opacity * numberOf(text, 'fill-opacity', 1))}`,
    `scale=${decimal((size * Math.hypot(matrix.a, matrix.b)) / 10)}`,
    matrix.b !== 0 && `rotate=${decimal((Math.atan2(matrix.b, matrix.a) * 180) / Math.PI)}`,
    `font=\\fontsize{10}{12}\\selectfont${text.hasAttribute('font-weight') ? '\\bfseries' : ''}`,
  ].filter(Boolean);
  // A plot breaks a label into lines by spans with a position of their own.
  const spans = [...text.querySelectorAll('tspan[x]')];
  let y = numberOf(text, 'y');
  return (spans.length > 0 ? spans : [text]).map((line) => {
    y = numberOf(line, 'y', y) + numberOf(line, 'dy');
    const at = matrix.transformPoint({ x: numberOf(line, 'x') + numberOf(line, 'dx'), y });
    const words = [...line.childNodes].map((part) => (part.nodeName === 'title' ? '' : part.textContent)).join('');
    const length = (10 * numberOf(line, 'textLength')) / size;
    const latex =
      length > 0 ? `\\resizebox{${decimal(length)}pt}{\\height}{${escapeLatex(words)}}` : escapeLatex(words);
    return `\\node[${options.join(', ')}] at (${decimal(at.x)}pt,${decimal(at.y)}pt) {${latex}};`;
  });
}

function elementTikz(element: Element, outer: DOMMatrix, outerOpacity: number): string[] {
  if (!(element instanceof SVGGraphicsElement) || element.localName === 'defs') return [];
  const matrix = outer.multiply(element.transform.baseVal.consolidate()?.matrix);
  const opacity = outerOpacity * numberOf(element, 'opacity', 1);
  if (element.localName === 'text') return textTikz(element, matrix, opacity);
  if (!/^(g|svg)$/.test(element.localName)) return shapeTikz(element, matrix, opacity);
  return [...element.children].flatMap((child) => elementTikz(child, matrix, opacity));
}

/** TikZ for a picture that has no marks, such as a plot, from its standalone SVG. */
export function svgTikz(content: Element, width: number, height: number, caption: string): string {
  const scale = POINTS_PER_CENTIMETRE * Math.min(PAGE.width / width, PAGE.height / height);
  const commands = elementTikz(content, new DOMMatrix([scale, 0, 0, -scale, 0, 0]), 1);
  return tikzPicture(caption, commands, ['svg.path', 'patterns']);
}
