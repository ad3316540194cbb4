import { sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { timeInUnits } from '../project/ticks';
import { Random } from '../random';
import { readyTime } from '../schedule/schedule';
import { type Decision, SCHEMES } from '../sgs/stage';
import { type EligiblePairs, eligiblePairsOf } from './eligible-pairs';
import { type Rule, terms } from './rule';

type PairwiseRule = Pick<Rule, 'id' | 'title' | 'quantity' | 'formula' | 'meaning' | 'basis' | 'inChapter'> & {
  value(activity: number, pairs: EligiblePairs): number;
  calculation(
    activity: number,
    others: readonly number[],
    pairs: EligiblePairs,
    inUnits: (time: number) => number,
  ): string;
};

const E = 'E(i, j) is the earliest start of j if i starts now.';

/** A rule that compares an activity with each other eligible one. The only eligible activity has no value (NaN). */
function pairwiseRule({ value, calculation, ...description }: PairwiseRule): Rule {
  return {
    ...description,
    unit: 'time',
    takes: 'min',
    scope: 'global',
    timing: 'dynamic',
    schemes: ['parallel'],
    value: (j, decision) => (decision.eligible.length > 1 ? value(j, eligiblePairsOf(decision)) : Number.NaN),
    calculation(j, decision) {
      const others = decision.eligible.filter((i) => i !== j);
      const inUnits = (time: number) => timeInUnits(decision.project, time);
      return decision.eligible.length > 1 ? calculation(j, others, eligiblePairsOf(decision), inUnits) : '';
    },
  };
}

function earliestPossibleStart(j: number, { project, starts, time }: Decision): number {
  return time ?? readyTime(project, starts, j);
}

export const DYNAMIC_RULES: readonly Rule[] = [
  pairwiseRule({
    id: 'RSM',
    title: 'resource scheduling method',
    quantity: 'delay caused',
    formula: 'max(0, max_i (t_g + p_j − LS_i))',
    meaning:
      'The value is the most that another eligible activity i would miss its latest start by, if j started now and i had to wait for the finish of j.',
    basis: 'time',
    inChapter: true,
    value: (j, { byLatestStart: [first, second], finishIfStarted, latestStart }) =>
      Math.max(0, finishIfStarted(j) - latestStart[first === j ? second : first]),
    calculation: (j, others, { time, finishIfStarted, latestStart }, inUnits) =>
      `max(0, ${terms(others, (i) => `${inUnits(time)} + ${inUnits(finishIfStarted(j) - time)} − ${inUnits(latestStart[i])}`)})`,
  }),
  pairwiseRule({
    id: 'WCS',
    title: 'worst case slack',
    quantity: 'worst case slack',
    formula: 'LS_j − max_i E(i, j)',
    meaning: `The value is the slack left to j if the worst other eligible activity i goes first. ${E}`,
    basis: 'resource',
    inChapter: true,
    value(j, { time, longestFirst, latestStart, startAfter, finishIfStarted, fitsBesideAnyFrom }) {
      const safe = fitsBesideAnyFrom(j);
      let worst = time;
      for (const i of longestFirst) {
        if (worst >= Math.min(safe, finishIfStarted(i))) break;
        if (i !== j) worst = Math.max(worst, startAfter(i, j));
      }
      return latestStart[j] - worst;
    },
    calculation: (j, others, { latestStart, startAfter }, inUnits) =>
      `${inUnits(latestStart[j])} − max(${terms(others, (i) => inUnits(startAfter(i, j)))})`,
  }),
  {
    id: 'MSLK-D',
    title: 'minimum dynamic slack',
    quantity: 'remaining slack',
    unit: 'time',
    takes: 'min',
    formula: 'LS_j − earliest start now possible',
    basis: 'time',
    scope: 'global',
    timing: 'dynamic',
    schemes: SCHEMES,
    inChapter: false,
    value: (j, decision) => criticalPath(decision.project).latestStart[j] - earliestPossibleStart(j, decision),
    calculation: (j, decision) =>
      [criticalPath(decision.project).latestStart[j], earliestPossibleStart(j, decision)]
        .map((time) => timeInUnits(decision.project, time))
        .join(' − '),
  },
  pairwiseRule({
    id: 'ACS',
    title: 'average case slack',
    quantity: 'average case slack',
    formula: 'LS_j − mean_i E(i, j)',
    meaning: `The value is the slack left to j, on average, if another eligible activity i goes first. ${E}`,
    basis: 'resource',
    inChapter: false,
    // One division at the end keeps equal values exactly equal.
    value: (j, { eligible, latestStart, startAfter }) =>
      sumOf(eligible, (i) => (i === j ? 0 : latestStart[j] - startAfter(i, j))) / (eligible.length - 1),
    calculation: (j, others, { latestStart, startAfter }, inUnits) =>
      `${inUnits(latestStart[j])} − mean(${terms(others, (i) => inUnits(startAfter(i, j)))})`,
  }),
  pairwiseRule({
    id: 'IRSM',
    title: 'improved RSM',
    quantity: 'delay caused',
    formula: 'max(0, max_i (E(j, i) − LS_i))',
    meaning:
      'The value is the most that another eligible activity i would miss its latest start by, if j started now. E(j, i) is the earliest start of i if j starts now.',
    basis: 'resource',
    inChapter: false,
    value(j, { byLatestStart, latestStart, startAfter, finishIfStarted, fitsBesideAnyFrom }) {
      const latest = Math.min(fitsBesideAnyFrom(j), finishIfStarted(j));
      let delay = 0;
      for (const i of byLatestStart) {
        if (delay >= latest - latestStart[i]) break;
        if (i !== j) delay = Math.max(delay, startAfter(j, i) - latestStart[i]);
      }
      return delay;
    },
    calculation: (j, others, { latestStart, startAfter }, inUnits) =>
      `max(0, ${terms(others, (i) => `${inUnits(startAfter(j, i))} − ${inUnits(latestStart[i])}`)})`,
  }),
  {
    id: 'RAND',
    title: 'random choice',
    quantity: 'random number',
    takes: 'min',
    formula: 'a seeded draw from [0, 1)',
    basis: 'none',
    scope: 'local',
    timing: 'dynamic',
    schemes: SCHEMES,
    inChapter: false,
    seeded: true,
    value: (j, { index }, seed) => new Random(seed, index, j).fraction(),
    calculation: (_activity, _decision, seed) => `drawn with seed ${seed}`,
  },
];
