export interface Resource {
  readonly name: string;
  readonly capacity: number;
}

export interface Position {
  readonly x: number;
  readonly y: number;
}

export interface ActivityData {
  readonly id: string;
  readonly name?: string;
  readonly duration: number;
  /** One entry per resource. */
  readonly demands: readonly number[];
  /** Ids. */
  readonly predecessors: readonly string[];
  /** Where the user placed it on the canvas. */
  readonly position?: Position;
}

/** A project as a file or a user states it: without dummies, and not yet checked. */
export interface ProjectData {
  readonly name: string;
  readonly resources: readonly Resource[];
  readonly activities: readonly ActivityData[];
}

export interface Activity {
  readonly id: string;
  /** Empty when the activity is known by its id alone. */
  readonly name: string;
  readonly duration: number;
  /** The demands as entered. Scheduling uses `holds`. */
  readonly demands: readonly number[];
  /** What the activity takes of each resource: its demands, or nothing if it has no duration. */
  readonly holds: readonly number[];
  /** Indices, ascending. */
  readonly predecessors: readonly number[];
  readonly successors: readonly number[];
  readonly position?: Position;
}

/** A checked project: acyclic, within the limits, and with a feasible schedule. Made by `createProject`. */
export interface Project {
  readonly name: string;
  readonly resources: readonly Resource[];
  /** Everywhere else an activity is its index in this list. */
  readonly activities: readonly Activity[];
  /** Every activity after its predecessors. */
  readonly topologicalOrder: readonly number[];
}

/** The start of each activity. In a partial schedule some are UNSCHEDULED. */
export type Starts = readonly number[];

export const UNSCHEDULED = -1;
