import { sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { Random } from '../random';
import { readyTime } from '../schedule/schedule';
import { type Decision, SCHEMES } from '../sgs/stage';
import { type Contest, contestOf } from './contest';
import { type Rule, terms } from './rule';

type PairwiseRule = Pick<Rule, 'id' | 'title' | 'quantity' | 'formula' | 'basis' | 'inChapter'> & {
  value(activity: number, contest: Contest): number;
  working(activity: number, rivals: readonly number[], contest: Contest): string;
};

/** These rules weigh an activity against each of its rivals, so a lone candidate has no value. */
function pairwiseRule({ value, working, ...description }: PairwiseRule): Rule {
  return {
    ...description,
    takes: 'min',
    scope: 'global',
    timing: 'dynamic',
    schemes: ['parallel'],
    value: (j, decision) => (decision.eligible.length > 1 ? value(j, contestOf(decision)) : Number.NaN),
    working: (j, decision) =>
      decision.eligible.length > 1
        ? working(
            j,
            decision.eligible.filter((i) => i !== j),
            contestOf(decision),
          )
        : '',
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
    basis: 'time',
    inChapter: true,
    value: (j, { urgentFirst: [first, second], finishIfStarted, latestStart }) =>
      Math.max(0, finishIfStarted(j) - latestStart[first === j ? second : first]),
    working: (j, rivals, { time, finishIfStarted, latestStart }) =>
      `max(0, ${terms(rivals, (i) => `${time} + ${finishIfStarted(j) - time} − ${latestStart[i]}`)})`,
  }),
  pairwiseRule({
    id: 'WCS',
    title: 'worst case slack',
    quantity: 'worst case slack',
    formula: 'LS_j − max_i E(i, j)',
    basis: 'resource',
    inChapter: true,
    value(j, { time, longestFirst, latestStart, startAfter, finishIfStarted, safeBesideAny }) {
      const safe = safeBesideAny(j);
      let worst = time;
      for (const i of longestFirst) {
        if (worst >= Math.min(safe, finishIfStarted(i))) break;
        if (i !== j) worst = Math.max(worst, startAfter(i, j));
      }
      return latestStart[j] - worst;
    },
    working: (j, rivals, { latestStart, startAfter }) =>
      `${latestStart[j]} − max(${terms(rivals, (i) => startAfter(i, j))})`,
  }),
  {
    id: 'MSLK-D',
    title: 'minimum dynamic slack',
    quantity: 'remaining slack',
    takes: 'min',
    formula: 'LS_j − earliest start now possible',
    basis: 'time',
    scope: 'global',
    timing: 'dynamic',
    schemes: SCHEMES,
    inChapter: false,
    value: (j, decision) => criticalPath(decision.project).latestStart[j] - earliestPossibleStart(j, decision),
    working: (j, decision) =>
      `${criticalPath(decision.project).latestStart[j]} − ${earliestPossibleStart(j, decision)}`,
  },
  pairwiseRule({
    id: 'ACS',
    title: 'average case slack',
    quantity: 'average case slack',
    formula: 'LS_j − mean_i E(i, j)',
    basis: 'resource',
    inChapter: false,
    // One division at the end keeps equal values exactly equal.
    value: (j, { eligible, latestStart, startAfter }) =>
      sumOf(eligible, (i) => (i === j ? 0 : latestStart[j] - startAfter(i, j))) / (eligible.length - 1),
    working: (j, rivals, { latestStart, startAfter }) =>
      `${latestStart[j]} − mean(${terms(rivals, (i) => startAfter(i, j))})`,
  }),
  pairwiseRule({
    id: 'IRSM',
    title: 'improved RSM',
    quantity: 'delay caused',
    formula: 'max(0, max_i (E(j, i) − LS_i))',
    basis: 'resource',
    inChapter: false,
    value(j, { urgentFirst, latestStart, startAfter, finishIfStarted, safeBesideAny }) {
      const latest = Math.min(safeBesideAny(j), finishIfStarted(j));
      let delay = 0;
      for (const i of urgentFirst) {
        if (delay >= latest - latestStart[i]) break;
        if (i !== j) delay = Math.max(delay, startAfter(j, i) - latestStart[i]);
      }
      return delay;
    },
    working: (j, rivals, { latestStart, startAfter }) =>
      `max(0, ${terms(rivals, (i) => `${startAfter(j, i)} − ${latestStart[i]}`)})`,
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
    working: (_activity, _decision, seed) => `drawn with seed ${seed}`,
  },
];
