import { leftJustify } from '../../schedule/left-justify';
import { makespanOf } from '../../schedule/schedule';
import { closeGap } from '../clause-learning/prove';
import { openSolver, type Solver } from '../clause-learning/solver';
import { type IterationReport, type Iterations, LINK_FEATURES, type MethodKind, recordPass } from '../method';
import { Bottlenecks } from '../relaxation/bottlenecks';
import type { Search } from '../search';
import { StepRecorder } from './step-recorder';

/** Without order variables, everything that the solver knows is a time window, which can be drawn. */
const NO_PAIRS = { pairs: [] };

function* stepsOf(recorder: StepRecorder): Iterations {
  for (const report of recorder.take()) yield () => report;
}

/** Like `closeGap`, but one decision at a time, so that `search` learns of a result only at the step that shows it. */
function* recordSolver(
  search: Search,
  solver: Solver,
  recorder: StepRecorder,
): Generator<(() => IterationReport) | undefined, boolean> {
  const { project } = search;
  search.raiseBound(Math.ceil(search.lowerBound / solver.unit) * solver.unit);
  while (!search.done && !recorder.isFull) {
    const deadline = (Math.ceil(search.makespan / solver.unit) - 1) * solver.unit;
    if (solver.deadline !== deadline) {
      recorder.setDeadline(deadline);
      solver.setDeadline(deadline);
    }
    const before = solver.steps;
    const status = solver.run(1);
    search.schedules += Math.min(solver.steps - before, search.passesLeft);
    yield* stepsOf(recorder);
    if (recorder.isFull || status === 'out of memory') break;
    if (status === 'infeasible') {
      search.raiseBound(deadline + solver.unit);
      return true;
    }
    if (status === 'feasible') {
      const found = solver.starts();
      const starts = leftJustify(project, found);
      search.offer(starts, makespanOf(project, starts));
      recorder.addWithBest({ kind: 'schedule', shifted: search.starts.some((start, j) => start !== found[j]) });
      yield* stepsOf(recorder);
    }
  }
  return false;
}

function* run(search: Search): Iterations {
  recordPass(search, { scheme: 'serial', rule: 'FIFO' });
  const recorder = new StepRecorder(search);
  const isProven = () => search.makespan <= search.lowerBound;
  const solver = isProven()
    ? undefined
    : openSolver(search.project, search.makespan, { ...NO_PAIRS, observer: recorder });
  let refuted = false;
  try {
    if (solver) refuted = yield* recordSolver(search, solver, recorder);
  } finally {
    solver?.close();
  }
  if (refuted) recorder.add({ kind: 'proof', by: 'conflict' });
  else if (isProven()) recorder.addWithBest({ kind: 'proof', by: 'bound' });
  else if (!solver) recorder.addWithBest({ kind: 'no solver' });
  else {
    // An observer slows the solver down, so a new one goes on without it.
    for (const _ of closeGap(search, new Bottlenecks(search), NO_PAIRS)) {
      recorder.addWithBest(isProven() ? { kind: 'proof', by: 'unrecorded' } : { kind: 'unrecorded' });
      yield* stepsOf(recorder);
    }
  }
  yield* stepsOf(recorder);
}

export const clauseLearning: MethodKind = {
  prefix: 'clause-learning',
  title: 'Clause learning',
  family: 'exact',
  about:
    'Asks for a schedule shorter than the best. It decides, works out what follows, and at each conflict learns a lesson and jumps back. A conflict that rests on no decision proves the best schedule optimal.',
  supports: LINK_FEATURES,
  defaultBudget: { seconds: 30 },
  run,
};
