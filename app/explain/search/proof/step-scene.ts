import type { Project } from '@core/project/model';
import type { Bound, SolverReport, SolverStep } from '@core/search/proof/steps';
import { demandColumn, type WindowRow, type WindowScene, windowOf } from './window-scene';

/** The bounds that the step's sentence states. */
function boundsOf(step: SolverStep): readonly Bound[] {
  if (step.kind === 'lesson') return step.nogood;
  if (step.kind === 'links') return step.bounds;
  if (!('bound' in step)) return [];
  return 'cause' in step && step.cause.kind === 'lesson' ? [step.bound, ...step.cause.because] : [step.bound];
}

/** The picture of the solver after a step. */
export function stepScene(project: Project, report: SolverReport): WindowScene {
  const { step, windows, before, horizon, deadline, makespan, resource, starts } = report;
  const columns = project.resources.length > 0 ? [demandColumn(project, resource)] : [];
  const common = { project, horizon, columns, keyed: true };
  if (starts) {
    const rows = starts.map((start, activity) => ({ activity, start }));
    return { ...common, rows, line: { kind: 'makespan', time: makespan } };
  }
  const cause = 'cause' in step ? step.cause : undefined;
  const bounds = boundsOf(step);
  const lit = new Set([
    ...bounds.map(({ activity }) => activity),
    ...(cause?.kind === 'resource' ? cause.blockers : cause?.kind === 'link' ? [cause.other] : []),
  ]);
  const rows = project.activities.map(({ duration }, activity): WindowRow => {
    const [window, former] = [windows, before].map((state) => windowOf(project, state, activity));
    return {
      ...{ activity, window },
      start: window.from,
      solid: { from: windows.latest[activity], to: window.from + duration },
      former: former.from < window.from || former.to > window.to ? former : undefined,
      tried: step.kind === 'conflict' && step.bound.activity === activity ? step.bound.start : undefined,
      bounds: bounds.filter((bound) => bound.activity === activity),
      lit: lit.has(activity),
    };
  });
  const interval = cause?.kind === 'resource' ? cause : undefined;
  return { ...common, rows, interval, line: { kind: 'deadline', time: deadline } };
}
