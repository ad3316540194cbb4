import { chip, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { range } from '@core/numbers';
import { chanceBy } from '@core/risk/makespans';
import type { RiskSummary } from '@core/risk/tally';
import { formatNumber } from '@core/text';
import { percentText, timeFormat, timeGap } from '../format';
import { isSerialPolicy } from '../policy-kind';
import type { RollScene } from './roll-drawing';

export function explainRoll({ model, summary, roll }: RollScene): Sentence {
  const { plan, standardDeviations } = model;
  const time = timeFormat(model);
  const planned = strong(time(plan.makespan));
  if (standardDeviations.every((deviation) => deviation === 0)) {
    return say`No duration can vary, so every roll takes ${planned}. Give the activities a spread, or choose another distribution.`;
  }
  if (!roll) {
    return say`If every activity takes its mean duration, the project takes ${planned}. Each roll draws new durations, and the policy schedules them without knowing them in advance.`;
  }
  const { makespan, makespanWithoutResources, durations, critical } = roll.outcome;
  const gap = timeGap(model, plan.makespan, makespan);
  const against = gap === 0 ? 'as planned' : `${time(Math.abs(gap))} ${gap > 0 ? 'more' : 'less'} than planned`;
  // The critical activity that strayed furthest in the direction in which the makespan did.
  const stray = (j: number) => (critical[j] ? Math.sign(gap) * timeGap(model, plan.durations[j], durations[j]) : 0);
  const cause = range(durations.length).reduce((best, j) => (stray(j) > stray(best) ? j : best));
  const waits = timeGap(model, makespanWithoutResources, makespan);
  const waiting = isSerialPolicy(model.settings.method) ? 'Waiting for resources or turns' : 'Waiting for resources';
  return paragraph(
    say`Roll ${formatNumber(roll.replication + 1)} takes ${strong(time(makespan))}, ${against}.`,
    stray(cause) > 0
      ? say`Critical activity ${chip(cause)} took ${time(durations[cause])}, not ${time(plan.durations[cause])}.`
      : [],
    waits > 0 ? say`${waiting} adds ${time(waits)}.` : [],
    summary && summary.replications > 1 ? explainLate(summary, plan.makespan) : [],
  );
}

function explainLate({ replications, withResources }: RiskSummary, planned: number): Sentence {
  const late = 1 - chanceBy(withResources.sorted, planned).value;
  return say`Of ${formatNumber(replications)} rolls, ${strong(percentText(late))} end later than planned.`;
}
