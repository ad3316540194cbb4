import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readProject } from '../src-core/formats/read';
import { range } from '../src-core/numbers';
import type { Project } from '../src-core/project/model';
import { Random } from '../src-core/random';
import { runBatch, runMakespans } from '../src-core/risk/batches';
import { DISTRIBUTIONS, usesEstimates } from '../src-core/risk/distributions';
import { Simulation } from '../src-core/risk/simulation';
import { RegretLists } from '../src-core/search/sampling/regret-lists';
import { instancePaths } from '../src-core/testing/instances';
import { baselineDecoder } from './baseline';
import { printHeader, printRow, requireInstances, runProgram } from './sets';

/** Parallel LFT on j120, as a plain reference program measures it. */
const REFERENCE = { u1: '48.04', u2: '55.5', exp: '71.0' };
const EVERY_NTH_INSTANCE = 30;
const RUNS = 500;
const ROUNDS = 3;

/** `risk speed` or `risk j120` runs one of the two tables. */
export async function benchRisk([part]: string[]): Promise<void> {
  const folder = requireInstances('j120');
  if (part !== 'j120') await printSpeeds();
  if (part === 'speed') return;
  printHeader('Distribution', 'Above the critical path', 'Reference');
  for (const [distribution, reference] of Object.entries(REFERENCE)) {
    const flags = ['--distribution', distribution, '--jobs', process.env.JOBS ?? '1'];
    const { summary } = runProgram('simulate', folder, ...flags) as { summary: Record<string, number> };
    printRow(`\`${distribution}\``, summary.meanPercentAboveCriticalPath.toFixed(2), reference);
  }
}

/** Estimates from 20% below each duration to 50% above it. */
const withEstimates = (project: Project): Project => ({
  ...project,
  activities: project.activities.map((activity) => {
    const likely = activity.duration;
    return { ...activity, estimate: { optimistic: 0.8 * likely, likely, pessimistic: 1.5 * likely } };
  }),
});

/** Processor microseconds per run. */
function timeOf(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / RUNS;
}

async function printSpeeds(): Promise<void> {
  const paths = instancePaths('j120').filter((_, place) => place % EVERY_NTH_INSTANCE === 0);
  const projects = await Promise.all(paths.map((path) => readProject(readFileSync(path), basename(path))));
  printHeader('Distribution', 'Baseline schedule', 'Replication', 'Ratio', 'With every summary', 'Ratio');
  for (const distribution of DISTRIBUTIONS) {
    const sums = [0, 0, 0];
    for (const project of projects) {
      const { activities, resources } = project;
      const source = new RegretLists(
        project,
        new Random(1),
        activities.map(() => 0),
      );
      const lists = range(RUNS).map(() => source.draw());
      const baseline = baselineDecoder({
        durations: activities.map(({ duration }) => duration),
        demands: activities.map(({ holds }) => holds),
        capacities: resources.map(({ capacity }) => capacity),
        predecessors: activities.map(({ predecessors }) => predecessors),
      });
      const simulation = new Simulation(usesEstimates(distribution) ? withEstimates(project) : project, {
        distribution,
      });
      const batch = { first: 0, count: RUNS };
      const works = [
        () => lists.map(baseline),
        () => runMakespans(simulation, batch),
        () => runBatch(simulation, batch),
      ];
      // They take turns, so that the machine's load affects all alike.
      const rounds = range(ROUNDS).map(() => works.map(timeOf));
      for (const place of sums.keys()) sums[place] += Math.min(...rounds.map((times) => times[place]));
    }
    const [baseline, ...ours] = sums.map((sum) => sum / projects.length);
    const cells = ours.flatMap((time) => [`${time.toFixed(1)} µs`, (time / baseline).toFixed(2)]);
    printRow(`\`${distribution}\``, `${baseline.toFixed(1)} µs`, ...cells);
  }
}
