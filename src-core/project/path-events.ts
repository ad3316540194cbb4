import { maxOf, minOf } from '../numbers';
import { criticalPath, isCriticalArc } from './critical-path';
import { linksInto } from './links';
import type { Link, LinkType, Project } from './model';

export type PathTime = 'earliestStart' | 'earliestFinish' | 'latestStart' | 'latestFinish';

/** A number that a term adds or subtracts. A lag, a release time and the project's length belong to no node's box. */
export interface Operand {
  readonly sign: 1 | -1;
  readonly quantity: PathTime | 'duration' | 'lag' | 'release' | 'projectStart' | 'length';
  readonly activity?: number;
  readonly value: number;
}

/** One candidate of a maximum or a minimum. */
export interface Term {
  readonly operands: readonly Operand[];
  readonly value: number;
  /** The link that the term stands for. */
  readonly link?: { readonly from: number; readonly to: number; readonly type: LinkType; readonly lag: number };
}

/** The phases with an event for each activity. They find ES, LF, the total float and the free float. */
export type NodePhase = 'forward' | 'backward' | 'total' | 'free';

export interface Calculation {
  readonly terms: readonly Term[];
  /** The largest term in the forward pass and for the length, and otherwise the smallest. */
  readonly value: number;
}

export type PathEvent =
  | ({ readonly phase: NodePhase; readonly activity: number } & Calculation)
  | ({ readonly phase: 'length' } & Calculation)
  | { readonly phase: 'start' | 'path' | 'schedule' };

/** The index of each phase's first event. The schedule is the last event. */
export function phaseStarts({ activities: { length: n } }: Project): Record<PathEvent['phase'], number> {
  return {
    start: 0,
    forward: 1,
    length: n + 1,
    backward: n + 2,
    total: 2 * n + 2,
    free: 3 * n + 2,
    path: 4 * n + 2,
    schedule: 4 * n + 3,
  };
}

/** One step of the critical path method, in ticks. It reads only the links of its own activity, so none need be stored. */
export function pathEvent(project: Project, index: number): PathEvent {
  const starts = phaseStarts(project);
  const phase = (Object.keys(starts) as PathEvent['phase'][]).findLast((name) => starts[name] <= index) ?? 'start';
  if (phase === 'start' || phase === 'path' || phase === 'schedule') return { phase };
  const { topologicalOrder: order } = project;
  const place = index - starts[phase];
  const activity = order[phase === 'backward' ? order.length - 1 - place : place];
  const terms = termsOf(project, phase, activity);
  const value = (phase === 'forward' || phase === 'length' ? maxOf : minOf)(terms, (term) => term.value);
  return phase === 'length' ? { phase, terms, value } : { phase, activity, terms, value };
}

function termsOf(project: Project, phase: NodePhase | 'length', j: number): Term[] {
  const { activities } = project;
  const times = criticalPath(project);
  const { duration, successors, release } = activities[j];
  const time = (quantity: PathTime, activity: number, sign: 1 | -1 = 1): Operand => ({
    sign,
    quantity,
    activity,
    value: times[quantity][activity],
  });
  const early = (end: string) => (end === 'S' ? 'earliestStart' : 'earliestFinish');
  const late = (end: string) => (end === 'S' ? 'latestStart' : 'latestFinish');
  const lagOf = ({ lag }: Link, sign: 1 | -1): Operand[] => (lag === 0 ? [] : [{ sign, quantity: 'lag', value: lag }]);
  const own = (needed: boolean, sign: 1 | -1): Operand[] =>
    needed ? [{ sign, quantity: 'duration', activity: j, value: duration }] : [];
  const term = (operands: Operand[], link?: Link, to = j): Term => ({
    operands,
    value: operands.reduce((sum, { sign, value }) => sum + sign * value, 0),
    ...(link && { link: { from: link.predecessor, to, type: link.type, lag: link.lag } }),
  });

  if (phase === 'total') return [term([time('latestStart', j), time('earliestStart', j, -1)])];
  if (phase === 'length') {
    // With lags, an activity that has successors can still be the last to finish.
    const finish = times.earliestFinish;
    const isLast = (i: number) => activities[i].successors.every((k) => finish[k] < finish[i]);
    return [...activities.keys()].filter(isLast).map((i) => term([time('earliestFinish', i)]));
  }
  if (phase === 'forward') {
    const terms = linksInto(project, j).map((link) =>
      term([time(early(link.type[0]), link.predecessor), ...lagOf(link, 1), ...own(link.type[1] === 'F', -1)], link),
    );
    if (release) return [...terms, term([{ sign: 1, quantity: 'release', value: release }])];
    const needsStart = terms.length === 0 || terms.some(({ value }) => value < 0);
    return needsStart ? [...terms, term([{ sign: 1, quantity: 'projectStart', value: 0 }])] : terms;
  }

  const length: Operand = { sign: 1, quantity: 'length', value: times.length };
  const end = term(phase === 'backward' ? [length] : [length, time('earliestFinish', j, -1)]);
  const terms = successors.flatMap((k) =>
    linksBetween(project, j, k).map((link) => {
      const [from, to] = link.type;
      const operands =
        phase === 'backward'
          ? [time(late(to), k), ...lagOf(link, -1), ...own(from === 'S', 1)]
          : [time(early(to), k), ...lagOf(link, -1), time(early(from), j, -1)];
      return term(operands, link, k);
    }),
  );
  // The project's end is left out where every link is at least as tight, as a plain link always is.
  return terms.length === 0 || terms.some(({ value }) => value > end.value) ? [...terms, end] : terms;
}

function linksBetween({ activities }: Project, predecessor: number, successor: number): readonly Link[] {
  const links = activities[successor].links?.filter((link) => link.predecessor === predecessor);
  return links ?? [{ predecessor, type: 'FS', lag: 0, distance: activities[predecessor].duration }];
}

/** Whether a link between the two activities lies on a critical path. */
export function hasCriticalLink(project: Project, from: number, to: number): boolean {
  return linksBetween(project, from, to).some(({ distance }) =>
    isCriticalArc(criticalPath(project), from, to, distance),
  );
}
