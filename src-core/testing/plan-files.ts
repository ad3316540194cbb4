import { range } from '../numbers';

type Values = Record<string, string | number>;

/** `{ UID: 1 }` as `<UID>1</UID>`. A value may be XML itself, and a list repeats its element. */
export const elements = (values: Record<string, string | number | readonly Values[]>): string =>
  Object.entries(values)
    .flatMap(([name, value]) =>
      (typeof value === 'object' ? value.map(elements) : [value]).map((content) => `<${name}>${content}</${name}>`),
    )
    .join('');

/** A plan that starts on Monday, 3 March 2025. A task's UID is its place from 1, and it takes a day, unless it says otherwise. */
export function msProjectFile(
  tasks: Values[],
  resources: Values[] = [],
  assignments: Values[] = [],
  head: Values = {},
) {
  const rows = tasks.map((task, place) => ({ UID: place + 1, Duration: 'PT8H0M0S', ...task }));
  return `<?xml version="1.0"?>\n<Project xmlns="http://schemas.microsoft.com/project">${elements({
    StartDate: '2025-03-03T08:00:00',
    ...head,
    Tasks: elements({ Task: rows }),
    Resources: elements({ Resource: resources.map((resource, place) => ({ UID: place + 1, ...resource })) }),
    Assignments: elements({ Assignment: assignments }),
  })}</Project>`;
}

export function xerFile(tables: Record<string, Values[]>): string {
  const lines = Object.entries(tables).flatMap(([name, rows]) => {
    const fields = [...new Set(rows.flatMap(Object.keys))];
    return [['%T', name], ['%F', ...fields], ...rows.map((row) => ['%R', ...fields.map((field) => row[field] ?? '')])];
  });
  return [['ERMHDR', '19.12'], ...lines, ['%E']].map((cells) => `${cells.join('\t')}\r\n`).join('');
}

const PHASE_SIZE = 20;
const CREWS = range(8);

/** One plan in each format: phases in a row, each of two chains of tasks with lags, and a crew on every task. */
export function largePlans(taskCount: number): Record<string, string> {
  const tasks = range(taskCount).map((j) => ({
    id: j + 1,
    days: 1 + (j % 5),
    crew: 1 + (j % CREWS.length),
    after: j % PHASE_SIZE < 2 ? undefined : j - 1,
  }));
  const phases = range(Math.ceil(taskCount / PHASE_SIZE)).map((place) => ({
    id: taskCount + place + 1,
    tasks: tasks.slice(place * PHASE_SIZE, (place + 1) * PHASE_SIZE),
  }));
  const link = (from: number, lag: number) => elements({ PredecessorUID: from, Type: 1, LinkLag: lag });
  const xml = msProjectFile(
    phases.flatMap(({ id, tasks }, place): Values[] => [
      { UID: id, Name: `Phase ${id}`, OutlineLevel: 1, ...(place > 0 && { PredecessorLink: link(id - 1, 0) }) },
      ...tasks.map(({ id, days, after }) => ({
        UID: id,
        Name: `Task ${id}`,
        OutlineLevel: 2,
        Duration: `PT${8 * days}H0M0S`,
        ...(after && { PredecessorLink: link(after, 2400) }),
      })),
    ]),
    CREWS.map((k) => ({ Name: `Crew ${k}`, MaxUnits: 2 })),
    tasks.map(({ id, crew }) => ({ TaskUID: id, ResourceUID: crew, Units: 1 })),
  );
  const depend = (id: number, lag: number) => `<depend id="${id}" type="2" difference="${lag}"/>`;
  const gan = [
    '<project name="Large"><tasks>',
    ...phases.flatMap(({ id, tasks }, place) => [
      `<task id="${id}" name="Phase ${id}">${place + 1 < phases.length ? depend(id + 1, 0) : ''}`,
      ...tasks.map(
        ({ id, days }, j) =>
          `<task id="${id}" name="Task ${id}" start="2025-03-03" duration="${days}">${j + 2 < tasks.length ? depend(id + 2, 1) : ''}</task>`,
      ),
      '</task>',
    ]),
    '</tasks><resources>',
    ...CREWS.map((k) => `<resource id="${k + 1}" name="Crew ${k}"/>`),
    '</resources><allocations>',
    ...tasks.map(({ id, crew }) => `<allocation task-id="${id}" resource-id="${crew}" load="50.0"/>`),
    '</allocations></project>',
  ].join('\n');
  const xer = xerFile({
    TASK: tasks.map(({ id, days }) => ({ task_id: id, task_code: `A${id}`, target_drtn_hr_cnt: 8 * days })),
    TASKPRED: tasks.flatMap(({ id, after }) => (after ? { task_id: id, pred_task_id: after, lag_hr_cnt: 4 } : [])),
    RSRC: CREWS.map((k) => ({ rsrc_id: k + 1, rsrc_name: `Crew ${k}` })),
    TASKRSRC: tasks.map(({ id, crew }) => ({ task_id: id, rsrc_id: crew, target_qty_per_hr: 1 })),
  });
  return { xml, gan, xer };
}
