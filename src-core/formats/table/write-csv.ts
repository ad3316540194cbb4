import Papa from 'papaparse';
import type { Project } from '../../project/model';
import { idsOf } from '../../project/project';
import { joinPredecessors } from './cells';
import { isTotalLabel } from './columns';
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
  const text = Papa.unparse(rows, { newline: '\n', quotes: (cell) => /[;|]/.test(String(cell)) });
  // Without the byte-order mark, Excel reads accents in the system's code page.
  return `${/\P{ASCII}/u.test(text) ? '\ufeff' : ''}${text}\n`;
}
