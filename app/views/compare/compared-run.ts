import type { SchedulePlan } from '@app/charts/schedule/plan';
import type { Side } from '@app/explain/pass/open-in-view';
import { planOf, type Run, useRun } from '@app/explain/pass/use-run';
import { memoize } from '@core/memo';
import { maxOf } from '@core/numbers';
import type { Project, Starts } from '@core/project/model';
import { timeInTicks } from '@core/project/ticks';
import type { Pass } from '@core/rules/pass';
import { schemeName } from '@core/rules/pass-name';
import { samplingName } from '@core/rules/sampling';
import { isFeasible } from '@core/schedule/feasibility';
import { startOrder } from '@core/schedule/left-justify';
import { finishOf } from '@core/schedule/schedule';
import type { Placement, Stage } from '@core/sgs/stage';
import { capitalise } from '@core/text';
import { useMemo } from 'react';
import { variantOf } from './variants';

type DecisionStage = Stage & { readonly placement: Placement };

/** One side of Compare, with the run that builds its schedule. */
export interface ComparedRun {
  readonly side: Side;
  readonly run: Run;
  /** The stages that make a choice. The two sides step through these together. */
  readonly decisions: readonly DecisionStage[];
  readonly plan: SchedulePlan;
  /** Why there is no run: the variant is invalid, or the pass does not apply to it. */
  readonly error?: string;
}

const decisionsOf = memoize((run: Run) => {
  const decisions = run.stages.filter((stage): stage is DecisionStage => stage.placement !== null);
  if (!run.pass.direction) return decisions;
  // Two sides share one time axis, so each activity is shown where it ends up, and without a clock.
  const { starts } = planOf(run);
  return decisions.map(({ stage, eligible, fromEnd, placement: { choice } }): DecisionStage => {
    const start = starts[choice.activity];
    const placement = { choice, start, finish: finishOf(run.project, starts, choice.activity) };
    return { scheme: 'serial', stage, eligible, fromEnd, placement, ready: start, attempts: [], unrecordedAttempts: 0 };
  });
});

export function comparedRunOf(side: Side, run: Run, error?: string): ComparedRun {
  return { side, run, decisions: decisionsOf(run), plan: planOf(run), error };
}

export function useComparedRun(open: Project, side: Side): ComparedRun {
  const { project, fault } = variantOf(open, side.changes);
  const { run, error } = useRun(project, side.pass);
  const given = useMemo(() => {
    const { pass } = side;
    const starts = side.starts?.map((start) => timeInTicks(project, start));
    // A link may carry any start times.
    const usable = starts?.length === project.activities.length && isFeasible(project, starts);
    return usable ? { project, pass, stages: stagesOf(project, starts), complete: true } : undefined;
  }, [project, side]);
  return useMemo(() => {
    if (fault) return comparedRunOf(side, { project, pass: side.pass, stages: [], complete: false }, fault);
    return comparedRunOf(side, given ?? run, error);
  }, [project, side, given, run, error, fault]);
}

/** Presents given start times as serial stages, in order of start. */
function stagesOf(project: Project, starts: Starts): Stage[] {
  return startOrder(project, starts).map((activity, index) => ({
    scheme: 'serial',
    stage: index + 1,
    eligible: [activity],
    placement: {
      choice: { activity, reason: 'list', values: [], tied: [] },
      start: starts[activity],
      finish: finishOf(project, starts, activity),
    },
    ready: starts[activity],
    attempts: [],
    unrecordedAttempts: 0,
  }));
}

/** The first decision, from 1, at which the runs differ in the activity or its start. */
export function firstDifference(left: ComparedRun, right: ComparedRun): number | undefined {
  const index = left.decisions.findIndex(({ placement }, place) => {
    const other = right.decisions[place]?.placement;
    return other && (other.choice.activity !== placement.choice.activity || other.start !== placement.start);
  });
  return index < 0 ? undefined : index + 1;
}

/** The activities that the first decisions place, and when the last of them finishes. */
export function placedBy({ decisions }: ComparedRun, decision: number) {
  const made = decisions.slice(0, decision).map(({ placement }) => placement);
  return {
    activities: new Set(made.map(({ choice }) => choice.activity)),
    finish: maxOf(made, ({ finish }) => finish, 0),
  };
}

export function sideTitle({ pass, label }: Side): string {
  if (label) return label;
  const scheme = capitalise(schemeName(pass));
  const rule = pass.sampling ? `${pass.rule} by ${samplingName(pass.sampling.scheme)}` : pass.rule;
  return `${scheme} ${pass.list ? 'list' : rule}${pass.overrides?.length ? ' with overrides' : ''}`;
}

/** The shortest names that tell the sides apart in a sentence. */
export function sideNames(sides: readonly [Side, Side]): string[] {
  const titles = sides.map(sideTitle);
  if (titles[0] === titles[1]) return ['Left', 'Right'];
  const [left, right] = sides.map(({ pass }) => pass);
  if (sides.some(({ label, pass }) => label || pass.list || pass.sampling || pass.overrides?.length)) return titles;
  if (left.rule === right.rule) return [left, right].map((pass) => capitalise(schemeName(pass)));
  return schemeName(left) === schemeName(right) ? [left.rule, right.rule] : titles;
}

const methodOf = ({ scheme, direction, rule, tieRule, sampling, seed, list, overrides = [] }: Pass) =>
  JSON.stringify([scheme, direction, rule, tieRule, sampling && [sampling, seed], list, overrides]);

export function isSameMethod(one: Side, other: Side): boolean {
  return !one.starts && !other.starts && methodOf(one.pass) === methodOf(other.pass);
}
