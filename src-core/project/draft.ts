import { mapEstimate } from './estimate';
import type { ActivityData, Estimate, LinkData, Project, ProjectData } from './model';
import { createProject } from './project';
import { type Fault, findFaults } from './validate';

/** A number, or what was typed in its place. */
export type Amount = number | string;

export interface DraftResource {
  readonly name: string;
  readonly capacity: Amount;
}

export interface DraftLink extends Omit<LinkData, 'lag'> {
  readonly lag: Amount;
}

export type DraftEstimate = { readonly [Point in keyof Estimate]: Amount };

export interface DraftActivity extends Omit<ActivityData, 'duration' | 'estimate' | 'demands' | 'links' | 'release'> {
  readonly duration: Amount;
  readonly estimate?: DraftEstimate;
  readonly demands: readonly Amount[];
  readonly links?: readonly DraftLink[];
  readonly release?: Amount;
}

/** A project being edited. It may be invalid, so that nothing the user typed has to be discarded. */
export interface Draft {
  readonly name: string;
  readonly resources: readonly DraftResource[];
  readonly activities: readonly DraftActivity[];
  /** What was assumed or left out when the project was read from a table or a plan, a sentence each. */
  readonly notes?: readonly string[];
}

export interface CheckedDraft {
  /** Present exactly when there is no fault. */
  readonly project?: Project;
  readonly faults: readonly Fault[];
}

export function emptyDraft(name = 'Untitled project'): Draft {
  return { name, resources: [{ name: 'Resource 1', capacity: 4 }], activities: [] };
}

const numberOf = (amount: Amount) => (typeof amount === 'number' ? amount : Number.NaN);

/** Text that is not a number becomes NaN, which validation reports. */
export function draftToData({ name, resources, activities }: Draft): ProjectData {
  return {
    name,
    resources: resources.map((resource) => ({ ...resource, capacity: numberOf(resource.capacity) })),
    activities: activities.map(({ estimate, links, release, ...activity }) => ({
      ...activity,
      duration: numberOf(activity.duration),
      ...(estimate && { estimate: mapEstimate(estimate, numberOf) }),
      demands: activity.demands.map(numberOf),
      ...(links && { links: links.map((link) => ({ ...link, lag: numberOf(link.lag) })) }),
      ...(release !== undefined && { release: numberOf(release) }),
    })),
  };
}

const MAX_FAULTS = 1000;

export function checkDraft(draft: Draft): CheckedDraft {
  const data = draftToData(draft);
  const faults: Fault[] = [];
  for (const fault of findFaults(data)) if (faults.push(fault) === MAX_FAULTS) break;
  return faults.length > 0 ? { faults } : { faults, project: createProject(data) };
}
