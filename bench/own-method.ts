import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../scripts/run.mjs';
import type * as Library from '../src-core/index';
import { EXAMPLE_METHOD } from '../src-core/own-method';
import { printHeader, printRow, requireInstances } from './sets';

const ROUNDS = 9;
const OPTIONS = { schedules: 5000, parameters: { population: 100 } };
/** Instances with scarce resources, on which neither method ends early at the lower bound. */
const GROUPS = { j30: [9, 13, 25, 29, 41, 45], j60: [9, 13, 25, 29, 41, 45], j120: [6, 11, 16, 31, 36, 56] };

/** The manual's genetic algorithm against ours, both through the built library, taking turns. */
export async function benchOwnMethod(): Promise<void> {
  const { readProject, solve }: typeof Library = await import(pathToFileURL(join(ROOT, 'build/lib/index.js')).href);
  const methods = ['ga:activity-list', await import(`data:text/javascript,${encodeURIComponent(EXAMPLE_METHOD)}`)];
  printHeader('Set', '`ga:activity-list`', "The manual's", 'Speed against ours', 'Mean makespans');
  for (const [set, groups] of Object.entries(GROUPS)) {
    const paths = groups.map((group) => requireInstances(`${set}/${set}${group}_1.sm`));
    const projects = await Promise.all(paths.map((path) => readProject(readFileSync(path), path)));
    const results = methods.map(() => ({ time: Infinity, makespan: 0 }));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, method] of methods.entries()) {
        const before = process.cpuUsage();
        const solutions = projects.map((project) => solve(project, method, OPTIONS));
        const { user, system } = process.cpuUsage(before);
        const total = (key: 'schedules' | 'makespan') => solutions.reduce((sum, solution) => sum + solution[key], 0);
        const time = Math.min(results[index].time, (user + system) / total('schedules'));
        results[index] = { time, makespan: total('makespan') / projects.length };
      }
    }
    const [ours, own] = results;
    const makespans = results.map(({ makespan }) => makespan.toFixed(1)).join(' and ');
    printRow(set, ...results.map(({ time }) => `${time.toFixed(1)} µs`), (ours.time / own.time).toFixed(2), makespans);
  }
}
