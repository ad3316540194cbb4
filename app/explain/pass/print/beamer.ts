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
import type { Size } from '@app/ui/use-size';
import type { Project } from '@core/project/model';
import { shorten } from '@core/text';
import { type Granularity, timelineOf } from '../cursor';
import { explain } from '../explain';
import { type Frame, frameAt } from '../frame';
import { horizonOf, legendAt, sceneOf } from '../scene';
import type { Run } from '../use-run';
import { beamerFrame, inPixels, MAX_DRAWN_ACTIVITIES, picture, preamble } from './beamer-parts';
import { sentenceLatex } from './sentence-latex';
import { titleOf } from './title';

/** The most that stay within `MAX_DRAWN_ACTIVITIES` with a frame a stage in the serial scheme. */
const MAX_ACTIVITIES = 140;

/** In centimetres, on a slide of 16 by 9. */
const NETWORK = { width: 6, height: 5.3 };
const LEGEND = { width: 6, height: 0.8 };
const SCHEDULE = { width: 9, height: 6.1 };

/** Throws if the project is too large for slides. This needs no run, which could take long. */
export function checkSlideSize({ activities: { length } }: Project): void {
  if (length <= MAX_ACTIVITIES) return;
  throw new Error(
    `Slides hold at most ${MAX_ACTIVITIES} activities, and this project has ${length}. Print the run instead.`,
  );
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
  const subject = `${shorten(project.name, 40)}: ${shorten(describePass(pass), 50)}`;
  const pictures = String.raw`\parbox[t]{${NETWORK.width}cm}{${picture({ ...network, marks: networkMarks(network, frame.states, focus) }, NETWORK)}\par\nointerlineskip
${picture(legendOf(frame), LEGEND)}}\hfill
${picture(scheduleOf(frame, inPixels(SCHEDULE, scale)), SCHEDULE)}`;
  return beamerFrame(titleOf(frame), subject, sentenceLatex(project, explain(frame, { onPaper: true })), pictures);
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
  yield preamble(project, `${project.name}: ${describePass(pass)}`);
  for (let step = 0; step <= timeline.last; step++) {
    yield slideOf(frameAt(run, timeline.cursorAt(step), granularity), network, scale);
  }
  yield '\n\\end{document}\n';
}
