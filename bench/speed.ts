import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import { findBrowser } from '../scripts/browser.mjs';
import { readProject } from '../src-core/formats/read';
import { range } from '../src-core/numbers';
import type { Project } from '../src-core/project/model';
import { printHeader, printRow, requireInstances } from './sets';
import type { Speeds } from './speed-trial';

/** Bundles the file with Vite, so that the timed code is compiled like the shipped code. */
async function bundle(file: string, format: 'es' | 'iife'): Promise<string> {
  const entry = fileURLToPath(new URL(file, import.meta.url));
  const lib = { entry, formats: [format], name: 'trial' };
  const built = await build({ configFile: false, logLevel: 'error', publicDir: false, build: { write: false, lib } });
  return (built as Rolldown.RolldownOutput[])[0].output[0].code;
}

async function inNode(projects: Project[]): Promise<Speeds> {
  const code = await bundle('speed-trial.ts', 'es');
  const trial: typeof import('./speed-trial') = await import(
    `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  );
  return trial.measureSpeeds(projects);
}

async function inChromium(projects: Project[]): Promise<Speeds> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const page = await browser.newPage();
  const speeds = await page.evaluate(
    ([code, data]) =>
      new Promise<Speeds>((resolve, reject) => {
        const worker = new Worker(URL.createObjectURL(new Blob([code])));
        worker.addEventListener('message', (event) => resolve(event.data));
        worker.addEventListener('error', (event) => reject(new Error(event.message)));
        worker.postMessage(JSON.parse(data));
      }),
    [await bundle('speed.worker.ts', 'iife'), JSON.stringify(projects)],
  );
  await browser.close();
  return speeds;
}

/** Schedules per second on one thread, as ratios to the plain decoder of `baseline.ts`. */
export async function benchSpeed(): Promise<void> {
  const names = range(60).map((index) => `j120${index + 1}_1.sm`);
  const projects = await Promise.all(
    names.map((name) => readProject(readFileSync(requireInstances(`j120/${name}`)), name)),
  );
  printHeader('Where', 'Baseline', 'Random lists, four at once', 'One at a time', '`best` at 50,000 schedules');
  for (const [where, measure] of [
    ['Node.js', inNode],
    ["Chromium's worker", inChromium],
  ] as const) {
    const { baseline, batch, single, best } = await measure(projects);
    const ratio = (time: number) => `${(baseline / time).toFixed(1)}× (${time.toFixed(1)} µs)`;
    printRow(where, `${baseline.toFixed(1)} µs`, ratio(batch), ratio(single), ratio(best));
  }
}
