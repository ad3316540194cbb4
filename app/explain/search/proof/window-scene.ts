import type { Project } from '@core/project/model';
import { formatAmount } from '@core/project/ticks';
import type { Bound } from '@core/search/proof/steps';
import type { Windows } from '@core/search/proof/windows';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface WindowRow {
  readonly activity: number;
  /** From the earliest start to the latest finish. */
  readonly window?: Span;
  /** Where the bar stands. */
  readonly start: number;
  /** The part of the bar in full colour. By default all of it. It may be empty. */
  readonly solid?: Span;
  /** The window before this step. */
  readonly former?: Span;
  /** A start that the activity is pushed to, outside its window. */
  readonly tried?: number;
  /** Each is an arrow from its time, towards the side that it allows. */
  readonly bounds?: readonly Bound[];
  readonly lit?: boolean;
}

/** Numbers beside the rows. */
export interface Column {
  readonly heading: string;
  readonly cell: (activity: number) => string;
  readonly total?: string;
}

/** A last row that sums up the others. */
export interface Total {
  readonly label: string;
  /** Laid end to end from the start of the interval. */
  readonly blocks: readonly { readonly activity: number; readonly length: number }[];
  readonly overload: Span;
}

/** What a chart of time windows shows. Times are in ticks. */
export interface WindowScene {
  readonly project: Project;
  readonly rows: readonly WindowRow[];
  readonly horizon: number;
  readonly line: { readonly kind: 'deadline' | 'makespan'; readonly time: number };
  readonly interval?: Span;
  readonly total?: Total;
  readonly columns: readonly Column[];
  /** Whether an arrow joins each row to the next. */
  readonly chained?: boolean;
  /** Whether a key explains frames and colours. Such a chart leaves out rows that do not fit; any other makes them thin. */
  readonly keyed?: boolean;
}

export const windowOf = ({ activities }: Project, { earliest, latest }: Windows, j: number): Span => ({
  from: earliest[j],
  to: latest[j] + activities[j].duration,
});

/** The time at which a bound cuts its activity's window: the earliest start, or the latest finish. */
export const edgeOf = ({ activities }: Project, { kind, activity, start }: Bound) =>
  kind === 'earliest' ? start : start + activities[activity].duration;

export const demandColumn = (project: Project, resource: number): Column => ({
  heading: project.resources.length > 1 ? project.resources[resource].name : 'needs',
  cell: (j) => formatAmount(project, project.activities[j].holds[resource]),
});
