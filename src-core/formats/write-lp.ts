import { InputError } from '../input-error';
import { maxOf, minOf, range, sumOf } from '../numbers';
import { criticalPath } from '../project/critical-path';
import { distanceBetween, featuresOf } from '../project/links';
import type { Project } from '../project/model';
import { type Pass, runPass, startsOf } from '../rules/pass';
import { lowerBounds } from '../schedule/lower-bounds';
import { makespanOf } from '../schedule/schedule';
import { formatNumber, quote } from '../text';

/** About 30 MB of text. */
const MAX_TERMS = 2_000_000;
const LINE_LENGTH = 100;

const HORIZON_PASSES: readonly Pass[] = [
  { scheme: 'serial', rule: 'LST' },
  { scheme: 'parallel', rule: 'LFT' },
];

/** An activity or the sink, with its times in steps. It finishes at one of `first` to `last`. */
interface Job {
  readonly number: number;
  readonly duration: number;
  readonly holds: readonly number[];
  /** Each with the least time from its finish to this job's, in ticks. */
  readonly predecessors: readonly { readonly index: number; readonly gap: number }[];
  readonly first: number;
  readonly last: number;
}

/** The 0-1 model of Pritsker, Watters and Wolfe in CPLEX LP format. Throws an InputError if it would be too large. */
export function writeLp(project: Project): string {
  const { activities, resources } = project;
  // Some optimal schedule starts each activity at a sum of these, so the times between are not needed.
  const times = activities.flatMap(({ duration, release = 0, links = [] }) => [
    duration,
    release,
    ...links.map(({ lag }) => Math.abs(lag)),
  ]);
  const step = times.reduce(commonFactor, 0) || 1;
  const { ticks = { time: 1, amount: 1 } } = project;
  // Check with the lower bound first, so that most oversized models are refused before a schedule is built.
  checkSize(jobsOf(project, lowerBounds(project).best, step));
  const horizon = minOf(HORIZON_PASSES, (pass) => makespanOf(project, startsOf(project, runPass(project, pass))));
  const jobs = jobsOf(project, horizon, step);
  checkSize(jobs);

  const sink = jobs[activities.length];
  const finishes = ({ first, last }: Job) => range(last - first + 1).map((offset) => first + offset);
  const variable = (job: Job, time: number) => `x_${job.number}_${time * step}`;
  const finishTerms = (job: Job, sign: string, perUnit = 1) =>
    finishes(job).map((t) => `${sign} ${(t * step) / perUnit} ${variable(job, t)}`);

  const once = jobs.map((job) =>
    row(
      `once_${job.number}`,
      finishes(job).map((t) => `+ ${variable(job, t)}`),
      '= 1',
    ),
  );
  const precedence = jobs.flatMap((job) =>
    job.predecessors.map(({ index: i, gap }) =>
      row(`arc_${jobs[i].number}_${job.number}`, [...finishTerms(job, '+'), ...finishTerms(jobs[i], '-')], `>= ${gap}`),
    ),
  );
  const capacities = resources.flatMap(({ capacity }, k) => {
    const periods = new Map<number, string[]>();
    for (const job of jobs.filter(({ holds }) => holds[k] > 0)) {
      for (const finish of finishes(job)) {
        const term = `+ ${job.holds[k]} ${variable(job, finish)}`;
        for (let end = finish - job.duration + 1; end <= finish; end++) {
          if (!periods.has(end)) periods.set(end, []);
          periods.get(end)?.push(term);
        }
      }
    }
    return [...periods]
      .sort(([a], [b]) => a - b)
      .map(([end, terms]) => row(`resource_${k + 1}_${end * step}`, terms, `<= ${capacity}`));
  });

  return [
    `\\ Pritsker's 0-1 model of ${label(project.name)}`,
    '\\ x_j_t = 1 if activity j finishes at time t. The objective value is the makespan.',
    ...(ticks.time > 1
      ? [`\\ Times count in 1/${ticks.time} of the project's unit. Only the objective is in the unit itself.`]
      : []),
    ...(ticks.amount > 1 ? [`\\ Demands and capacities are multiplied by ${ticks.amount}.`] : []),
    `\\ Horizon ${horizon}, from a priority rule. Time runs in steps of ${step}.`,
    ...activities.map(({ id, name }, j) => `\\ Activity ${j + 1}: ${label(name ? `${id} ${name}` : id)}`),
    `\\ Activity ${sink.number} stands for the end of the project.`,
    ...resources.map(({ name }, k) => `\\ Resource ${k + 1}: ${label(name)}`),
    'Minimize',
    row('makespan', finishTerms(sink, '+', ticks.time)),
    'Subject To',
    ...once,
    ...precedence,
    ...capacities,
    'Binary',
    ...jobs.map((job) => wrap(finishes(job).map((t) => variable(job, t)))),
    'End\n',
  ].join('\n');
}

function commonFactor(a: number, b: number): number {
  return b === 0 ? a : commonFactor(b, a % b);
}

function jobsOf(project: Project, horizon: number, step: number): Job[] {
  const { activities } = project;
  const { length, earliestFinish, latestFinish } = criticalPath(project);
  const window = (earliest: number, latest: number) => ({
    first: earliest / step,
    last: Math.floor((latest + horizon - length) / step),
  });
  // With lags, an activity that has successors can still be the last to finish.
  const ends = range(activities.length).filter(
    (j) => featuresOf(project).lags || activities[j].successors.length === 0,
  );
  return [
    ...activities.map(({ duration, holds, predecessors }, j) => ({
      number: j + 1,
      duration: duration / step,
      holds,
      predecessors: predecessors.map((index) => ({
        index,
        gap: distanceBetween(project, index, j) + duration - activities[index].duration,
      })),
      ...window(earliestFinish[j], latestFinish[j]),
    })),
    {
      number: activities.length + 1,
      duration: 0,
      holds: [],
      predecessors: ends.map((index) => ({ index, gap: 0 })),
      ...window(length, length),
    },
  ];
}

function checkSize(jobs: readonly Job[]): void {
  const width = ({ first, last }: Job) => last - first + 1;
  const terms = sumOf(
    jobs,
    (job) =>
      width(job) * (1 + job.duration * job.holds.filter((units) => units > 0).length) +
      sumOf(job.predecessors, ({ index }) => width(job) + width(jobs[index])),
  );
  if (terms <= MAX_TERMS) return;
  const steps = maxOf(jobs, ({ last }) => last);
  throw new InputError(
    `The 0-1 model is too large to write: over ${formatNumber(steps)} time steps it has at least ` +
      `${formatNumber(terms)} terms, and the limit is ${formatNumber(MAX_TERMS)}. ` +
      'Use a coarser time unit, such as days for minutes, or fewer activities.',
  );
}

/** Printable ASCII alone, because solvers differ in what else ends a comment or a line. */
function label(text: string): string {
  return quote(text.normalize('NFD').replace(/\p{M}/gu, '')).replace(/[^ -~]|\\/g, '?');
}

function row(name: string, [head, ...terms]: readonly string[], limit?: string): string {
  return wrap([`${name}:`, head.replace('+ ', ''), ...terms, ...(limit ? [limit] : [])]);
}

function wrap(pieces: readonly string[]): string {
  const lines = [''];
  for (const piece of pieces) {
    if (lines[lines.length - 1].length + piece.length >= LINE_LENGTH) lines.push('  ');
    lines[lines.length - 1] += ` ${piece}`;
  }
  return lines.join('\n');
}
