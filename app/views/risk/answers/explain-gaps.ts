import { chip, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { range } from '@core/numbers';
import type { RiskSummary } from '@core/risk/tally';
import { percentText, signedText, timeFormat, timeGap } from '../format';
import { isSerialPolicy } from '../policy-kind';
import type { RiskModel } from '../simulate';

/** A difference within this many standard errors may be chance. */
const STANDARD_ERRORS = 2;

export interface Gap {
  readonly title: string;
  /** The difference, with its sign. */
  readonly size: string;
  readonly sentence: Sentence;
}

/** From PERT to the simulation without resources, from there to the one with them, and from the plan to that. */
export function explainGaps(model: RiskModel, summary: RiskSummary): Gap[] {
  const [unlimited, limited] = [summary.withoutResources.mean, summary.withResources.mean];
  const size = (from: number, to: number) => signedText(timeFormat(model), timeGap(model, from, to));
  return [
    {
      title: isShifted(model) ? 'Against PERT' : 'Paths that merge',
      size: size(model.pert.mean, unlimited),
      sentence: explainPaths(model, summary),
    },
    { title: 'Waiting for resources', size: size(unlimited, limited), sentence: explainWaiting(model, summary) },
    { title: 'Against the plan', size: size(model.plan.makespan, limited), sentence: explainPlan(model, summary) },
  ];
}

/** The simulation's own mean durations and links may give another length than PERT's, before anything varies. */
const isShifted = (model: RiskModel) => timeGap(model, model.pert.mean, model.plan.makespanWithoutResources) !== 0;

function explainPaths(
  model: RiskModel,
  { withoutResources: { mean, standardError }, activities, replications }: RiskSummary,
): Sentence {
  const { pert, plan, settings, project } = model;
  const time = timeFormat(model);
  const onPath = new Set(pert.path.map(({ activity }) => activity));
  const share = (j: number) => (onPath.has(j) || plan.durations[j] === 0 ? 0 : activities[j].withoutResources);
  const rival = range(activities.length).reduce((best, j) => (share(j) > share(best) ? j : best));

  const base = plan.makespanWithoutResources;
  const cause = settings.distribution === 'triangular' ? 'the triangular means' : 'links as a policy can keep them';
  const shift = isShifted(model)
    ? say`With ${cause}, the longest path takes ${time(base)}, not PERT’s ${time(pert.mean)}.`
    : [];
  const gap = timeGap(model, base, mean);
  const isClear = replications > 1 && Math.abs(mean - base) > STANDARD_ERRORS * standardError && gap !== 0;
  const rest = isShifted(model) ? 'The rest' : 'The gap';
  const chance = gap === 0 ? say`That adds too little to show.` : say`${rest} may be sampling error.`;
  const hasFinishLinks = project.activities.some(({ links }) =>
    links?.some(({ type, lag }) => type[1] === 'F' || lag < 0),
  );

  if (isClear && hasFinishLinks && (gap < 0 || share(rival) === 0)) {
    return paragraph(
      shift,
      say`${rest} comes from links that must be planned before the durations are known, or from chance.`,
    );
  }
  if (share(rival) === 0) {
    const alone = say`No activity off PERT’s path was ever on the longest one.`;
    return paragraph(shift, alone, gap === 0 ? [] : say`${rest} may be sampling error.`);
  }
  const rivalry = say`PERT follows one path, but ${chip(rival)}, which is off it, is on the longest in ${strong(percentText(share(rival)))} of the rolls.`;
  return paragraph(shift, rivalry, isClear && gap > 0 ? say`Where paths merge, the latest counts.` : chance);
}

function explainWaiting(
  model: RiskModel,
  { withResources, withoutResources, activities, replications }: RiskSummary,
): Sentence {
  const gap = timeGap(model, withoutResources.mean, withResources.mean);
  const isSerial = isSerialPolicy(model.settings.method);
  const hasResources = model.project.activities.some(({ demands }) => demands.some((demand) => demand > 0));
  const holder = range(activities.length).reduce((best, j) =>
    activities[j].throughResources > activities[best].throughResources ? j : best,
  );
  const share = activities[holder].throughResources;
  if (gap > 0 && share > 0) {
    return say`The same durations, but activities wait for resources${isSerial ? ' and for their turn in the list' : ''}. Most often ${chip(holder)} holds up a critical one: in ${strong(percentText(share))} of the rolls.`;
  }
  if (gap > 0 && isSerial)
    return say`The same durations, but no activity may start before the one ahead of it in the list.`;
  if (gap !== 0) {
    return withoutResources.sorted.length < replications
      ? say`Only the first rolls are also run without resources, so the gap may be sampling error.`
      : say`The same durations, but resources change when activities start.`;
  }
  if (!hasResources) return say`No activity needs a resource, so both simulations agree.`;
  return share > 0
    ? say`Waits for resources delay the end too little to show in the mean.`
    : say`No wait for a resource ever delayed the end, so both simulations agree.`;
}

function explainPlan(
  model: RiskModel,
  { withResources: { mean, standardError }, replications }: RiskSummary,
): Sentence {
  const { plan, standardDeviations } = model;
  const time = timeFormat(model);
  const waits = timeGap(model, plan.makespanWithoutResources, plan.makespan);
  const gap = timeGap(model, plan.makespan, mean);
  const known =
    waits > 0 ? say`The plan counts ${time(waits)} of waiting, but no variation.` : say`The plan counts no variation.`;
  if (standardDeviations.every((deviation) => deviation === 0))
    return say`No duration varies, so every roll is the plan.`;
  if (gap === 0) return paragraph(known, say`Here early and late rolls cancel out.`);
  if (replications === 1 || Math.abs(mean - plan.makespan) <= STANDARD_ERRORS * standardError) {
    return paragraph(known, say`The gap may be sampling error.`);
  }
  return paragraph(
    known,
    gap > 0
      ? say`Long durations cost more than short ones save.`
      : say`Here the policy does better, on average, with other durations than the means.`,
  );
}
