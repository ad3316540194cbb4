import { linkLabel } from '../../project/links';
import { formatNumber, quote } from '../../text';
import type { Plan } from '../plan/plan';
import { planToData } from '../plan/plan-to-data';
import { parseNumber } from '../table/cells';
import type { Column } from '../table/mapping';
import { checkedWithNetwork, shownRows, withNotes } from './parts';
import type { Choices, Preview, PreviewRow } from './preview';

const COLUMNS: readonly Column[] = [
  { role: 'name', name: 'Name', capacity: '' },
  { role: 'duration', name: 'Days', capacity: '' },
  { role: 'predecessors', name: 'Predecessors', capacity: '' },
  { role: 'resourceNames', name: 'Resources', capacity: '' },
  { role: 'release', name: 'Release', capacity: '' },
];

export function previewPlan(plan: Plan, choices: Choices): Preview {
  const typed = Object.entries(choices.capacities ?? {}).filter(([, text]) => text.trim() !== '');
  const numbers = typed.flatMap(([name, text]) => {
    const capacity = parseNumber(text.trim());
    return capacity === undefined ? [] : [[name, capacity] as const];
  });
  const given = Object.fromEntries(numbers);
  const mistyped = typed.filter(([name]) => !Object.hasOwn(given, name)).map(([name]) => name);
  const { data, notes } = planToData(plan, given);
  const chosen = numbers.map(
    ([name, capacity]) => `The capacity of ${quote(name)} was set to ${formatNumber(capacity)} on import.`,
  );
  const resources = data.resources.map((resource) =>
    mistyped.includes(resource.name) ? { ...resource, capacity: choices.capacities?.[resource.name] ?? '' } : resource,
  );
  const result = checkedWithNetwork(withNotes({ ...data, resources }, [...notes, ...chosen]));
  const faults = result.checked.faults.slice(0, 100).map(({ message }) => ({ text: message }));
  const columns = plan.tasks.some(({ release }) => release) ? COLUMNS : COLUMNS.slice(0, -1);
  return {
    columns,
    ...shownRows(rowsOf(plan, new Set(data.activities.map(({ id }) => id))), { columns, faults }),
    resources: data.resources.map(({ name, capacity }, k) => ({
      name,
      capacity: String(capacity),
      isFaulty: result.checked.faults.some(({ resource }) => resource === k),
    })),
    questions: [],
    faults,
    ...result,
  };
}

/** The tasks as the plan states them, before the links of summaries pass down. */
function rowsOf({ tasks, links, resources, assignments }: Plan, activityIds: ReadonlySet<string>): PreviewRow[] {
  const predecessors = tasks.map((): string[] => []);
  for (const { from, to, type, lag } of links)
    predecessors[to].push(`${tasks[from].id} ${linkLabel(type, Number(lag.toFixed(4)))}`.trim());
  const assigned = tasks.map((): string[] => []);
  for (const { task, resource, units } of assignments)
    assigned[task].push(resources[resource].name + (units === 1 ? '' : ` × ${formatNumber(units)}`));
  const parents = new Set(tasks.map(({ parent }) => parent));
  const depths: number[] = [];
  return tasks.map(({ id, name, parent, duration, release, leftOutAs }, task) => {
    depths[task] = parent === undefined ? 0 : (depths[parent] ?? 0) + 1;
    const isSummary = parents.has(task);
    const days = isSummary ? '' : formatNumber(duration);
    return {
      place: id,
      cells: [
        name,
        days,
        predecessors[task].join(', '),
        assigned[task].join(', '),
        release ? formatNumber(release) : '',
      ],
      depth: depths[task],
      mark: isSummary && !leftOutAs ? 'summary' : activityIds.has(id) ? undefined : 'leftOut',
    };
  });
}
