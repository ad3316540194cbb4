import { maxOf, sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { Random } from '../random';
import { readyTime } from '../schedule/schedule';
import { type Decision, SCHEMES } from '../sgs/stage';
import { pairStart } from './pair-start';
import { type Rule, terms } from './rule';

interface Contest {
  /** The other members of D_g. */
  readonly rivals: readonly number[];
  readonly time: number;
  readonly duration: number;
  readonly latestStart: readonly number[];
  /** E(i, j). */
  readonly startAfter: (first: number, second: number) => number;
}

type PairwiseRule = Pick<Rule, 'id' | 'title' | 'quantity' | 'formula' | 'basis' | 'inChapter'> & {
  value(activity: number, contest: Contest): number;
  working(activity: number, contest: Contest): string;
};

/** These rules weigh an activity against each of its rivals, so a lone candidate has no value. */
function pairwiseRule({ value, working, ...description }: PairwiseRule): Rule {
  const contest = (j: number, decision: Decision): Contest => ({
    rivals: decision.eligible.filter((i) => i !== j),
    time: decision.time ?? 0,
    duration: decision.project.activities[j].duration,
    latestStart: criticalPath(decision.project).latestStart,
    startAfter: pairStart(decision),
  });
  return {
    ...description,
    takes: 'min',
    scope: 'global',
    timing: 'dynamic',
    schemes: ['parallel'],
    value: (j, decision) => (decision.eligible.length > 1 ? value(j, contest(j, decision)) : Number.NaN),
    working: (j, decision) => (decision.eligible.length > 1 ? working(j, contest(j, decision)) : ''),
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
    value: (_, { rivals, time, duration, latestStart }) => maxOf(rivals, (i) => time + duration - latestStart[i], 0),
    working: (_, { rivals, time, duration, latestStart }) =>
      `max(0, ${terms(rivals, (i) => `${time} + ${duration} − ${latestStart[i]}`)})`,
  }),
  pairwiseRule({
    id: 'WCS',
    title: 'worst case slack',
    quantity: 'worst case slack',
    formula: 'LS_j − max_i E(i, j)',
    basis: 'resource',
    inChapter: true,
    value: (j, { rivals, latestStart, startAfter }) => latestStart[j] - maxOf(rivals, (i) => startAfter(i, j)),
    working: (j, { rivals, latestStart, startAfter }) =>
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
    value: (j, { rivals, latestStart, startAfter }) =>
      sumOf(rivals, (i) => latestStart[j] - startAfter(i, j)) / rivals.length,
    working: (j, { rivals, latestStart, startAfter }) =>
      `${latestStart[j]} − mean(${terms(rivals, (i) => startAfter(i, j))})`,
  }),
  pairwiseRule({
    id: 'IRSM',
    title: 'improved RSM',
    quantity: 'delay caused',
    formula: 'max(0, max_i (E(j, i) − LS_i))',
    basis: 'resource',
    inChapter: false,
    value: (j, { rivals, latestStart, startAfter }) => maxOf(rivals, (i) => startAfter(j, i) - latestStart[i], 0),
    working: (j, { rivals, latestStart, startAfter }) =>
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
    value: (j, { index }, seed) => new Random(seed, index, j).fraction(),
    working: (_activity, _decision, seed) => `drawn with seed ${seed}`,
  },
];
