import { hueOf } from '@app/charts/activity-mark';
import { latexComment } from '@core/formats/text-tables';
import type { Project } from '@core/project/model';
import { hcl } from 'd3';

/** In centimetres: the text block of a standard article. Scaling here keeps long times within TeX's dimensions. */
export const PAGE = { width: 12, height: 18 };

/** A generous width of one character of a 10 pt font, and the height of a line, in centimetres. */
export const LETTER = { width: 0.19, height: 0.36 };

export const decimal = (value: number) => String(Number(value.toFixed(3)));

export const point = (x: number, y: number) => `(${decimal(x)},${decimal(y)})`;

export const colourOf = (activity: number) => `activity${activity + 1}`;

/** A picture to `\input`. It needs no TikZ library, and its colours are local to it. */
export function tikzPicture(project: Project, caption: string, options: string[], commands: string[]): string {
  const colours = project.activities.map(
    (_, j) => `\\definecolor{${colourOf(j)}}{HTML}{${hcl(hueOf(j), 28, 86).formatHex().slice(1).toUpperCase()}}`,
  );
  return [
    latexComment(caption),
    '% Needs \\usepackage{tikz}.',
    '\\begin{tikzpicture}[',
    ...options.map((option) => `  ${option},`),
    ']',
    ...[...colours, ...commands].map((command) => `  ${command}`),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
