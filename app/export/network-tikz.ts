import { dummyLabels } from '@app/charts/network/geometry';
import { layOutNetwork } from '@app/charts/network/layout';
import { escapeLatex } from '@core/formats/text-tables';
import { clamp, maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { shorten } from '@core/text';
import { colourOf, decimal, LETTER, PAGE, point, tikzPicture } from './tikz';

const CAPTION_SCALE = 0.75;

/** The activity-on-node network, with each activity's name, duration and demands under it. */
export function networkTikz(project: Project): string {
  const { activities, resources } = project;
  const layout = layOutNetwork(activities.map(({ predecessors }) => predecessors));
  const labels = [...activities.map(({ id }) => shorten(id, 16)), ...dummyLabels(project)];
  const captions = [
    ...activities.map(({ name, duration, demands }) =>
      [shorten(name, 24), resources.length > 0 ? `${duration} / ${demands.join(', ')}` : `${duration}`].filter(Boolean),
    ),
    ['start'],
    ['end'],
  ];
  const column = Math.max(
    maxOf(labels, ({ length }) => length * LETTER.width + 1.1, 1.9),
    maxOf(captions.flat(), ({ length }) => length * LETTER.width * CAPTION_SCALE + 0.2),
  );
  const row = 1.2 + maxOf(captions, ({ length }) => length) * LETTER.height;
  const scale = clamp(
    Math.min(PAGE.width / (column * layout.columns), PAGE.height / (row * (layout.rows + 1))),
    0.002,
    1,
  );
  const options = [
    `x=${(column * scale).toFixed(4)}cm, y=-${(row * scale).toFixed(4)}cm`,
    `every node/.style={scale=${decimal(Math.max(0.02, scale))}}`,
    `activity/.style={draw=black!70, rounded corners=${decimal(3.9 * scale)}mm, minimum size=8mm, line width=${decimal(0.5 * scale)}pt}`,
    `caption/.style={below=${decimal(scale)}pt, scale=${CAPTION_SCALE}, align=center, inner sep=1.5pt, fill=white, fill opacity=0.8, text opacity=1}`,
    `precedes/.style={-stealth, black!60, line width=${decimal(0.6 * scale)}pt}`,
  ];
  const nodes = layout.nodes.map(({ x, y }, j) => {
    const fill = j < activities.length ? colourOf(j) : 'black!10';
    return `\\node[activity, fill=${fill}] (n${j}) at ${point(x, y)} {${escapeLatex(labels[j])}};`;
  });
  const arcs = layout.arcs.map(({ from, to, via }) => {
    const stops = [`(n${from})`, ...via.map(({ x, y }) => point(x, y)), `(n${to})`];
    return `\\draw[precedes] ${stops.join(' -- ')};`;
  });
  const notes = captions.map(
    (lines, j) => `\\node[caption] at (n${j}.south) {${lines.map(escapeLatex).join('\\\\')}};`,
  );
  const caption = `Network of ${project.name}. Under each activity: duration${resources.length > 0 ? ' / demands' : ''}.`;
  return tikzPicture(project, caption, options, [...nodes, ...arcs, ...notes]);
}
