import { memoize } from '@core/memo';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import {
  type NodePhase,
  type Operand,
  type PathEvent,
  type PathTime,
  pathEvent,
  phaseStarts,
} from '@core/project/path-events';
import { timeInUnits } from '@core/project/ticks';
import { formatExact } from '@core/text';
import type { Cursor, Timeline } from '../cursor';

/** How times are counted. From day 1, a start is the first day of work and a finish the last. */
export interface Counting {
  readonly project: Project;
  readonly fromDayOne: boolean;
}

/** One step of the critical path method. */
export interface PathFrame extends Counting {
  readonly index: number;
  readonly event: PathEvent;
  readonly activity?: number;
  /** The event's result is still hidden, for the audience to guess. */
  readonly asking: boolean;
}

/** Numbered days have no halves, so a project with fractional times counts from 0. */
export const hasWholeTimes = ({ ticks }: Project) => (ticks?.time ?? 1) === 1;

/** A cursor's row is the event. In guessing mode, its line 0 asks the question. */
export function pathFrame(project: Project, { row, line }: Cursor, fromDayOne = false): PathFrame {
  const index = Math.min(row, phaseStarts(project).schedule);
  const event = pathEvent(project, index);
  const activity = 'activity' in event ? event.activity : undefined;
  return {
    project,
    fromDayOne: fromDayOne && hasWholeTimes(project),
    index,
    event,
    activity,
    asking: line === 0 && index > 0,
  };
}

export function pathTimeline(project: Project, guessing: boolean): Timeline {
  const last = phaseStarts(project).schedule;
  if (!guessing) return { last, cursorAt: (row) => ({ row }), stepOf: ({ row }) => Math.min(row, last) };
  return {
    last: 2 * last,
    cursorAt: (step) => (step % 2 ? { row: (step + 1) / 2, line: 0 } : { row: step / 2 }),
    stepOf: ({ row, line }) => 2 * Math.min(row, last) - Number(line === 0 && row > 0),
  };
}

export const PHASE_TITLES: Record<PathEvent['phase'], string> = {
  start: 'Start',
  forward: 'Forward pass',
  length: 'Project length',
  backward: 'Backward pass',
  total: 'Total float',
  free: 'Free float',
  path: 'Critical path',
  schedule: 'Early starts',
};

/** "3 of 6" within a phase that goes through the activities, and otherwise nothing. */
export function placeInPhase({ project, index, event, activity }: PathFrame): string {
  return activity === undefined
    ? ''
    : `${index - phaseStarts(project)[event.phase] + 1} of ${project.activities.length}`;
}

export const titleOf = (frame: PathFrame) =>
  [PHASE_TITLES[frame.event.phase], placeInPhase(frame)].filter(Boolean).join(', ');

export type Field = PathTime | 'duration' | 'slack' | 'freeFloat';

export const FIELDS: Record<Field, { readonly symbol: string; readonly title: string; readonly phase?: NodePhase }> = {
  duration: { symbol: 'p', title: 'Duration' },
  earliestStart: { symbol: 'ES', title: 'Earliest start', phase: 'forward' },
  earliestFinish: { symbol: 'EF', title: 'Earliest finish', phase: 'forward' },
  latestStart: { symbol: 'LS', title: 'Latest start', phase: 'backward' },
  latestFinish: { symbol: 'LF', title: 'Latest finish', phase: 'backward' },
  slack: { symbol: 'TF', title: 'Total float', phase: 'total' },
  freeFloat: { symbol: 'Free', title: 'Free float', phase: 'free' },
};

export const FIELD_NAMES = Object.keys(FIELDS) as Field[];

export type Quantity = Field | Operand['quantity'];

const STARTS: readonly Quantity[] = ['earliestStart', 'latestStart', 'projectStart'];

/** What counting from day 1 adds: 1 to a start, and nothing to a finish or a span of time. */
export const shiftOf = ({ fromDayOne }: Counting, quantity: Quantity) =>
  Number(fromDayOne && STARTS.includes(quantity));

/** Ticks as the number that is shown. */
export const counted = (counting: Counting, quantity: Quantity, ticks: number) =>
  timeInUnits(counting.project, ticks) + shiftOf(counting, quantity);

export const written = (value: number) => formatExact(value).replace('-', '−');

export function valueOfField(counting: Counting, field: Field, j: number): number {
  const { project } = counting;
  return counted(
    counting,
    field,
    field === 'duration' ? project.activities[j].duration : criticalPath(project)[field][j],
  );
}

const placesInOrder = memoize(({ topologicalOrder }: Project) => {
  const places = new Int32Array(topologicalOrder.length);
  for (const [place, j] of topologicalOrder.entries()) places[j] = place;
  return places;
});

/** The index of the event that finds a field. */
function foundAt(project: Project, field: Field, j: number): number {
  const { phase } = FIELDS[field];
  if (!phase) return -1;
  const place = placesInOrder(project)[j];
  return phaseStarts(project)[phase] + (phase === 'backward' ? project.activities.length - 1 - place : place);
}

/** A field as far as it is known. `new` marks what this step finds, and `read` what it is found from. */
export interface Cell {
  readonly text: string;
  readonly role?: 'new' | 'read';
}

const operandsRead = memoize(({ event }: PathFrame) => {
  const operands = 'terms' in event ? event.terms.flatMap((term) => term.operands) : [];
  return new Set(operands.map(({ quantity, activity }) => `${quantity} ${activity}`));
});

export function cellOf(frame: PathFrame, field: Field, j: number): Cell {
  const at = foundAt(frame.project, field, j);
  if (at > frame.index) return { text: '' };
  const text = written(valueOfField(frame, field, j));
  if (at === frame.index) return { text: frame.asking ? '?' : text, role: 'new' };
  return operandsRead(frame).has(`${field} ${j}`) ? { text, role: 'read' } : { text };
}

/** Changes exactly when an activity's box or row does. */
export function cellsKey(frame: PathFrame, j: number): string {
  const cells = FIELD_NAMES.map((field) => cellOf(frame, field, j));
  return `${cells.map(({ text, role = '' }) => text + role).join('|')} ${showsPath(frame)}`;
}

export const showsPath = ({ event: { phase }, asking }: PathFrame) =>
  phase === 'schedule' || (phase === 'path' && !asking);

export const showsSchedule = ({ event, asking }: PathFrame) => event.phase === 'schedule' && !asking;

export const isCritical = (project: Project, j: number) => criticalPath(project).slack[j] === 0;
