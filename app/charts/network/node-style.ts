import type { Size } from '@app/ui/size';
import { maxOf } from '@core/numbers';
import type { Activity, Project } from '@core/project/model';
import { amountInUnits, formatTime, timeInUnits } from '@core/project/ticks';
import { shorten } from '@core/text';
import { textWidth } from '../activity-mark';
import { FONT_SIZE } from '../mark';
import { linkCaption } from './link-labels';

/** How large the nodes are drawn and what stands under them. */
export interface NodeStyle {
  readonly radius: number;
  /** Each of these also shows the ones after it. */
  readonly captions: 'names' | 'amounts' | 'dummies' | 'none';
  /** The characters in a line of a name. */
  readonly lineLength?: number;
  /** The size of an activity that a `Painter` draws as a box. */
  readonly box?: Size;
}

/** The room that a node asks for. The geometry and the arcs know nothing else about its looks. */
export interface NodeSize {
  readonly label: string;
  readonly fontSize: number;
  readonly width: number;
  readonly height: number;
  readonly caption: readonly string[];
  readonly captionWidth: number;
}

export const LINE_HEIGHT = 14;

/** A project of a lecture's size, whose text is never under 12 px or cut short. */
export const isSmall = ({ activities }: Project) => activities.length <= 12;

/** From the richest to the plainest. The first that fits is drawn. */
export function nodeStyles({ activities }: Project): NodeStyle[] {
  const sized = (captions: NodeStyle['captions'], radii: number[]) => radii.map((radius) => ({ captions, radius }));
  if (activities.length > 130) return sized('dummies', [9]);
  const names = sized('names', activities.some(({ name }) => name) ? [21, 18, 15, 13, 11] : []);
  const wrapped = (lengths: number[]) =>
    names.flatMap((style) => lengths.map((lineLength) => ({ ...style, lineLength })));
  return [
    ...wrapped([40, 18, 14]),
    ...wrapped([11]),
    ...wrapped([8]),
    ...sized('amounts', [21, 18, 15, 13, 11, 10]),
    ...sized('dummies', [15, 13, 11]),
    ...sized('none', [13, 11, 10, 9]),
  ];
}

export const amountsOf = (project: Project, { duration, demands }: Activity) =>
  [
    timeInUnits(project, duration),
    ...(demands.length > 0 ? [demands.map((demand) => amountInUnits(project, demand)).join(', ')] : []),
  ].join(' / ');

/** Nothing for an activity that may start at 0. */
export const releaseOf = (project: Project, { release }: Activity, word = 'release') =>
  release ? [`${word} ${formatTime(project, release)}`] : [];

/** Where the activities are numbered in a row, the dummies take the numbers on either side, as in the literature. */
function dummyLabels({ activities }: Project): [string, string] {
  const first = Number(activities[0].id);
  const numbered = first >= 1 && activities.every(({ id }, index) => id === String(first + index));
  return numbered ? [String(first - 1), String(first + activities.length)] : ['', ''];
}

function wrap(text: string, lineLength: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(/\S+/g) ?? []) {
    const last = lines.at(-1);
    if (last && last.length + word.length < lineLength) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The activities, then the start and end dummies. Nodes are circles, stretched into pills by a long id. */
export function nodeSizes(
  project: Project,
  { radius, captions, lineLength, box }: NodeStyle,
  listsLinks = false,
): NodeSize[] {
  const small = isSmall(project);
  const texts = [
    ...project.activities.map((activity, j) => ({
      label: small ? activity.id : shorten(activity.id, 16),
      caption: [
        ...(lineLength ? wrap(small ? activity.name : shorten(activity.name, 40), lineLength) : []),
        ...(captions === 'names' || captions === 'amounts' ? [amountsOf(project, activity)] : []),
        ...releaseOf(project, activity, captions === 'none' ? 'r =' : undefined),
        ...(listsLinks ? linkCaption(project, j) : []),
      ],
    })),
    ...dummyLabels(project).map((label, end) => ({
      label,
      caption: captions === 'none' ? [] : [end ? 'end' : 'start'],
    })),
  ];
  const hasWords = texts.some(({ label }) => label.length > 3);
  const fontSize = Math.max(small ? FONT_SIZE : 10.5, Math.min(radius * 0.82, hasWords ? 12.5 : 17));
  return texts.map(({ label, caption }, node) => {
    const height = 2 * radius * (label ? 1 : 0.7);
    const width = Math.max(height, textWidth(label, fontSize) + (label.length > 3 ? 14 : 4));
    // Spaces, commas and the slash are half as wide as a digit.
    const lineWidth = (line: string) => textWidth(line, FONT_SIZE) - 2 * (line.match(/[ ,/]/g)?.length ?? 0);
    const size = box && node < project.activities.length ? box : { width, height };
    return { label, fontSize, ...size, caption, captionWidth: maxOf(caption, lineWidth, 0) };
  });
}
