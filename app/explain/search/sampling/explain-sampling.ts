import { chip, paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { explainDraw } from '@app/explain/pass/explain-choice';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { findRule } from '@core/rules/registry';
import { probabilitiesOf } from '@core/rules/sampling-weights';
import type { SamplingReport } from '@core/search/sampling/sample';
import { formatNumber } from '@core/text';
import { verdictOn } from '../passes/makespan-phrases';

/** Describes the last pass's result and its choice number `index`. */
export function explainPass(project: Project, report: SamplingReport, index: number): Sentence {
  return paragraph(explainOutcome(project, report), say`Choice ${index + 1}:`, explainPick(report, index));
}

function explainOutcome(project: Project, { passes, makespan, best, bestBefore, cut }: SamplingReport): Sentence {
  const pass = `Pass ${formatNumber(passes)}`;
  if (makespan !== undefined) {
    const standing =
      bestBefore === Infinity
        ? ''
        : `, which ${verdictOn(makespan, bestBefore)} the earlier best of ${formatTime(project, bestBefore)}`;
    return say`${pass} gives ${strong(`makespan ${formatTime(project, makespan)}`)}${standing}.`;
  }
  const why = cut
    ? say`${chip(cut.activity)} finishes at ${formatTime(project, cut.finish)}${cut.tail > 0 ? ` with at least ${formatTime(project, cut.tail)} to follow` : ''}, so the pass`
    : say`the pass`;
  return say`${pass} is ${strong('cut off')}: ${why} cannot beat ${formatTime(project, best)}.`;
}

function explainPick({ phase, draws }: SamplingReport, index: number): Sentence {
  const { eligible, values, activity } = draws[index];
  if (eligible.length === 1) return say`only ${chip(activity)} is eligible.`;
  if (!phase.sampling) return say`${phase.rule} itself takes ${chip(activity)}.`;
  const probabilities = probabilitiesOf(phase.sampling, findRule(phase.rule).takes, values);
  return explainDraw(eligible, { activity, probabilities });
}
