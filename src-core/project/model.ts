export interface Resource {
  readonly name: string;
  readonly capacity: number;
}

export interface Position {
  readonly x: number;
  readonly y: number;
}

/** Which end of the predecessor comes before which end of the successor: F for finish, S for start. */
export const LINK_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

export interface LinkData {
  /** An id. */
  readonly predecessor: string;
  readonly type: LinkType;
  /** The least time between the two ends. A lead is negative. */
  readonly lag: number;
}

/** A three-point estimate of a duration, as in PERT. */
export interface Estimate {
  readonly optimistic: number;
  readonly likely: number;
  readonly pessimistic: number;
}

export interface ActivityData {
  readonly id: string;
  readonly name?: string;
  readonly duration: number;
  /** Kept beside the duration, which alone is scheduled. */
  readonly estimate?: Estimate;
  /** One entry per resource. */
  readonly demands: readonly number[];
  /** Ids, each for a finish-to-start link without a lag. */
  readonly predecessors: readonly string[];
  /** The links from predecessors that have another type or a lag. */
  readonly links?: readonly LinkData[];
  /** The activity may not start before this time. */
  readonly release?: number;
  /** Where the user placed it on the canvas. */
  readonly position?: Position;
}

/** A project as a file or a user states it: without dummies, and not yet checked. */
export interface ProjectData {
  readonly name: string;
  readonly resources: readonly Resource[];
  readonly activities: readonly ActivityData[];
}

export interface Link {
  readonly predecessor: number;
  readonly type: LinkType;
  readonly lag: number;
  /** The least time from the predecessor's start to the successor's. It may be negative. */
  readonly distance: number;
}

export interface Activity {
  readonly id: string;
  /** Empty when the activity is known by its id alone. */
  readonly name: string;
  readonly duration: number;
  /** In the file's unit, not in ticks. */
  readonly estimate?: Estimate;
  /** The demands as entered. Scheduling uses `holds`. */
  readonly demands: readonly number[];
  /** What the activity takes of each resource: its demands, or nothing if it has no duration. */
  readonly holds: readonly number[];
  /** Indices, ascending, whatever the type of the link. */
  readonly predecessors: readonly number[];
  readonly successors: readonly number[];
  /** Every link from a predecessor. Absent if all are finish-to-start without a lag, so read it with `linksInto`. */
  readonly links?: readonly Link[];
  /** Absent if the activity may start at 0. */
  readonly release?: number;
  readonly position?: Position;
}

export interface Ticks {
  /** For durations, lags, release times and schedules. */
  readonly time: number;
  /** For demands and capacities. */
  readonly amount: number;
}

/** A checked project: acyclic, within the limits, and with a feasible schedule. Made by `createProject`. */
export interface Project {
  readonly name: string;
  readonly resources: readonly Resource[];
  /** Everywhere else an activity is its index in this list. */
  readonly activities: readonly Activity[];
  /** Every activity after its predecessors. */
  readonly topologicalOrder: readonly number[];
  /**
   * Present if the project was stated with fractions. Every time and amount here is then a whole number of ticks, and
   * this says how many make one of the file's units. `ticks.ts` converts for input and output.
   */
  readonly ticks?: Ticks;
}

/** The start of each activity. In a partial schedule some are UNSCHEDULED. */
export type Starts = readonly number[];

export const UNSCHEDULED = -1;
