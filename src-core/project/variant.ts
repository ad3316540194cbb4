import { InputError } from '../input-error';
import { quote } from '../text';
import type { Project } from './model';
import { createProject, indexById, toProjectData } from './project';

/** One change to a project. It names what it changes, so that it still applies after the project is reordered. */
export type Change =
  | {
      readonly kind: 'capacity';
      readonly resource: string;
      /** Tells apart resources of the same name. */
      readonly index: number;
      readonly capacity: number;
    }
  | { readonly kind: 'duration'; readonly id: string; readonly duration: number }
  | { readonly kind: 'arc'; readonly from: string; readonly to: string; readonly present: boolean };

/** How one variant differs from another. Activities and resources are indices. */
export type Difference =
  | { readonly kind: 'capacity'; readonly resource: number; readonly own: number; readonly other: number }
  | { readonly kind: 'duration'; readonly activity: number; readonly own: number; readonly other: number }
  | { readonly kind: 'arc'; readonly from: number; readonly to: number; readonly present: boolean };

export function capacityChange({ resources }: Project, index: number, capacity: number): Change {
  return { kind: 'capacity', resource: resources[index].name, index, capacity };
}

/** The resource's index, or -1. */
export function resourceOf({ resources }: Project, { resource, index }: Change & { kind: 'capacity' }): number {
  return resources[index]?.name === resource ? index : resources.findIndex(({ name }) => name === resource);
}

/** The project with the changes made. Throws an InputError if one does not apply, or the result is invalid. */
export function applyChanges(project: Project, changes: readonly Change[]): Project {
  if (changes.length === 0) return project;
  const data = toProjectData(project);
  const resources = data.resources.map((resource) => ({ ...resource }));
  const activities = data.activities.map((activity) => ({ ...activity }));
  const activityOf = (id: string) => {
    const j = indexById(project).get(id);
    if (j === undefined) throw new InputError(`The project has no activity ${quote(id)}.`);
    return activities[j];
  };
  for (const change of changes) {
    if (change.kind === 'capacity') {
      const resource = resources[resourceOf(project, change)];
      if (!resource) throw new InputError(`The project has no resource ${quote(change.resource)}.`);
      resource.capacity = change.capacity;
    } else if (change.kind === 'duration') activityOf(change.id).duration = change.duration;
    else {
      const [{ id }, to] = [activityOf(change.from), activityOf(change.to)];
      if (to.predecessors.includes(id) === change.present) {
        const has = change.present ? 'already has an' : 'has no';
        throw new InputError(`The project ${has} arc from ${quote(id)} to ${quote(to.id)}.`);
      }
      to.predecessors = change.present ? [...to.predecessors, id] : to.predecessors.filter((other) => other !== id);
    }
  }
  return createProject({ ...data, resources, activities });
}

/** Whether `project` is already as `change` would make it. */
export function isInEffect(project: Project, change: Change): boolean {
  const activityOf = (id: string) => project.activities[indexById(project).get(id) ?? -1];
  if (change.kind === 'capacity') return project.resources[resourceOf(project, change)]?.capacity === change.capacity;
  if (change.kind === 'duration') return activityOf(change.id)?.duration === change.duration;
  return activityOf(change.to)?.predecessors.some((i) => project.activities[i].id === change.from) === change.present;
}

/** Equal for two changes to the same capacity, duration or arc. */
export function targetOf(project: Project, change: Change): string {
  if (change.kind === 'capacity') return JSON.stringify([resourceOf(project, change), change.resource]);
  return JSON.stringify(change.kind === 'duration' ? [change.id] : [change.from, change.to]);
}

/** Adds `change` in place of an earlier one to the same thing. A change back to the project's value leaves none. */
export function withChange(project: Project, changes: readonly Change[], change: Change): Change[] {
  const others = changes.filter((other) => targetOf(project, other) !== targetOf(project, change));
  return isInEffect(project, change) ? others : [...others, change];
}

/** How `own` differs from `other`. Both must be variants of one project. */
export function differencesOf(own: Project, other: Project): Difference[] {
  if (own === other) return [];
  const differences: Difference[] = [];
  for (const [resource, { capacity }] of own.resources.entries()) {
    const otherCapacity = other.resources[resource].capacity;
    if (capacity !== otherCapacity)
      differences.push({ kind: 'capacity', resource, own: capacity, other: otherCapacity });
  }
  for (const [activity, { duration, predecessors }] of own.activities.entries()) {
    const twin = other.activities[activity];
    if (duration !== twin.duration)
      differences.push({ kind: 'duration', activity, own: duration, other: twin.duration });
    const [owns, others] = [new Set(predecessors), new Set(twin.predecessors)];
    for (const from of new Set([...owns, ...others])) {
      if (owns.has(from) !== others.has(from))
        differences.push({ kind: 'arc', from, to: activity, present: owns.has(from) });
    }
  }
  return differences;
}

/** Whether the difference loosens a constraint. Then the optimum cannot be longer than the other variant's. */
export function isRelaxation(difference: Difference): boolean {
  if (difference.kind === 'arc') return !difference.present;
  return difference.kind === 'capacity' ? difference.own > difference.other : difference.own < difference.other;
}
