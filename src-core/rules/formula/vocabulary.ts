import { memoize } from '../../memo';
import { maxOf, sumOf } from '../../numbers';
import { type CriticalPath, criticalPath } from '../../project/critical-path';
import { type Project, UNSCHEDULED } from '../../project/model';
import { reachability } from '../../project/reachability';
import { Random } from '../../random';
import { finishOf, readyTime } from '../../schedule/schedule';
import type { Decision } from '../../sgs/stage';
import type { Rule } from '../rule';

/** A value that a formula can refer to. Saved links contain the names and aliases, so never rename one. */
export interface NamedValue extends Pick<Rule, 'basis' | 'scope' | 'timing'> {
  readonly name: string;
  readonly meaning: string;
  readonly aliases?: readonly string[];
  readonly needsClock?: boolean;
  /** Present if the value counts ticks. A formula reads it in the file's unit. */
  readonly unit?: 'time' | 'amount' | 'work';
  value(activity: number, decision: Decision, seed: number): number;
  /** For a value that sums over the resources: the term of resource `k`. */
  ofResource?(activity: number, decision: Decision, k: number): number;
}

type Classes = Pick<NamedValue, 'basis' | 'scope' | 'timing'>;

const staticValue = (basis: Rule['basis'], scope: Rule['scope']): Classes => ({ basis, scope, timing: 'static' });
const dynamicValue = (basis: Rule['basis'], scope: Rule['scope']): Classes => ({ basis, scope, timing: 'dynamic' });

const time = (name: string, meaning: string, field: Exclude<keyof CriticalPath, 'length'>): NamedValue => ({
  name,
  meaning,
  aliases: [field],
  unit: 'time',
  ...staticValue('time', 'global'),
  value: (j, { project }) => criticalPath(project)[field][j],
});

const perResource = (ofResource: NonNullable<NamedValue['ofResource']>) => ({
  ofResource,
  value: (j: number, decision: Decision) => sumOf(decision.project.resources.keys(), (k) => ofResource(j, decision, k)),
});

const totalPredecessors = memoize((project: Project) => {
  const { precedes } = reachability(project);
  return project.activities.map((_, j) => sumOf(project.activities.keys(), (i) => Number(precedes(i, j))));
});

/** The stage number g. The parallel scheme has a stage at time 0, at every finish and at every ready time. */
const stageOf = memoize(({ project, starts, time, index }: Decision) => {
  if (time === null) return index + 1;
  const finishes = starts.map((start, i) => (start === UNSCHEDULED ? 0 : finishOf(project, starts, i)));
  const readyTimes = project.activities.map(({ predecessors }, j) => {
    if (predecessors.some((i) => starts[i] === UNSCHEDULED)) return 0;
    // The clock does not go back to a ready time that had passed when the last predecessor started.
    return maxOf(predecessors, (i) => starts[i], readyTime(project, starts, j));
  });
  return new Set([0, ...finishes, ...readyTimes].filter((stop) => stop <= time)).size;
});

export const NAMED_VALUES: readonly NamedValue[] = [
  {
    name: 'duration',
    meaning: 'how long it runs',
    unit: 'time',
    aliases: ['p'],
    ...staticValue('time', 'local'),
    value: (j, { project }) => project.activities[j].duration,
  },
  time('ES', 'earliest start', 'earliestStart'),
  time('EF', 'earliest finish', 'earliestFinish'),
  time('LS', 'latest start', 'latestStart'),
  time('LF', 'latest finish', 'latestFinish'),
  time('slack', 'LS − ES', 'slack'),
  { ...time('free float', 'slack that delays no successor', 'freeFloat'), aliases: [] },
  {
    name: 'release',
    meaning: 'its release time, or 0',
    aliases: ['release time'],
    unit: 'time',
    ...staticValue('time', 'local'),
    value: (j, { project }) => project.activities[j].release ?? 0,
  },
  {
    name: 'critical path',
    meaning: 'its length',
    unit: 'time',
    ...staticValue('time', 'global'),
    value: (_, { project }) => criticalPath(project).length,
  },
  {
    name: 'successors',
    meaning: 'how many follow directly',
    ...staticValue('network', 'local'),
    value: (j, { project }) => project.activities[j].successors.length,
  },
  {
    name: 'total successors',
    meaning: 'direct and indirect',
    ...staticValue('network', 'global'),
    value: (j, { project }) => reachability(project).successorCounts[j],
  },
  {
    name: 'successor duration',
    meaning: 'direct ones, summed',
    unit: 'time',
    ...staticValue('network', 'global'),
    value: (j, { project: { activities } }) => sumOf(activities[j].successors, (i) => activities[i].duration),
  },
  {
    name: 'predecessors',
    meaning: 'how many precede directly',
    ...staticValue('network', 'local'),
    value: (j, { project }) => project.activities[j].predecessors.length,
  },
  {
    name: 'total predecessors',
    meaning: 'direct and indirect',
    ...staticValue('network', 'global'),
    value: (j, { project }) => totalPredecessors(project)[j],
  },
  {
    name: 'demand',
    meaning: 'units it needs',
    unit: 'amount',
    ...staticValue('resource', 'local'),
    ...perResource((j, { project }, k) => project.activities[j].demands[k]),
  },
  {
    name: 'work',
    meaning: 'duration × demand',
    unit: 'work',
    ...staticValue('resource', 'local'),
    ...perResource((j, { project: { activities } }, k) => activities[j].duration * activities[j].demands[k]),
  },
  {
    name: 'capacity',
    meaning: 'units there are',
    unit: 'amount',
    ...staticValue('resource', 'local'),
    ...perResource((_, { project }, k) => project.resources[k].capacity),
  },
  {
    name: 'free',
    meaning: 'units left at the clock',
    unit: 'amount',
    needsClock: true,
    ...dynamicValue('resource', 'global'),
    ...perResource(
      (_, { project, active }, k) =>
        project.resources[k].capacity - sumOf(active, (i) => project.activities[i].holds[k]),
    ),
  },
  {
    name: 'ready',
    meaning: 'when its links let it start',
    unit: 'time',
    ...dynamicValue('time', 'global'),
    value: (j, { project, starts }) => readyTime(project, starts, j),
  },
  {
    name: 'clock',
    meaning: 'the time of this stage',
    unit: 'time',
    aliases: ['t'],
    needsClock: true,
    ...dynamicValue('time', 'global'),
    value: (_, decision) => decision.time ?? 0,
  },
  {
    name: 'stage',
    meaning: 'its number, from 1',
    aliases: ['g'],
    ...dynamicValue('none', 'global'),
    value: (_, decision) => stageOf(decision),
  },
  { name: 'position', meaning: 'its row in the project', ...staticValue('none', 'local'), value: (j) => j + 1 },
  {
    name: 'random',
    meaning: 'a seeded draw from [0, 1)',
    ...dynamicValue('none', 'local'),
    value: (j, { index }, seed) => new Random(seed, index, j).fraction(),
  },
];

export interface NamedFunction {
  readonly name: string;
  /** Whether it takes two or more values, rather than one. */
  readonly several: boolean;
  apply(...values: number[]): number;
}

export const FUNCTIONS: readonly NamedFunction[] = [
  ...(['min', 'max'] as const).map((name) => ({ name, several: true, apply: Math[name] })),
  ...(['abs', 'sqrt', 'exp', 'floor', 'ceil', 'round', 'sign'] as const).map((name) => ({
    name,
    several: false,
    apply: Math[name],
  })),
  { name: 'ln', several: false, apply: Math.log },
];

const keyOf = (name: string) => name.toLowerCase().replace(/(?<=[a-z])[ _](?=[a-z])/g, '');

const WORDS = new Map<string, NamedValue | NamedFunction>([
  ...NAMED_VALUES.flatMap((word) => [word.name, ...(word.aliases ?? [])].map((name) => [keyOf(name), word] as const)),
  ...FUNCTIONS.map((word) => [word.name, word] as const),
]);

/** Ignores letter case. The words of a name may be joined by a space, an underscore or nothing. */
export const findWord = (name: string) => WORDS.get(keyOf(name));
