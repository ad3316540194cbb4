import { maxOf, minOf } from '../../numbers';
import type { Project } from '../../project/model';
import type { Deduction, Literal, SolverObserver } from '../clause-learning/observer';
import type { Search } from '../search';
import type { Blockage, Bound, Cause, SolverReport, SolverStep } from './steps';
import { type Windows, windowsFor } from './windows';

const MAX_EVENTS = 3000;
/** Each event copies the windows, so a large project records fewer. */
const MAX_COPIED_WINDOWS = 120_000;

const isSameSide = (one: Bound, other: Bound) => one.activity === other.activity && one.kind === other.kind;

const isSameBlockage = (one: Cause, other: Blockage) =>
  one.kind === 'resource' && one.resource === other.resource && String(one.blockers) === String(other.blockers);

/** Turns what a solver without order variables tells its observer into steps that each take one sentence. */
export class StepRecorder implements SolverObserver {
  private readonly project: Project;
  private readonly horizon: number;
  private eventsLeft: number;
  private reports: SolverReport[] = [];
  private deadline: number;
  private windows: Windows;
  /** Each with the windows before it. */
  private decisions: { readonly bound: Bound; readonly windows: Windows }[] = [];
  private lessons = 0;
  private resource = 0;
  private lastKind?: SolverStep['kind'];
  /** Set from a jump until the solver reports what the lesson implies. */
  private undone?: number;

  constructor(private readonly search: Search) {
    this.project = search.project;
    this.horizon = search.makespan;
    this.deadline = search.makespan;
    this.windows = windowsFor(this.project, this.horizon);
    this.eventsLeft = Math.min(MAX_EVENTS, MAX_COPIED_WINDOWS / this.project.activities.length);
  }

  get isFull(): boolean {
    return this.eventsLeft <= 0;
  }

  /** The steps since the last call. */
  take(): SolverReport[] {
    return this.reports.splice(0);
  }

  add(step: SolverStep, windows = this.windows, before = this.windows): void {
    const { horizon, deadline, lessons, resource } = this;
    this.windows = windows;
    this.lastKind = step.kind;
    this.reports.push({
      kind: 'clause-learning',
      ...{ step, horizon, deadline, windows, before, lessons, resource },
      makespan: this.search.makespan,
      decisions: this.decisions.map(({ bound }) => bound),
    });
  }

  /** Adds a step that shows the best schedule in place of the solver's state. */
  addWithBest(step: SolverStep): void {
    this.add(step);
    this.reports.push({ ...(this.reports.pop() as SolverReport), starts: this.search.starts });
  }

  /** Call it before the solver gets the deadline. */
  setDeadline(deadline: number): void {
    const first = this.lastKind === undefined;
    const allowed = windowsFor(this.project, deadline);
    const known = first ? allowed : (this.decisions[0]?.windows ?? this.windows);
    const latest = known.latest.map((start, j) => Math.min(start, allowed.latest[j]));
    const activity = latest.findIndex((start, j) => start < known.earliest[j]);
    this.deadline = deadline;
    this.decisions = [];
    if (activity < 0) this.add({ kind: 'deadline', first }, { ...known, latest }, known);
    else {
      const bound: Bound = { kind: 'latest', activity, start: latest[activity] };
      this.add({ kind: 'conflict', bound, cause: { kind: 'deadline' } }, known, known);
    }
  }

  deduced(deduction: Deduction): void {
    const bound = deduction.literal as Bound;
    const { kind, activity, start } = bound;
    const old = this.windows[kind][activity];
    // What follows from the deadline is in the windows already, and after a conflict nothing matters.
    if (this.isFull || this.lastKind === 'conflict' || (kind === 'earliest' ? start <= old : start >= old)) return;
    this.eventsLeft--;
    const windows = { ...this.windows, [kind]: this.windows[kind].with(activity, start) };
    if (this.undone !== undefined) {
      this.add({ kind: 'jump', undone: this.undone, bound }, windows);
      this.undone = undefined;
    } else if (deduction.reason === 'given') {
      this.decisions.push({ bound, windows: this.windows });
      this.add({ kind: 'decision', bound }, windows);
    } else if (windows.earliest[activity] > windows.latest[activity]) {
      this.addConflict(bound, this.causeOf(deduction));
    } else this.addDeduction(bound, this.causeOf(deduction), windows);
  }

  learned(nogood: readonly Literal[]): void {
    if (this.isFull) return;
    this.lessons++;
    this.add({ kind: 'lesson', nogood: nogood as readonly Bound[] });
  }

  backtracked(kept: number): void {
    if (this.isFull || kept >= this.decisions.length) return;
    const undone = this.decisions.splice(kept);
    this.windows = undone[0].windows;
    if (this.lastKind === 'lesson') this.undone = undone.length;
    else this.add({ kind: 'restart' });
  }

  private causeOf({ literal, reason, because, resource }: Deduction): Cause {
    const bounds = because as readonly Bound[];
    if (reason === 'precedence') return { kind: 'link', other: bounds[0].activity };
    if (reason === 'clause') return { kind: 'lesson', because: bounds };
    const { earliest, latest } = this.windows;
    const blockers = [...new Set(bounds.map(({ activity }) => activity))]
      .filter((j) => j !== (literal as Bound).activity)
      .sort((a, b) => a - b);
    this.resource = resource;
    return {
      kind: 'resource',
      resource,
      blockers,
      from: maxOf(blockers, (j) => latest[j]),
      to: minOf(blockers, (j) => earliest[j] + this.project.activities[j].duration),
    };
  }

  /** Whether the last step pushed the same activity the same way past the same blockers. The solver does that in hops. */
  private continuesPush(bound: Bound, cause: Cause): boolean {
    const last = this.reports.at(-1)?.step;
    return (
      cause.kind === 'resource' &&
      last?.kind === 'deduction' &&
      isSameSide(last.bound, bound) &&
      isSameBlockage(last.cause, cause)
    );
  }

  private addConflict(bound: Bound, cause: Cause): void {
    const windows = this.continuesPush(bound, cause) ? this.reports.pop()?.before : this.windows;
    this.add({ kind: 'conflict', bound, cause }, windows, windows);
  }

  /** Joins it to the last step if both follow links, or if it continues a push. */
  private addDeduction(bound: Bound, cause: Cause, windows: Windows): void {
    const last = this.reports.at(-1)?.step;
    const replaceLast = (step: SolverStep) => this.add(step, windows, this.reports.pop()?.before);
    const single = last?.kind === 'deduction' && last.cause.kind === 'link' ? [last.bound] : undefined;
    const linked = last?.kind === 'links' ? last.bounds : single;
    const step: SolverStep = { kind: 'deduction', bound, cause: this.upTo(bound, cause) };
    if (cause.kind === 'link' && linked)
      replaceLast({ kind: 'links', bounds: [...linked.filter((other) => !isSameSide(other, bound)), bound] });
    else if (this.continuesPush(bound, cause)) replaceLast(step);
    else this.add(step, windows);
  }

  /** Cuts a blockage off where the push has ended, so that the reason given implies no more than the bound. */
  private upTo({ kind, activity, start }: Bound, cause: Cause): Cause {
    if (cause.kind !== 'resource') return cause;
    if (kind === 'earliest') return { ...cause, to: start };
    return { ...cause, from: start + this.project.activities[activity].duration };
  }
}
