import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import type { Report } from '../cli/report';

const fromRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The folder with the public sets and their bounds.csv. */
export const INSTANCES = process.env.INSTANCES ?? fromRoot('../shared/instances');

export interface Published {
  readonly file: string;
  readonly lowerBound: number;
  readonly bestKnown: number;
}

export type Result = Report & { readonly published: Published };

/** The built program, so that a figure here is one that a user can get. */
function runProgram(...args: string[]): unknown {
  const output = execFileSync(process.execPath, [fromRoot('build/cli/main.js'), ...args, '--json'], {
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return JSON.parse(output.toString());
}

function withPublished(reports: readonly Report[]): Result[] {
  const bounds = readFileSync(join(INSTANCES, 'bounds.csv'), 'utf8');
  const rows = Papa.parse<Published>(bounds, { header: true, dynamicTyping: true }).data;
  const published = new Map(rows.map((row) => [row.file, row]));
  return reports.map((report) => {
    const row = published.get(basename(report.file)) as Published;
    if (report.makespan < row.lowerBound || report.lowerBound > row.bestKnown) {
      throw new Error(`${report.file}: ${report.lowerBound} to ${report.makespan} contradicts the published bounds.`);
    }
    return { ...report, published: row };
  });
}

export function runBench(set: string, flags: readonly string[]): Result[] {
  return withPublished((runProgram('bench', join(INSTANCES, set), ...flags) as { instances: Report[] }).instances);
}

/** A process for each instance, since only `solve` spends several threads on one. */
export function solveEach(set: string, flags: readonly string[]): Result[] {
  const folder = join(INSTANCES, set);
  return withPublished(readdirSync(folder).map((name) => runProgram('solve', join(folder, name), ...flags) as Report));
}

export const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...titles: string[]): void {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
