import type { Drawing } from '@app/charts/drawing';
import { marksTikz } from '@app/export/marks-tikz';
import { defineColour, point } from '@app/export/tikz';
import type { Size } from '@app/ui/use-size';
import { escapeLatex, latexComment } from '@core/formats/text-tables';
import type { Project } from '@core/project/model';
import { CHIP_COMMAND } from './sentence-latex';

/** Every frame draws every activity, so the time to compile grows with their product. */
export const MAX_DRAWN_ACTIVITIES = 20_000;

export const inPixels = ({ width, height }: Size, scale: number) => ({ width: width / scale, height: height / scale });

/** A picture of a fixed size, so that each frame lies exactly over the one before. */
export function picture({ marks, width, height }: Drawing, room: Size): string {
  return [
    '\\begin{tikzpicture}[font=\\fontsize{10}{12}\\selectfont, baseline=0pt]',
    `\\useasboundingbox (0,0) rectangle ${point(room.width, -room.height)};`,
    ...marksTikz(marks, Math.min(room.width / width, room.height / height)),
    '\\end{tikzpicture}',
  ].join('\n');
}

export const preamble = (project: Project, subject: string) => String.raw`${latexComment(subject)}
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=3mm, text margin right=3mm}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}
${CHIP_COMMAND}
${project.activities.map((_, activity) => defineColour(activity)).join('\n')}
\begin{document}
`;

/** `title` and `sentence` are LaTeX already. The sentence's box has a fixed height, so that the pictures hold still. */
export const beamerFrame = (title: string, subject: string, sentence: string, pictures: string) => String.raw`
\begin{frame}[t]{${title}\hskip0pt plus 1filll{\mdseries\scriptsize\color{black!60}${escapeLatex(subject)}}}
\parbox[t][1.5cm][t]{\textwidth}{\footnotesize\raggedright ${sentence}}\par\nointerlineskip
${pictures}
\end{frame}
`;
