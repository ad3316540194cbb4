import type { Drawing } from '@app/charts/drawing';
import { shrunkGeometry } from '@app/charts/network/geometry';
import type { NetworkLayout } from '@app/charts/network/layout';
import { scheduleGeometry, timeScale } from '@app/charts/schedule/geometry';
import { scheduleMarks } from '@app/charts/schedule/schedule-marks';
import { boxStyles, isTextbookBox } from '@app/explain/pass/path/boxes';
import { earlyScene } from '@app/explain/pass/path/early-schedule';
import { explainPath } from '@app/explain/pass/path/explain';
import {
  type Counting,
  FIELD_NAMES,
  FIELDS,
  isCritical,
  pathFrame,
  showsSchedule,
  titleOf,
  valueOfField,
} from '@app/explain/pass/path/frame';
import { KEY_HEIGHT, painterOf } from '@app/explain/pass/path/painter';
import { beamerFrame, inPixels, MAX_DRAWN_ACTIVITIES, picture, preamble } from '@app/explain/pass/print/beamer-parts';
import { sentenceLatex } from '@app/explain/pass/print/sentence-latex';
import { drawingTikz } from '@app/export/marks-tikz';
import type { Size } from '@app/ui/use-size';
import type { TextTable } from '@core/formats/text-tables';
import { clamp } from '@core/numbers';
import type { Project } from '@core/project/model';
import { phaseStarts } from '@core/project/path-events';
import { shorten } from '@core/text';

/** In centimetres, on a slide of 16 by 9. */
const CHART = { width: 15.4, height: 6.1 };
/** The most whose four frames each stay within `MAX_DRAWN_ACTIVITIES`. */
const MAX_SLIDE_ACTIVITIES = Math.floor(Math.sqrt(MAX_DRAWN_ACTIVITIES / 4));

export const subjectOf = ({ project, fromDayOne }: Counting) =>
  `${shorten(project.name, 40)}: critical path method, from ${fromDayOne ? 'day 1' : '0'}`;

export function timesTable(counting: Counting): TextTable {
  const { project } = counting;
  const named = project.activities.some(({ name }) => name);
  return {
    caption: subjectOf(counting),
    columns: [
      { title: 'Activity', align: 'left' },
      ...(named ? [{ title: 'Name', align: 'wrap' } as const] : []),
      ...FIELD_NAMES.map((field) => ({ title: FIELDS[field][/Start|Finish/.test(field) ? 'symbol' : 'title'] })),
      { title: 'Critical', align: 'left' },
    ],
    rows: project.activities.map(({ id, name }, j) => [
      id,
      ...(named ? [name] : []),
      ...FIELD_NAMES.map((field) => valueOfField(counting, field, j)),
      isCritical(project, j) ? 'yes' : 'no',
    ]),
  };
}

/** The boxes laid out for paper, with room for the key under them. Paper has no pointing, so every arc is drawn. */
export function paperGeometry(project: Project, layout: NetworkLayout, { width, height }: Size) {
  const styles = boxStyles(project).filter(isTextbookBox);
  const geometry = shrunkGeometry(project, layout, { width, height: height - KEY_HEIGHT }, 1, styles);
  return { ...geometry, layout: { ...geometry.layout, dense: false } };
}

/** Every box filled in, and the critical path lit. */
export function boxesTikz(counting: Counting, layout: NetworkLayout): string {
  const { project, fromDayOne } = counting;
  const frame = pathFrame(project, { row: phaseStarts(project).path }, fromDayOne);
  const geometry = paperGeometry(project, layout, {
    width: 600,
    height: clamp(layout.rows * 90, 120, 820) + KEY_HEIGHT,
  });
  return drawingTikz(painterOf(frame).drawing(geometry), subjectOf(counting));
}

function scheduleDrawing(project: Project, size: Size): Drawing {
  const scene = earlyScene(project);
  const geometry = scheduleGeometry(scene, size);
  const marks = scheduleMarks({ scene, geometry, x: timeScale(geometry, size.width, scene.plan.makespan) });
  return { marks, width: size.width, height: geometry.height };
}

/** A complete Beamer document in parts: the preamble, a frame for each step, and the end. */
export function* pathSlides(counting: Counting, layout: NetworkLayout): Generator<string> {
  const { project, fromDayOne } = counting;
  const { length } = project.activities;
  if (length > MAX_SLIDE_ACTIVITIES) {
    throw new Error(
      `Slides of the critical path method hold at most ${MAX_SLIDE_ACTIVITIES} activities, and this project has ${length}. Export the table instead.`,
    );
  }
  const room = inPixels(CHART, length > 12 ? 0.014 : 0.02);
  const geometry = paperGeometry(project, layout, room);
  yield preamble(project, subjectOf(counting));
  for (let row = 0; row <= phaseStarts(project).schedule; row++) {
    const frame = pathFrame(project, { row }, fromDayOne);
    const drawing = showsSchedule(frame) ? scheduleDrawing(project, room) : painterOf(frame).drawing(geometry);
    yield beamerFrame(
      titleOf(frame),
      subjectOf(counting),
      sentenceLatex(project, explainPath(frame)),
      picture(drawing, CHART),
    );
  }
  yield '\n\\end{document}\n';
}
