import { leftJustify } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import type { Search } from '../search';
import { Deadlines } from './deadlines';
import { openSolver, type Solver, type SolverOptions, type SolverStatus } from './solver';

/** A decision or a conflict counts as one schedule, and takes about as long as this many passes of a scheme. */
export const STEP_COST = 4;
const STEPS_PER_ITERATION = 64;

/** The deadline under test. */
export type Proving = Generator<number, void>;

/** Runs the solver for one iteration, and hands `search` the schedule or the bound that it finds. */
function advance(search: Search, solver: Solver, guided: boolean): SolverStatus {
  const { project } = search;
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
export const raiseBound = (search: Search, options: SolverOptions = {}): Proving =>
  withSolver(search, options, function* (solver) {
    const { unit } = solver;
    const lower = () => Math.ceil(search.lowerBound / unit);
    const upper = () => Math.ceil(search.makespan / unit);
    const deadlines = new Deadlines();
    while (!search.done) {
      let deadline = deadlines.next(lower(), upper());
      const begin = solver.steps;
      let patience = deadlines.patience;
      let lastCall = (1 + search.progress) / 2;
      while (!search.done && deadline >= lower()) {
        // An earlier deadline keeps the clauses, so nothing is lost by settling for less.
        if (solver.steps - begin > patience || search.progress > lastCall) {
          deadline = Math.floor((deadline + lower()) / 2);
          patience = 1.5 * (solver.steps - begin);
          lastCall = (1 + search.progress) / 2;
        }
        deadline = Math.min(deadline, upper() - 1);
        if (solver.deadline !== deadline * unit) solver.setDeadline(deadline * unit);
        const status = advance(search, solver, false);
        if (status === 'out of memory') return;
        if (status === 'infeasible') deadlines.noteRefuted(deadline, solver.steps - begin);
        yield solver.deadline;
      }
    }
  });

/** Asks for a schedule shorter than the best, over and over. It keeps all its clauses, and its first refutation is the proof. */
export const closeGap = (search: Search, options: SolverOptions = {}): Proving =>
  withSolver(search, options, function* (solver) {
    while (!search.done) {
      const deadline = (Math.ceil(search.makespan / solver.unit) - 1) * solver.unit;
      if (solver.deadline !== deadline) solver.setDeadline(deadline);
      if (advance(search, solver, true) === 'out of memory') return;
      yield deadline;
    }
  });
