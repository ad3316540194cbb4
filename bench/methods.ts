import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail, ROOT } from '../scripts/run.mjs';
import { range, sumOf } from '../src-core/numbers';
import { LINK_TYPES, type ProjectData } from '../src-core/project/model';
import { Random } from '../src-core/random';
import { printHeader, printRow, requireInstances } from './sets';

type Library = typeof import('../src-core');

/** Schedules per run, so that each takes some tens of milliseconds. */
const BUDGETS: Readonly<Record<string, number>> = {
  best: 8000,
  'ga:activity-list': 4000,
  'sa:activity-list': 5000,
  'rbrs:serial:LFT': 1500,
  'rbrs:parallel:LFT': 1000,
  'rbrs:parallel:WCS': 500,
  blocks: 1000,
};
/** Instances that are too tight for a run to end early at its lower bound. */
const FILES = [6, 16, 31, 36, 51, 56].map((group) => `j120${group}_1.sm`);
const ROUNDS = 7;

/** Gives half of the links a random type and a lag from -2 to 4, and a tenth of the activities a release time. */
function withLags(data: ProjectData): ProjectData {
  const random = new Random(1);
  const activities = data.activities.map((activity) => {
    const lagged = activity.predecessors.filter(() => random.below(2) === 0);
    return {
      ...activity,
      predecessors: activity.predecessors.filter((id) => !lagged.includes(id)),
      links: lagged.map((predecessor) => ({ predecessor, type: random.pick(LINK_TYPES), lag: random.between(-2, 4) })),
      release: random.below(10) === 0 ? random.below(60) : 0,
    };
  });
  return { ...data, activities };
}

/** Loads a copy of its own, so that what the engine has compiled for one trial cannot slow another. */
async function openTrial(checkout: string, method: string, lags: boolean) {
  const path = resolve(checkout, 'build/lib/index.js');
  if (!existsSync(path)) fail(`${path} is missing. Run npm run build in that checkout.`);
  const library: Library = await import(`${pathToFileURL(path)}?trial=${method}-${lags}`);
  const plain = await Promise.all(
    FILES.map((name) => library.readProject(readFileSync(requireInstances(`j120/${name}`)), name)),
  );
  const projects = lags
    ? plain.map((project) => library.createProject(withLags(library.toProjectData(project))))
    : plain;
  const fastest = projects.map(() => Infinity);
  return {
    /** Returns the schedule. */
    run(index: number): string {
      const before = process.cpuUsage();
      const { starts, schedules } = library.solve(projects[index], method, { schedules: BUDGETS[method] ?? 1000 });
      const { user, system } = process.cpuUsage(before);
      fastest[index] = Math.min(fastest[index], (user + system) / schedules);
      return starts.join();
    },
    microseconds: () => sumOf(fastest, Number) / fastest.length,
  };
}

/** The speed of `methods` in this build, with and without lags, against the built checkout at `other`. */
export async function benchMethods([other, ...methods]: readonly string[]): Promise<void> {
  if (!other) fail('Name another built checkout: npm run bench -- methods PATH [METHOD...]');
  printHeader('Method', 'Other build', 'This build', 'Speed against the other', 'With lags', 'Speed against plain');
  for (const method of methods.length > 0 ? methods : Object.keys(BUDGETS)) {
    const trials = [
      await openTrial(other, method, false),
      await openTrial(ROOT, method, false),
      await openTrial(ROOT, method, true),
    ];
    for (const _ of range(ROUNDS)) {
      for (const [index, file] of FILES.entries()) {
        const [theirs, ours] = trials.map((trial) => trial.run(index));
        if (theirs !== ours) fail(`The builds disagree on ${file} with ${method}.`);
      }
    }
    const [theirs, ours, lagged] = trials.map((trial) => trial.microseconds());
    const time = (microseconds: number) => `${microseconds.toFixed(1)} µs`;
    printRow(
      `\`${method}\``,
      time(theirs),
      time(ours),
      (theirs / ours).toFixed(2),
      time(lagged),
      (ours / lagged).toFixed(2),
    );
  }
}
