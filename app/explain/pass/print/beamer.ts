import type { ActivityState } from '@app/charts/activity-mark';
import type { Drawing } from '@app/charts/drawing';
import type { Mark } from '@app/charts/mark';
import { type NetworkGeometry, shrunkGeometry } from '@app/charts/network/geometry';
import type { NetworkLayout } from '@app/charts/network/layout';
import { networkMarks } from '@app/charts/network/network-marks';
import { isSmall } from '@app/charts/network/node-style';
import { scheduleGeometry, timeScale } from '@app/charts/schedule/geometry';
import { scheduleMarks } from '@app/charts/schedule/schedule-marks';
import { describePass } from '@app/export/describe-pass';
import { marksTikz } from '@app/export/marks-tikz';
import { defineColour, point } from '@app/export/tikz';
import type { Size } from '@app/ui/use-size';
import { escapeLatex, latexComment } from '@core/formats/text-tables';
import type { Project } from '@core/project/model';
import { shorten } from '@core/text';
import { type Granularity, timelineOf } from '../cursor';
import { explain } from '../explain';
import { type Frame, frameAt } from '../frame';
import { horizonOf, legendAt, sceneOf } from '../scene';
import type { Run } from '../use-run';
import { CHIP_COMMAND, sentenceLatex } from './sentence-latex';
import { titleOf } from './title';

/** Every frame draws every activity, so the time to compile grows with their product. */
const MAX_DRAWN_ACTIVITIES = 20_000;
/** The most that stay within `MAX_DRAWN_ACTIVITIES` with a frame a stage in the serial scheme. */
const MAX_ACTIVITIES = 140;

/** In centimetres, on a slide of 16 by 9. */
const NETWORK = { width: 6, height: 5.3 };
const LEGEND = { width: 6, height: 0.8 };
const SCHEDULE = { width: 9, height: 6.1 };

const inPixels = ({ width, height }: Size, scale: number) => ({ width: width / scale, height: height / scale });

/** Throws if the project is too large for slides. This needs no run, which could take long. */
export function checkSlideSize({ activities: { length } }: Project): void {
  if (length <= MAX_ACTIVITIES) return;
  throw new Error(
    `Slides hold at most ${MAX_ACTIVITIES} activities, and this project has ${length}. Print the run instead.`,
  );
}

/** A picture of a fixed size, so that each frame lies exactly over the one before. */
function picture({ marks, width, height }: Drawing, room: Size): string {
  return [
    '\\begin{tikzpicture}[font=\\fontsize{10}{12}\\selectfont, baseline=0pt]',
    `\\useasboundingbox (0,0) rectangle ${point(room.width, -room.height)};`,
    ...marksTikz(marks, Math.min(room.width / width, room.height / height)),
    '\\end{tikzpicture}',
  ].join('\n');
}

function legendOf(frame: Frame): Drawing {
  const marks = Object.entries(legendAt(frame)).flatMap(([state, text], place): Mark[] => {
    const [x, y] = [14 + Math.floor(place / 2) * 88, 4 + (place % 2) * 20];
    const circle = (grow: number) => ({
      x: x - grow,
      y: y - grow,
      width: 11 + 2 * grow,
      height: 11 + 2 * grow,
      radius: 9,
    });
    return [
      ...(state === 'chosen' ? [{ ...circle(2.5), id: 'ring', role: 'ring' } as const] : []),
      { ...circle(0), id: state, role: 'dummy', state: state as ActivityState },
      { id: text, role: 'tick', x: x + 17, y: y + 6, text, anchor: 'start' },
    ];
  });
  return { marks, width: 330, height: 44 };
}

function scheduleOf(frame: Frame, size: Size): Drawing {
  const scene = sceneOf(frame);
  const geometry = scheduleGeometry(scene, size);
  const marks = scheduleMarks({ scene, geometry, x: timeScale(geometry, size.width, horizonOf(frame)) });
  return { marks, width: size.width, height: geometry.height };
}

function slideOf(frame: Frame, network: NetworkGeometry, scale: number): string {
  const { project, pass } = frame.run;
  const focus = isSmall(project) ? undefined : frame.choice?.activity;
  const subject = escapeLatex(`${shorten(project.name, 40)}: ${shorten(describePass(pass), 50)}`);
  return String.raw`
\begin{frame}[t]{${titleOf(frame)}\hskip0pt plus 1filll{\mdseries\scriptsize\color{black!60}${subject}}}
\parbox[t][1.5cm][t]{\textwidth}{\footnotesize\raggedright ${sentenceLatex(project, explain(frame, { onPaper: true }))}}\par\nointerlineskip
\parbox[t]{${NETWORK.width}cm}{${picture({ ...network, marks: networkMarks(network, frame.states, focus) }, NETWORK)}\par\nointerlineskip
${picture(legendOf(frame), LEGEND)}}\hfill
${picture(scheduleOf(frame, inPixels(SCHEDULE, scale)), SCHEDULE)}
\end{frame}
`;
}

/** A complete Beamer document in parts: the preamble, a frame for each step, and the end. */
export function* beamerParts(run: Run, layout: NetworkLayout, granularity: Granularity): Generator<string> {
  const { project, pass, stages } = run;
  checkSlideSize(project);
  const timeline = timelineOf(stages, granularity);
  const maxFrames = Math.floor(MAX_DRAWN_ACTIVITIES / project.activities.length);
  if (timeline.last + 1 > maxFrames) {
    const advice = granularity === 'stage' ? 'Print the run instead.' : 'Choose a larger step size in Step.';
    throw new Error(
      `This run has ${timeline.last + 1} steps, and slides of a project of this size hold at most ${maxFrames}. ${advice}`,
    );
  }
  // Centimetres a pixel. The labels of a small project come out at 7 pt, which is 2.7% of the slide's height.
  const scale = isSmall(project) ? 0.02 : 0.014;
  const network = shrunkGeometry(project, layout, inPixels(NETWORK, scale));
  yield String.raw`${latexComment(`${project.name}: ${describePass(pass)}`)}
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=3mm, text margin right=3mm}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}
${CHIP_COMMAND}
${project.activities.map((_, activity) => defineColour(activity)).join('\n')}
\begin{document}
`;
  for (let step = 0; step <= timeline.last; step++) {
    yield slideOf(frameAt(run, timeline.cursorAt(step), granularity), network, scale);
  }
  yield '\n\\end{document}\n';
}
