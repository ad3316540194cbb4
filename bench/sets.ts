import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../cli/report';
import { PROGRAM } from '../scripts/build.mjs';
import { fail, ROOT } from '../scripts/run.mjs';
import { boundsFor, isBoundsFile, readBounds } from '../src-core/study/bounds';
import { contradiction } from '../src-core/study/bounds-check';
import type { KnownBounds } from '../src-core/study/study';
import { hasInstances, INSTANCES, instancePath, instancePaths } from '../src-core/testing/instances';

export type Result = Report & { readonly published: KnownBounds };

/** Ends the benchmark with a message that says where to get what is missing. */
export function failForLackOf(what: string): never {
  return fail(`${INSTANCES} lacks ${what}. See "The benchmark sets" in docs/development.md.`);
}

export function requireInstances(path: string): string {
  return hasInstances(path) ? instancePath(path) : failForLackOf(path);
}

/** Runs the built program, so that users can reproduce each figure from the command line. */
export function runProgram(...args: string[]): unknown {
  const output = execFileSync(process.execPath, [join(ROOT, PROGRAM), ...args, '--json'], {
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return JSON.parse(output.toString());
}

/** Every list of bounds that lies beside the sets: PSPLIB's own, or a CSV. */
function readBoundsLists() {
  return readdirSync(INSTANCES, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && /\.(csv|sm)$/i.test(entry.name))
    .map(({ name }) => ({ name, bytes: readFileSync(instancePath(name)) }))
    .filter(({ bytes }) => isBoundsFile(bytes))
    .map(({ name, bytes }) => readBounds(bytes, name));
}

function checkAgainstPublished(set: string, reports: readonly Report[]): Result[] {
  const lists = readBoundsLists();
  const results = reports.map((report) => ({ ...report, published: boundsFor(lists, report.file) ?? {} }));
  for (const { file, makespan, lowerBound, published } of results) {
    const fault = contradiction(published, makespan, lowerBound);
    if (fault) fail(`${file}: ${fault}`);
  }
  const unchecked = results.filter(({ published }) => published.bestKnown === undefined).length;
  if (unchecked > 0) console.error(`${unchecked} results on ${set} have no published makespan to be checked against.`);
  return results;
}

export function runBench(set: string, flags: readonly string[]): Result[] {
  const { instances } = runProgram('bench', requireInstances(set), ...flags) as { instances: Report[] };
  return checkAgainstPublished(set, instances);
}

/** Runs `solve` once for each instance: unlike `bench`, it can use several threads on one instance. */
export function solveEach(set: string, flags: readonly string[], paths?: readonly string[]): Result[] {
  requireInstances(set);
  const reports = (paths ?? instancePaths(set)).map((path) => runProgram('solve', path, ...flags) as Report);
  return checkAgainstPublished(set, reports);
}

export const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...titles: string[]): void {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
