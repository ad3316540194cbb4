import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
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

/** Runs the built program's `bench`, so that a figure here is one that a user can get. */
export function runBench(set: string, flags: readonly string[]): Result[] {
  const args = [fromRoot('build/cli/main.js'), 'bench', join(INSTANCES, set), '--json', ...flags];
  const output = execFileSync(process.execPath, args, { maxBuffer: 2 ** 28, stdio: ['ignore', 'pipe', 'ignore'] });
  const bounds = readFileSync(join(INSTANCES, 'bounds.csv'), 'utf8');
  const rows = Papa.parse<Published>(bounds, { header: true, dynamicTyping: true }).data;
  const published = new Map(rows.map((row) => [row.file, row]));
  return (JSON.parse(output.toString()).instances as Report[]).map((report) => {
    const row = published.get(basename(report.file)) as Published;
    if (report.makespan < row.lowerBound || report.lowerBound > row.bestKnown) {
      throw new Error(`${report.file}: ${report.lowerBound} to ${report.makespan} contradicts the published bounds.`);
    }
    return { ...report, published: row };
  });
}

export const printRow = (...cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...titles: string[]): void {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
