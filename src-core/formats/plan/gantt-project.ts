import { minOf } from '../../numbers';
import type { LinkType } from '../../project/model';
import { quote } from '../../text';
import { decodeXml } from './encodings';
import { checkCount, Fields, indexBy } from './fields';
import type { Assignment, Plan, PlanTask } from './plan';
import type { OutlineLink } from './summaries';
import { TaskNotes } from './task-notes';
import { HOUR, timeNotes, WorkingWeek } from './working-time';
import { walkXml } from './xml';

const LINK_CODES: Readonly<Record<string, LinkType>> = { 1: 'SS', 2: 'FS', 3: 'FF', 4: 'SF' };

const labelOf = (record: Fields) => record.text('name') ?? record.text('id') ?? record.text('task-id') ?? '';

export function readGanttProject(bytes: Uint8Array, fileName: string): Plan {
  const { name, rows, parents, depends, people, allocations } = readElements(decodeXml(bytes));
  const notes = new TaskNotes();
  const summaries = new Set(parents);
  const starts = rows.flatMap((row, index) => (summaries.has(index) ? [] : (row.moment('start') ?? [])));
  const start = starts.length > 0 ? minOf(starts, (moment) => moment) : undefined;

  const tasks = rows.map((row, index): PlanTask => {
    const earliest = row.text('thirdDate-constraint') === '1' ? row.moment('thirdDate') : undefined;
    if (earliest !== undefined && start === undefined) notes.add('noStart', labelOf(row));
    if (row.number('complete') && !summaries.has(index)) notes.add('progress', labelOf(row));
    // Older versions give a milestone the duration 1.
    const duration = row.flag('meeting') || summaries.has(index) ? 0 : row.number('duration');
    return {
      id: row.text('id') ?? row.refuse('It has no id.'),
      name: row.raw('name'),
      parent: parents[index],
      duration: duration ?? row.refuse('It has no duration.'),
      release: earliest === undefined || start === undefined ? 0 : new WorkingWeek(start, 8 * HOUR).daysUntil(earliest),
    };
  });

  const taskById = indexBy(rows, 'id');
  // A depend element stands in the predecessor, and names the successor.
  const links = depends.flatMap(({ from, link }): OutlineLink[] => {
    const to = taskById.get(link.text('id'));
    if (to !== undefined)
      return [{ from, to, type: link.choice('type', LINK_CODES) ?? 'FS', lag: link.number('difference') ?? 0 }];
    notes.add('outsideLink', labelOf(rows[from]));
    return [];
  });

  const resourceById = indexBy(people, 'id');
  const assignments = allocations.flatMap((row): Assignment[] => {
    const [task, resource] = [taskById.get(row.text('task-id')), resourceById.get(row.text('resource-id'))];
    if (task === undefined) return [];
    if (resource !== undefined) return [{ task, resource, units: (row.number('load') ?? 100) / 100 }];
    notes.add('unknownResource', labelOf(rows[task]));
    return [];
  });

  return {
    name: name && name !== 'Untitled Gantt Project' ? name : fileName,
    tasks,
    links,
    resources: people.map((person) => ({ name: person.text('name') ?? `Resource ${labelOf(person)}`, capacity: 1 })),
    assignments,
    notes: [...timeNotes(start), ...notes.sentences()],
  };
}

function readElements(xml: string) {
  let name: string | undefined;
  const rows: Fields[] = [];
  const parents: (number | undefined)[] = [];
  const depends: { from: number; link: Fields }[] = [];
  const people: Fields[] = [];
  const allocations: Fields[] = [];
  const openTasks: number[] = [];
  const isTask = (path: readonly string[]) => path[1] === 'tasks' && path.at(-1) === 'task';
  walkXml(xml, {
    open(path, attributes) {
      const fields = (what: string) => new Fields(attributes(), (record) => `${what} ${quote(labelOf(record))}`);
      const [element, from] = [path.at(-1), openTasks.at(-1)];
      if (path.length === 1) name = attributes().get('name')?.trim();
      else if (isTask(path)) {
        parents.push(from);
        openTasks.push(rows.length);
        checkCount('tasks', rows.push(fields('Task')));
      } else if (element === 'depend' && from !== undefined)
        checkCount('links', depends.push({ from, link: fields('The link to task') }));
      else if (element === 'resource' && path[1] === 'resources')
        checkCount('resources', people.push(fields('Resource')));
      else if (element === 'allocation') checkCount('assignments', allocations.push(fields('An assignment to task')));
    },
    close(path) {
      if (isTask(path)) openTasks.pop();
    },
  });
  return { name, rows, parents, depends, people, allocations };
}
