import type { ActivityState } from '@app/charts/activity-mark';
import type { Drawing } from '@app/charts/drawing';
import { FONT_SIZE, type Mark, type MarkRole } from '@app/charts/mark';
import { escapeLatex } from '@core/formats/text-tables';
import { colourOf, decimal, defineColour, PAGE, point, tikzPicture } from './tikz';

const ACCENT = 'blue!65!black';
const BAD = 'red!75!black';
const GOOD = 'green!45!black';
const ORANGE = 'orange!75!black';
const CYAN = 'cyan!55!black';
const HATCH_SPACING = 6;
/** The centimetres a pixel at which the line widths below hold. A smaller picture has thinner lines. */
const FULL_SCALE = 0.02;

/** Per role, the TikZ options of its shape and the colour of its text. */
const STYLES: Record<MarkRole, readonly [shape: string, text?: string]> = {
  shape: ['draw=black!70, line width=0.3pt'],
  'many-bars': ['fill=black!45'],
  usage: ['fill=black!30'],
  attempt: [`draw=${ACCENT}, densely dashed, line width=0.8pt, fill opacity=0.6`],
  overload: [`draw=${BAD}, line width=0.9pt`],
  failed: [`draw=${BAD}, line width=0.8pt`],
  'release-time': ['draw=black, line width=1pt'],
  'link-note': ['fill=white', 'black!70'],
  released: [`draw=${GOOD}, fill=green!8`, GOOD],
  arc: ['draw=black!55'],
  'current-arc': [`draw=${ACCENT}, line width=0.6pt`],
  arrowhead: ['fill=black!55'],
  'current-arrowhead': [`fill=${ACCENT}`],
  'deciding-arc': [`draw=${ACCENT}, line width=1.5pt`],
  box: ['draw=black!55, line width=0.3pt'],
  'box-value': [''],
  'box-read': [`draw=${ACCENT}, fill=blue!12`, ACCENT],
  'box-new': [`fill=${ACCENT}`, 'white'],
  dummy: ['draw=black!55, fill=black!10'],
  ring: [`draw=${ACCENT}, line width=0.7pt`],
  caption: ['', 'black!85'],
  'grid-line': ['draw=black!8'],
  'square-line': ['draw=black!20'],
  'axis-line': ['draw=black!60'],
  'capacity-line': ['draw=black!75, dashed'],
  tick: ['', 'black!70'],
  'resource-name': [''],
  note: ['', 'black!80'],
  free: ['draw=white, fill=black!5', 'black!70'],
  'free-enough': ['draw=white, fill=blue!8'],
  'free-short': ['draw=white, fill=red!12', BAD],
  'free-window': [`draw=${ACCENT}, line width=0.7pt`],
  clock: [`draw=${ACCENT}, line width=0.7pt`],
  'clock-badge': [`fill=${ACCENT}`, 'white'],
  goal: [`draw=${GOOD}, densely dashed`, GOOD],
  bound: ['draw=black!70, densely dashed', 'black!70'],
  makespan: [`draw=${ACCENT}`, ACCENT],
  normal: [`draw=${ORANGE}, densely dashed, line width=0.9pt`, ORANGE],
  'normal-area': ['fill=orange!15'],
  unlimited: [`draw=${CYAN}, line width=0.9pt`, CYAN],
  'unlimited-area': ['fill=cyan!12'],
  simulated: [`draw=${ACCENT}, line width=0.9pt`, ACCENT],
  'simulated-area': ['fill=blue!12'],
  bin: [`fill=${ACCENT}!40`],
  'chosen-bin': [`fill=${ACCENT}`],
  funnel: ['fill=black!4'],
  cut: [`draw=${ACCENT}, densely dashed`, ACCENT],
  interval: ['fill=blue!10'],
  'time-window': ['draw=black!70'],
  'former-window': ['draw=black!45, densely dashed'],
  'window-edge': [`draw=${ACCENT}, line width=1pt`],
  misfit: [`draw=${BAD}, densely dashed, line width=1pt`],
  'pale-key': ['fill=black!12'],
  'solid-key': ['fill=black!40'],
  'selected-row': ['fill=blue!8'],
  'start-band': ['fill=cyan!55!black'],
  'finish-band': ['fill=orange!80!black'],
  'through-links': [`fill=${ACCENT}`],
  'through-resources': ['fill=magenta!55'],
  'link-wait': [`draw=${ACCENT}, line width=0.9pt`],
  'resource-wait': ['draw=magenta!80!black, densely dotted, line width=1.1pt'],
  earlier: [`fill=${GOOD}`],
  later: ['fill=orange!80!black'],
  spread: ['fill=black!35'],
  point: ['draw=white, fill=black'],
  buffer: [`fill=${GOOD}`],
  'buffer-overhang': ['draw=orange!70!black, densely dashed, fill=orange!12'],
};

const STATES: Partial<Record<ActivityState, string>> = {
  waiting: 'fill=white, draw=black!55, densely dashed',
  blocked: 'fill=white, draw=orange!70!black, densely dotted, line width=1.1pt',
  eligible: `fill=white, draw=${ACCENT}, line width=1pt`,
  chosen: `draw=${ACCENT}, line width=1pt`,
  active: 'draw=black, line width=0.8pt',
};

/** The corners of a mark's shape in pixels, each with the path command that leads to it. */
function cornersOf({ x, y, path = '' }: Mark) {
  let [left, top] = [0, 0];
  return Array.from(path.matchAll(/([MLHVCZ])([^MLHVCZ]*)/g), ([, command, numbers]) => {
    const values = numbers.split(' ').map(Number);
    const [first, second] = values.slice(-2);
    if (command === 'H') left = first;
    else if (command === 'V') top = first;
    else if (command !== 'Z') [left, top] = [first, second];
    const controls = command === 'C' ? [0, 2].map((at) => [x + values[at], y + values[at + 1]]) : [];
    return { command, x: x + left, y: y + top, controls };
  });
}

/** TikZ commands for marks, at `scale` centimetres a pixel. They need no TikZ library. */
export function marksTikz(marks: readonly Mark[], scale: number): string[] {
  const at = (x: number, y: number) => point(x * scale, -y * scale);
  const thinned = (options: string) =>
    (options.includes('line width') ? options : `line width=0.4pt, ${options}`).replace(/[\d.]+(?=pt)/g, (width) =>
      decimal(Number(width) * Math.min(1, scale / FULL_SCALE)),
    );
  return marks.flatMap((mark) => {
    const { role, x, y, width, height = 0, text, activity, state } = mark;
    const [style, textColour = 'black'] = STYLES[role];
    const corners = cornersOf(width === undefined ? mark : { ...mark, path: `M0 0L${width} ${height}` });
    const steps = corners.map(({ command, x, y, controls }) => {
      if (command === 'C') return `.. controls ${controls.map(([x, y]) => at(x, y)).join(' and ')} .. ${at(x, y)}`;
      // A line break before each part keeps a merged path within TeX's line length.
      return command === 'Z' ? '-- cycle' : `${command === 'M' ? '\n    ' : '-- '}${at(x, y)}`;
    });
    const outline = width === undefined ? steps.join(' ').trim() : `${at(x, y)} rectangle ${at(x + width, y + height)}`;
    const commands: string[] = [];
    if (role === 'overload') {
      const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
      const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
      const lines: string[] = [];
      for (let from = Math.min(...xs) - (bottom - top); from < Math.max(...xs); from += HATCH_SPACING) {
        lines.push(`${at(from, bottom)} -- ${at(from + bottom - top, top)}`);
      }
      commands.push(`\\begin{scope}\\clip ${outline}; \\path[${thinned(style)}] ${lines.join(' ')};\\end{scope}`);
    } else if (outline) {
      const options = [
        style,
        activity !== undefined && `fill=${colourOf(activity)}${state === 'dimmed' ? '!35' : ''}`,
        state && STATES[state],
        mark.radius && `rounded corners=${decimal(Math.min(mark.radius, (width ?? 0) / 2) * scale)}cm`,
      ];
      commands.push(`\\path[${thinned(options.filter(Boolean).join(', '))}] ${outline};`);
    }
    if (text) {
      const anchor = { start: 'west', end: 'east', middle: 'center' }[mark.anchor ?? 'middle'];
      // A 10 pt font is 0.35 cm high.
      const size = decimal(((mark.fontSize ?? FONT_SIZE) * scale) / 0.35);
      const halo = role === 'note' ? ', fill=white, fill opacity=0.8, text opacity=1' : '';
      const where = at(x + (mark.textX ?? 0), y + (mark.textY ?? 0));
      commands.push(
        `\\node[anchor=${anchor}, inner sep=0, text=${textColour}, scale=${size}${halo}] at ${where} {${escapeLatex(text).replace(/(?<=\d),(?=\d)/g, '{,}')}};`,
      );
    }
    return commands;
  });
}

/** A chart as a picture that fills the width of a page, or its height. */
export function drawingTikz({ marks, width, height }: Drawing, caption: string): string {
  const activities = new Set(marks.flatMap(({ activity }) => activity ?? []));
  const scale = Math.min(PAGE.width / width, PAGE.height / height);
  return tikzPicture(caption, [...[...activities].map(defineColour), ...marksTikz(marks, scale)]);
}
