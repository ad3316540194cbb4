import { leftJustify } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import { Bottlenecks } from '../relaxation/bottlenecks';
import type { Search } from '../search';
import { Deadlines } from './deadlines';
import { openSolver, type Solver, type SolverOptions, type SolverStatus } from './solver';

/** A decision or a conflict counts as one schedule, and takes about as long as this many passes of a scheme. */
export const STEP_COST = 4;
const STEPS_PER_ITERATION = 64;

/** The deadline under test. */
export type Proving = Generator<number, void>;

/** Runs the solver for one iteration, and hands `search` the schedule or the bound that it finds. */
function advance(search: Search, solver: Solver, bottlenecks: Bottlenecks, guided: boolean): SolverStatus {
  const { project } = search;
  solver.watchEnergy(bottlenecks.resources);
  const before = solver.steps;
  solver.guideBy(search.starts);
  const status = solver.run(Math.min(STEPS_PER_ITERATION, search.passesLeft), guided);
  search.schedules += Math.min(Math.max(1, solver.steps - before), search.passesLeft);
  if (status === 'infeasible') search.raiseBound(solver.deadline + solver.unit);
  if (status === 'feasible') {
    const starts = leftJustify(project, solver.starts());
    search.offer(starts, makespanOf(project, starts));
  }
  return status;
}

/** Ends at once where the solver cannot run. `search` must have a schedule. */
function* withSolver(search: Search, options: SolverOptions, work: (solver: Solver) => Proving): Proving {
  const solver = search.done ? undefined : openSolver(search.project, search.makespan, options);
  if (!solver) return;
  try {
    search.raiseBound(Math.ceil(search.lowerBound / solver.unit) * solver.unit);
    yield* work(solver);
  } finally {
    solver.close();
  }
}

/** Refutes ever later deadlines. Each raises the lower bound, until one has a schedule or the bounds meet. */
export const raiseBound = (search: Search, bottlenecks = new Bottlenecks(search)): Proving =>
  withSolver(search, {}, function* (solver) {
    const { unit } = solver;
    const lower = () => Math.ceil(search.lowerBound / unit);
    const upper = () => Math.ceil(search.makespan / unit);
    const deadlines = new Deadlines();
    while (!search.done) {
      const from = lower();
      const goal = deadlines.next(from, upper());
      const begin = solver.steps;
      let deadline = goal;
      // If the goal takes too long, or most of the budget that is left, an earlier deadline still gains some ground.
      let retreatAt = { steps: begin + deadlines.patience, progress: (3 + search.progress) / 4 };
      while (!search.done && deadline >= lower()) {
        const isOverdue = solver.steps > retreatAt.steps || search.progress > retreatAt.progress;
        if (isOverdue && Math.min(deadline, upper() - 1) > lower()) {
          if (deadline === goal) solver.saveCheckpoint();
          deadline = Math.floor((Math.min(deadline, upper() - 1) + lower()) / 2);
          retreatAt = { steps: solver.steps + (solver.steps - begin) / 4, progress: (1 + search.progress) / 2 };
        }
        const time = Math.min(deadline, upper() - 1) * unit;
        if (solver.deadline !== time) solver.setDeadline(time);
        const status = advance(search, solver, bottlenecks, false);
        if (status === 'out of memory') return;
        if (status === 'infeasible') deadlines.noteRefuted(deadline + 1 - from, solver.steps - begin);
        yield time;
      }
    }
  });

/** Asks for a schedule shorter than the best, over and over. It keeps all its clauses, and its first refutation is the proof. */
export const closeGap = (search: Search, bottlenecks: Bottlenecks, options: SolverOptions = {}): Proving =>
  withSolver(search, options, function* (solver) {
    while (!search.done) {
      const deadline = (Math.ceil(search.makespan / solver.unit) - 1) * solver.unit;
      if (solver.deadline !== deadline) solver.setDeadline(deadline);
      if (advance(search, solver, bottlenecks, true) === 'out of memory') return;
      yield deadline;
    }
  });
