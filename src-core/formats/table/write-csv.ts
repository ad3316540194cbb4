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
  const rows = [
    [
      'id',
      'name',
      'duration',
      'predecessors',
      ...releaseColumn('release'),
      ...resources.map(({ name }) => escapeCell(name) || asLiteral(name)),
    ],
    ['capacity', '', '', '', ...releaseColumn(''), ...resources.map(({ capacity }) => capacity)],
    ...activities.map((activity) => [
      labelCell(activity.id),
      labelCell(activity.name ?? ''),
      activity.duration,
      escapeCell(writePredecessors(activity, activities)),
      ...releaseColumn(activity.release ?? 0),
      ...activity.demands,
    ]),
  ];
  return csvText(rows);
}
