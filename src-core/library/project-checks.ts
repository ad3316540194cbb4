import { InputError } from '../input-error';
import { memoize } from '../memo';
import type { Project, ProjectData } from '../project/model';
import { createProject, toProjectData } from '../project/project';
import { showValue } from '../text';
import { ARRAY, check, checkIfGiven, type Demand, isObject, OBJECT, TEXT } from './checks';

const NUMBERS: Demand = [(value) => Array.isArray(value) || ArrayBuffer.isView(value), 'an array of numbers'];
const NAME: Demand = [(value) => value === null || typeof value !== 'object', 'text'];

/** Checks the shape of the data. `createProject` checks its values. */
export function checkDataShape(data: ProjectData): void {
  check('The project data', data, OBJECT);
  checkIfGiven('name', data.name, NAME);
  check('resources', data.resources, ARRAY);
  check('activities', data.activities, ARRAY);
  for (const [k, resource] of data.resources.entries()) check(`resources[${k}]`, resource, OBJECT);
  for (const [j, activity] of data.activities.entries()) {
    const place = `activities[${j}]`;
    check(place, activity, OBJECT);
    check(`${place}.id`, activity.id, TEXT);
    checkIfGiven(`${place}.name`, activity.name, NAME);
    check(`${place}.demands`, activity.demands, NUMBERS);
    check(`${place}.predecessors`, activity.predecessors, ARRAY);
    for (const id of activity.predecessors) check(`Each id in ${place}.predecessors`, id, TEXT);
    checkIfGiven(`${place}.links`, activity.links, ARRAY);
    for (const [index, link] of (activity.links ?? []).entries()) {
      check(`${place}.links[${index}]`, link, OBJECT);
      check(`${place}.links[${index}].predecessor`, link.predecessor, TEXT);
    }
  }
}

export function checkProjectShape(project: Project): void {
  if (!isObject(project)) {
    const hint = (project as unknown) instanceof Promise ? ' Put await before readProject.' : '';
    throw new InputError(
      `The project must come from createProject or readProject, but is ${showValue(project)}.${hint}`,
    );
  }
  const { activities, resources, topologicalOrder } = project as Project;
  const isIndex = (i: number) => Number.isInteger(i) && i >= 0 && i < activities.length;
  const isWhole =
    [activities, resources, topologicalOrder].every(Array.isArray) &&
    resources.every(isObject) &&
    activities.every(
      (activity) =>
        typeof activity?.id === 'string' &&
        NUMBERS[0](activity.demands) &&
        Array.isArray(activity.predecessors) &&
        activity.predecessors.every(isIndex) &&
        (activity.links ?? []).every((link) => isIndex(link?.predecessor)),
    );
  if (!isWhole)
    throw new InputError(
      'The project must come from createProject or readProject. Pass plain data to createProject first.',
    );
}

const rebuilt = memoize((project: Project): Project => {
  checkProjectShape(project);
  return createProject(toProjectData(project));
});

/**
 * The project as the core needs it. It is made anew, because the caller may hand in a copy with changes, and a demand
 * above its capacity would keep a decoder looking for a start for ever.
 */
export function inTicks(project: Project): Project {
  if (!isObject(project)) checkProjectShape(project);
  return rebuilt(project);
}
