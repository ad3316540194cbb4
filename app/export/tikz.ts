import { hueOf } from '@app/charts/activity-mark';
import { latexComment } from '@core/formats/text-tables';
import { hcl } from 'd3';

/** In centimetres: the text block of a standard article. Scaling here keeps long times within TeX's dimensions. */
export const PAGE = { width: 12, height: 18 };

export const decimal = (value: number) => String(Number(value.toFixed(3)));

export const point = (x: number, y: number) => `(${decimal(x)},${decimal(y)})`;

export const colourOf = (activity: number) => `activity${activity + 1}`;

export const defineColour = (activity: number) =>
  `\\definecolor{${colourOf(activity)}}{HTML}{${hcl(hueOf(activity), 28, 86).formatHex().slice(1).toUpperCase()}}`;

/** A picture to `\input`. Its colours are local to it. */
export function tikzPicture(caption: string, commands: readonly string[], libraries: readonly string[] = []): string {
  return [
    latexComment(caption),
    `% Needs \\usepackage{tikz}${libraries.length > 0 ? ` and \\usetikzlibrary{${libraries}}` : ''}.`,
    '\\begin{tikzpicture}',
    ...commands.map((command) => `  ${command}`),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
