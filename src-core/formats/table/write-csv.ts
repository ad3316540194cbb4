import { ESTIMATE_POINTS } from '../../project/estimate';
import { featuresOf } from '../../project/links';
import type { Project } from '../../project/model';
import { toProjectData } from '../../project/project';
import { isTotalLabel } from './columns';
import { csvText } from './csv-text';
import { asLiteral, escapeCell } from './escape';
import { writePredecessors } from './predecessors-cell';

const labelCell = (text: string) => (isTotalLabel(text) ? asLiteral(text) : escapeCell(text));

/** A task table that reads back as the same project, apart from its name and positions. */
export function writeCsv(project: Project): string {
  const { resources, activities } = toProjectData(project);
  const releaseColumn = <Cell>(cell: Cell) => (featuresOf(project).releaseTimes ? [cell] : []);
  const points = activities.some(({ estimate }) => estimate) ? ESTIMATE_POINTS : [];
  const rows = [
    [
      'id',
      'name',
      'duration',
      'predecessors',
      ...releaseColumn('release'),
      ...points.map((point) => (point === 'likely' ? 'most likely' : point)),
      ...resources.map(({ name }) => escapeCell(name) || asLiteral(name)),
    ],
    [
      'capacity',
      '',
      '',
      '',
      ...releaseColumn(''),
      ...points.map(() => ''),
      ...resources.map(({ capacity }) => capacity),
    ],
    ...activities.map((activity) => [
      labelCell(activity.id),
      labelCell(activity.name ?? ''),
      activity.duration,
      escapeCell(writePredecessors(activity, activities)),
      ...releaseColumn(activity.release ?? 0),
      ...points.map((point) => activity.estimate?.[point] ?? ''),
      ...activity.demands,
    ]),
  ];
  return csvText(rows);
}
