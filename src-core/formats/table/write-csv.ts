import type { Project } from '../../project/model';
import { idsOf } from '../../project/project';
import { joinPredecessors } from './cells';
import { isTotalLabel } from './columns';
import { csvText } from './csv-text';
import { asLiteral, escapeCell } from './escape';

const labelCell = (text: string) => (isTotalLabel(text) ? asLiteral(text) : escapeCell(text));

/** A task table that reads back as the same project, apart from its name and positions. */
export function writeCsv(project: Project): string {
  const { resources, activities } = project;
  const rows = [
    ['id', 'name', 'duration', 'predecessors', ...resources.map(({ name }) => escapeCell(name) || asLiteral(name))],
    ['capacity', '', '', '', ...resources.map(({ capacity }) => capacity)],
    ...activities.map(({ id, name, duration, predecessors, demands }) => [
      labelCell(id),
      labelCell(name),
      duration,
      escapeCell(joinPredecessors(idsOf(project, predecessors))),
      ...demands,
    ]),
  ];
  return csvText(rows);
}
