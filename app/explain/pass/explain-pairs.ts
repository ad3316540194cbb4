import { named, type Sentence, say, symbol } from '@app/charts/prose/sentence';
import { maxOf, sumOf } from '@core/numbers';
import { idsOf } from '@core/project/project';
import { timeInUnits } from '@core/project/ticks';
import { eligiblePairsOf } from '@core/rules/eligible-pairs';
import { formatValue, type Rule } from '@core/rules/rule';
import type { Decision } from '@core/sgs/stage';

/** RSM and IRSM ask how an activity delays the others; WCS and ACS, how the others delay it. */
const measuresDelay = ({ id }: Rule) => id.endsWith('RSM');

/** The start that `rule` expects of `second`, if `first` starts now. */
function startAfter(rule: Rule, decision: Decision, first: number, second: number): number {
  const pairs = eligiblePairsOf(decision);
  return rule.id === 'RSM' ? pairs.finishIfStarted(first) : pairs.startAfter(first, second);
}

/** The term that `other` adds to a pairwise rule's value for `activity`. */
export function explainPair(rule: Rule, decision: Decision, activity: number, other: number): Sentence {
  const [first, second] = measuresDelay(rule) ? [activity, other] : [other, activity];
  const start = timeInUnits(decision.project, startAfter(rule, decision, first, second));
  const latest = timeInUnits(decision.project, eligiblePairsOf(decision).latestStart[second]);
  const ids = idsOf(decision.project, [first, second]).join(', ');
  // Longer ids would not read as part of a formula.
  const pair = /^(\d+|[A-Z]), (\d+|[A-Z])$/.test(ids) ? ids : measuresDelay(rule) ? 'j, i' : 'i, j';
  const when =
    rule.id === 'RSM'
      ? say`is assumed to wait until ${symbol(`t = ${start}`)}`
      : say`can start no earlier than ${symbol(`E(${pair}) = ${start}`)}`;
  return say`If ${named(first)} starts now, ${named(second)} ${when}, against a latest start of ${latest}.`;
}

/** What a pairwise rule's value for `activity` comes from. */
export function explainPairwiseValue(rule: Rule, decision: Decision, activity: number): Sentence {
  const { latestStart } = eligiblePairsOf(decision);
  const others = decision.eligible.filter((i) => i !== activity);
  const term = (i: number) =>
    measuresDelay(rule)
      ? startAfter(rule, decision, activity, i) - latestStart[i]
      : startAfter(rule, decision, i, activity);
  if (rule.id === 'ACS' && others.length > 1) {
    const mean = formatValue(rule, decision.project, sumOf(others, term) / others.length);
    return say`If another starts now, ${named(activity)} can start at ${symbol(`E(i, j) = ${mean}`)} on average, against a latest start of ${timeInUnits(decision.project, latestStart[activity])}.`;
  }
  const worst = maxOf(others, term, -Infinity);
  if (measuresDelay(rule) && worst <= 0)
    return say`If ${named(activity)} starts now, every other eligible activity can still keep its latest start.`;
  return explainPair(rule, decision, activity, others.find((i) => term(i) === worst) ?? others[0]);
}
