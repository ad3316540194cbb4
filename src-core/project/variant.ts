import { InputError } from '../input-error';
import { maxOf } from '../numbers';
import { quote } from '../text';
import { finestTicks, inTicks } from './finer-ticks';
import { distanceOf, isPlainLink, linksInto, predecessorIds } from './links';
import type { Link, LinkData, Project } from './model';
import { createProject, indexById, toProjectData } from './project';
import { timeInTicks } from './ticks';

/** One change to a project, in the file's unit. It names what it changes, so that it still applies after the project is reordered. */
export type Change =
  | {
      readonly kind: 'capacity';
      readonly resource: string;
      /** Tells apart resources of the same name. */
      readonly index: number;
      readonly capacity: number;
    }
  | { readonly kind: 'duration'; readonly id: string; readonly duration: number }
  | {
      readonly kind: 'arc';
      readonly from: string;
      readonly to: string;
      readonly present: boolean;
      /** Takes the place of all links between the two. Without it, a new arc is finish-to-start. */
      readonly link?: Pick<LinkData, 'type' | 'lag'>;
    };

/** How one variant differs from another. Activities and resources are indices, and numbers are ticks. */
export type Difference =
  | { readonly kind: 'capacity'; readonly resource: number; readonly own: number; readonly other: number }
  | {
      readonly kind: 'duration';
      readonly activity: number;
      readonly own: number;
      readonly other: number;
      /** A link holds the activity's finish. To shorten it then delays its start, which can delay the project. */
      readonly finishLinked?: true;
    }
  | { readonly kind: 'arc'; readonly from: number; readonly to: number; readonly present: boolean }
  /** An arc that is not a plain one on at least one side. A side without it has no links. */
  | {
      readonly kind: 'link';
      readonly from: number;
      readonly to: number;
      readonly own: readonly Link[];
      readonly other: readonly Link[];
      readonly looser: boolean;
    };

export const PLAIN_LINK: Pick<LinkData, 'type' | 'lag'> = { type: 'FS', lag: 0 };

/** The links from one activity to another. */
export const linksBetween = (project: Project, from: number, to: number) =>
  linksInto(project, to).filter(({ predecessor }) => predecessor === from);

export function capacityChange({ resources }: Project, index: number, capacity: number): Change {
  return { kind: 'capacity', resource: resources[index].name, index, capacity };
}

/** The resource's index, or -1. */
export function resourceOf({ resources }: Project, { resource, index }: Change & { kind: 'capacity' }): number {
  return resources[index]?.name === resource ? index : resources.findIndex(({ name }) => name === resource);
}

/** The project with the changes made, in ticks at least as fine as before. Throws an InputError if one does not apply, or the result is invalid. */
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
      if (!change.link && predecessorIds(to).includes(id) === change.present) {
        const has = change.present ? 'already has an' : 'has no';
        throw new InputError(`The project ${has} arc from ${quote(id)} to ${quote(to.id)}.`);
      }
      const link = change.present ? { predecessor: id, ...(change.link ?? PLAIN_LINK) } : undefined;
      to.predecessors = to.predecessors.filter((other) => other !== id);
      to.links = to.links?.filter(({ predecessor }) => predecessor !== id);
      if (link && isPlainLink(link)) to.predecessors = [...to.predecessors, id];
      else if (link) to.links = [...(to.links ?? []), link];
    }
  }
  const variant = createProject({ ...data, resources, activities });
  return inTicks(variant, finestTicks([project, variant]));
}

/** Whether `project` is already as `change` would make it. */
export function isInEffect(project: Project, change: Change): boolean {
  const indexOf = (id: string) => indexById(project).get(id) ?? -1;
  if (change.kind === 'capacity') {
    const resource = project.resources[resourceOf(project, change)];
    return resource !== undefined && resource.capacity / (project.ticks?.amount ?? 1) === change.capacity;
  }
  if (change.kind === 'duration')
    return project.activities[indexOf(change.id)]?.duration === timeInTicks(project, change.duration);
  if (indexOf(change.to) < 0) return false;
  const links = linksBetween(project, indexOf(change.from), indexOf(change.to));
  const { link, present } = change;
  if (!link || !present) return links.length > 0 === present;
  return links.length === 1 && links[0].type === link.type && links[0].lag === timeInTicks(project, link.lag);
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

/** How `own` differs from `other`. Both must be variants of one project, in the same ticks. */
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
    if (duration !== twin.duration) {
      const finishLinked = twin.links?.some(({ type }) => type[1] === 'F');
      differences.push({
        kind: 'duration',
        activity,
        own: duration,
        other: twin.duration,
        ...(finishLinked && { finishLinked }),
      });
    }
    const [owns, others] = [new Set(predecessors), new Set(twin.predecessors)];
    for (const from of new Set([...owns, ...others])) {
      const isPlain = !own.activities[activity].links && !twin.links;
      if (!isPlain || owns.has(from) !== others.has(from))
        differences.push(...arcDifference(own, other, from, activity));
    }
  }
  return differences;
}

function arcDifference(project: Project, twin: Project, from: number, to: number): Difference[] {
  const [own, other] = [project, twin].map((each) => linksBetween(each, from, to));
  const keyOf = (links: readonly Link[]) =>
    links
      .map(({ type, lag }) => type + lag)
      .sort()
      .join();
  if (keyOf(own) === keyOf(other)) return [];
  if ([...own, ...other].every(isPlainLink)) return [{ kind: 'arc', from, to, present: own.length > 0 }];
  const distance = (links: readonly Link[]) =>
    maxOf(links, ({ type, lag }) =>
      distanceOf(type, lag, project.activities[from].duration, project.activities[to].duration),
    );
  return [{ kind: 'link', from, to, own, other, looser: distance(own) <= distance(other) }];
}

/** Whether the difference loosens a constraint. Then the optimum cannot be longer than the other variant's. */
export function isRelaxation(difference: Difference): boolean {
  if (difference.kind === 'arc') return !difference.present;
  if (difference.kind === 'link') return difference.looser;
  return difference.kind === 'capacity'
    ? difference.own > difference.other
    : difference.own < difference.other && !difference.finishLinked;
}
