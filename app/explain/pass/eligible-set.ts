import { range } from '@core/numbers';
import { isPlainLink, linksInto } from '@core/project/links';
import { UNSCHEDULED } from '@core/project/model';
import { DEFAULT_SEED } from '@core/rules/pass';
import { findRule } from '@core/rules/registry';
import type { Rule } from '@core/rules/rule';
import { readyTime } from '@core/schedule/schedule';
import type { Frame } from './frame';

export interface Candidate {
  readonly activity: number;
  /** The priority value, or the place in the activity list. */
  readonly value: number;
  readonly probability?: number;
}

const direction = ({ takes }: Rule) => (takes === 'min' ? 1 : -1);

/**
 * The eligible activities, best priority first. The second rule orders ties only once the choice is made, and a
 * question keeps project order, so that the order does not tell the answer.
 */
export function rankEligible({ run: { pass }, stage, decision, choice, isQuestion, reached }: Frame): Candidate[] {
  if (!stage?.placement || !decision || !reached('eligible')) return [];
  const { values, probabilities } = stage.placement.choice;
  const candidates = stage.eligible.map((activity, place) => ({
    activity,
    value: values[place],
    probability: probabilities?.[place],
  }));
  if (isQuestion) return candidates;
  const sign = pass.list ? 1 : direction(findRule(pass.rule));
  const tieRule = choice && pass.tieRule && !pass.list && !pass.sampling ? findRule(pass.tieRule) : undefined;
  const tieValues: number[] = [];
  const tieValue = ({ activity }: Candidate) =>
    (tieValues[activity] ??= tieRule
      ? direction(tieRule) * tieRule.value(activity, decision, pass.seed ?? DEFAULT_SEED)
      : 0);
  return candidates.sort((a, b) => sign * (a.value - b.value) || tieValue(a) - tieValue(b));
}

export interface Waiting {
  readonly activity: number;
  /** Those not yet scheduled or, by a plain link in the parallel scheme, complete. */
  readonly predecessors: readonly number[];
  /** The ready time, if only a lag or a release time is left to wait for. With neither, a resource is short. */
  readonly until?: number;
}

/**
 * The unscheduled activities that are not eligible, and the first `most` of them: those that lack a resource, then
 * those that are one step from eligible, then the rest.
 */
export function waitingOf(
  { run, stage, decision, otherSide, reached }: Frame,
  most: number,
): { count: number; first: Waiting[] } {
  if (!stage || !decision || !reached('eligible')) return { count: 0, first: [] };
  const { activities } = run.project;
  const waits = decision.starts.map((start) => start === UNSCHEDULED);
  let done = waits.map((unscheduled) => !unscheduled);
  const blocked = stage.scheme === 'parallel' ? stage.blocked : [];
  if (stage.scheme === 'parallel') {
    done = done.fill(false);
    for (const j of stage.complete) done[j] = true;
  }
  for (const j of [...stage.eligible, ...blocked]) waits[j] = false;
  for (const [j, start] of otherSide?.entries() ?? []) if (start !== UNSCHEDULED) waits[j] = false;
  const near: number[] = [];
  const far: number[] = [];
  for (const j of range(activities.length)) {
    if (waits[j]) (activities[j].predecessors.some((i) => waits[i]) ? far : near).push(j);
  }
  const all = blocked.concat(near, far);
  const { starts, time } = decision;
  const waitOf = (activity: number): Waiting => {
    const pending = linksInto(run.project, activity).filter((link) =>
      isPlainLink(link) ? !done[link.predecessor] : starts[link.predecessor] === UNSCHEDULED,
    );
    const predecessors = [...new Set(pending.map(({ predecessor }) => predecessor))];
    if (time === null || pending.length > 0) return { activity, predecessors };
    const ready = readyTime(run.project, starts, activity);
    return { activity, predecessors, until: ready > time ? ready : undefined };
  };
  return { count: all.length, first: all.slice(0, most).map(waitOf) };
}
