import { InputError } from '../../input-error';
import { isPlainLink } from '../../project/links';
import type { ActivityData, LinkData, ProjectData, Resource } from '../../project/model';
import { findSizeFault } from '../../project/validate';
import { formatNumber, listWords, quote } from '../../text';
import { listNote, type Plan, type PlanTask } from './plan';
import { roundedToFit } from './rounding';
import { passLinksDown, summaryAssignmentNotes } from './summaries';

export interface PlanReading {
  /** Not yet checked. */
  readonly data: ProjectData;
  readonly notes: readonly string[];
}

const labelOf = ({ name, id }: PlanTask) => name || id;

/** The plan's leaf tasks as a project. `capacities` replaces maximum units, by the resource's name. */
export function planToData(whole: Plan, capacities: Readonly<Record<string, number>> = {}): PlanReading {
  refuseDeepOutline(whole.tasks);
  const plan = withoutLeftOutTasks(whole);
  const { tasks } = plan;
  const parents = new Set(tasks.flatMap(({ parent }) => parent ?? []));
  refuseSize({ activities: tasks.length - parents.size, arcs: plan.links.length });
  const rows = tasks.map((task) => ({ label: labelOf(task), parent: task.parent }));
  const { isSummary, links, notes } = passLinksDown(rows, plan.links);
  const incoming = tasks.map((): LinkData[] => []);
  for (const { from, to, type, lag } of links) incoming[to].push({ predecessor: tasks[from].id, type, lag });
  const staffing = staffingOf(plan, isSummary, capacities);

  const activities = tasks.flatMap(({ id, name, duration }, task): ActivityData[] => {
    if (isSummary[task]) return [];
    const others = incoming[task].filter((link) => !isPlainLink(link));
    const release = releaseOf(tasks, task);
    return [
      {
        id,
        name,
        duration,
        demands: staffing.demands.map((byTask) => byTask.get(task) ?? 0),
        predecessors: [...new Set(incoming[task].filter(isPlainLink).map(({ predecessor }) => predecessor))],
        ...(others.length > 0 && { links: others }),
        ...(release > 0 && { release }),
      },
    ];
  });
  const rounded = roundedToFit({ name: plan.name, resources: staffing.resources, activities });
  return { data: rounded.data, notes: [...plan.notes, ...notes, ...staffing.notes, ...rounded.notes] };
}

const MAX_LEVELS = 100;

function refuseDeepOutline(tasks: readonly PlanTask[]): void {
  for (const task of tasks) {
    let level = 1;
    for (let row = task.parent; row !== undefined; row = tasks[row].parent) {
      if (++level > MAX_LEVELS)
        throw new InputError(
          `${quote(labelOf(task))} is more than ${MAX_LEVELS} outline levels deep, which is the limit.`,
        );
    }
  }
}

export function refuseSize(counts: Parameters<typeof findSizeFault>[0]): void {
  const fault = findSizeFault(counts);
  if (fault) throw new InputError(fault);
}

function releaseOf(tasks: readonly PlanTask[], task: number): number {
  let release = 0;
  for (let row: number | undefined = task; row !== undefined; row = tasks[row].parent)
    release = Math.max(release, tasks[row].release ?? 0);
  return release;
}

/** One note for each reason. */
function leftOutNotes(items: readonly { name: string; leftOutAs?: string }[], ending = ''): string[] {
  const reasons = new Set(items.flatMap(({ leftOutAs }) => leftOutAs ?? []));
  return [...reasons].flatMap((reason) =>
    listNote(
      `${reason} are left out${ending}`,
      items.filter(({ leftOutAs }) => leftOutAs === reason).map(({ name }) => name),
    ),
  );
}

/** What lies under a summary that is left out goes with it, and so does a summary that loses all its tasks. */
function withoutLeftOutTasks(plan: Plan): Plan {
  if (!plan.tasks.some(({ leftOutAs }) => leftOutAs)) return plan;
  const parents = new Set(plan.tasks.map(({ parent }) => parent));
  const kept = new Set<number>();
  const reasons = plan.tasks.map((task, index) => {
    const path: number[] = [];
    for (let row: number | undefined = index; row !== undefined; row = plan.tasks[row].parent) path.push(row);
    const leftOutAs = path.map((row) => plan.tasks[row].leftOutAs).find(Boolean);
    if (!leftOutAs && !parents.has(index)) for (const row of path) kept.add(row);
    return { name: labelOf(task), leftOutAs };
  });
  const order = [...kept].sort((a, b) => a - b);
  const places = new Map(order.map((row, place) => [row, place]));
  const placeOf = (row: number) => places.get(row) as number;
  return {
    ...plan,
    tasks: order.map((row) => {
      const { parent, ...task } = plan.tasks[row];
      return parent === undefined ? task : { ...task, parent: placeOf(parent) };
    }),
    links: plan.links
      .filter(({ from, to }) => kept.has(from) && kept.has(to))
      .map((link) => ({ ...link, from: placeOf(link.from), to: placeOf(link.to) })),
    assignments: plan.assignments.filter(({ task }) => kept.has(task)).map((a) => ({ ...a, task: placeOf(a.task) })),
    notes: [...plan.notes, ...leftOutNotes(reasons, ', with their links')],
  };
}

/** The resources, and for each its demands by task. */
function staffingOf(plan: Plan, isSummary: readonly boolean[], capacities: Readonly<Record<string, number>>) {
  const names = distinctNames(plan.resources.map(({ name }) => name));
  const demands = plan.resources.map(() => new Map<number, number>());
  const onSummaries: { resource: string; summary: string }[] = [];
  for (const { task, resource, units } of plan.assignments) {
    if (plan.resources[resource].leftOutAs) continue;
    if (isSummary[task]) onSummaries.push({ resource: names[resource], summary: labelOf(plan.tasks[task]) });
    else demands[resource].set(task, (demands[resource].get(task) ?? 0) + units);
  }
  const notes = [...leftOutNotes(plan.resources), ...summaryAssignmentNotes(onSummaries)];

  let kept = [...plan.resources.keys()].filter((k) => !plan.resources[k].leftOutAs);
  const given = givenCapacities(capacities, names, kept);
  if (findSizeFault({ resources: kept.length })) {
    const idle = kept.filter((k) => demands[k].size === 0).map((k) => names[k]);
    notes.push(...listNote('Resources that no task uses are left out', idle));
    kept = kept.filter((k) => demands[k].size > 0);
    refuseSize({ resources: kept.length });
  }

  const resources = kept.map((k): Resource => {
    const name = names[k];
    const stated = plan.resources[k].capacity;
    let [capacity, neediest] = [stated, -1];
    for (const [task, units] of demands[k])
      if (units > capacity && plan.tasks[task].duration > 0) [capacity, neediest] = [units, task];
    if (neediest >= 0 && !given.has(k)) {
      notes.push(
        `The capacity of ${quote(name)} is raised from ${formatNumber(stated)} to ${formatNumber(capacity)}, which ${quote(labelOf(plan.tasks[neediest]))} needs.`,
      );
    }
    return { name, capacity: given.get(k) ?? capacity };
  });
  return { resources, demands: kept.map((k) => demands[k]), notes };
}

/** Planning tools allow two resources of one name. The second becomes "Name 2". */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} ${count}`)) count++;
    counts.set(name, count);
    return count === 1 ? name : `${name} ${count}`;
  });
}

function givenCapacities(capacities: Readonly<Record<string, number>>, names: readonly string[], kept: number[]) {
  const given = new Map<number, number>();
  for (const [name, capacity] of Object.entries(capacities)) {
    const resource =
      kept.find((k) => names[k] === name) ?? kept.find((k) => names[k].toLowerCase() === name.trim().toLowerCase());
    if (resource === undefined) {
      const known = kept.length > 0 ? `It has ${listWords(kept.map((k) => quote(names[k])))}.` : 'It has none.';
      throw new InputError(`A capacity is given for ${quote(name)}, but the plan has no such resource. ${known}`);
    }
    given.set(resource, capacity);
  }
  return given;
}
