import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { ROOT } from '../scripts/run.mjs';
import { writeProject } from '../src-core/formats/write';
import { sumOf } from '../src-core/numbers';
import { generateProject } from '../src-core/project/generator/generate';
import { heapOf, longestTask, paintTimes, withApp } from './browser-session';
import { printHeader, printRow, requireInstances } from './sets';

interface BenchProject {
  readonly name: string;
  readonly activities: number;
  readonly read: () => Buffer;
}

const RERUNS = 200;

export function benchProjects(): BenchProject[] {
  const published = (path: string, activities: number) => ({
    name: basename(path),
    activities,
    read: () => readFileSync(requireInstances(path)),
  });
  const generated = writeProject(generateProject({ activities: 3000, seed: 1 }), 'json');
  return [
    published('j120/j1201_1.sm', 120),
    published('other/RG300_1.rcp', 300),
    { name: 'generated.json', activities: 3000, read: () => Buffer.from(generated) },
  ];
}

/** The gzipped size in kB of all scripts that the page and its workers load for the first screen. */
async function firstScreen(page: Page): Promise<number> {
  const scripts = new Set<string>();
  page
    .context()
    .on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  await page.goto('./');
  await page.waitForSelector('svg[aria-label^="Network of"]');
  await page.waitForTimeout(2000);
  await page.close();
  return sumOf(scripts, (path) => gzipSync(readFileSync(join(ROOT, 'dist', path))).length) / 1000;
}

// These use CSS selectors, because on a large page Playwright's search by role or text would count as a long task.
const showView = (page: Page, view: string) => page.click(`header nav a[href*="${view}"]`);
export const untilText = (page: Page, text: string) =>
  page.waitForFunction((wanted) => document.body.textContent?.includes(wanted), text, { polling: 50 });

export async function openProject(page: Page, { name, activities }: BenchProject, buffer: Buffer): Promise<void> {
  await page.setInputFiles('header input[type=file]', { name, buffer, mimeType: 'text/plain' });
  await untilText(page, `Stage 0 of ${activities}`);
}

async function measure(page: Page, project: BenchProject, buffer: Buffer): Promise<Record<string, string>> {
  const { activities } = project;
  const task = async (action: () => Promise<unknown>) => {
    const longest = await longestTask(page, action);
    return longest === 0 ? 'under 50 ms' : `${longest} ms`;
  };
  const rerun = async (count: number) => {
    for (let turn = 0; turn < count; turn++) {
      await page.selectOption('select[aria-label="Priority rule"]', turn % 2 ? 'LFT' : 'LST');
      await page.waitForSelector('main [aria-busy=false]');
      await untilText(page, `of ${activities}`);
    }
    return (await heapOf(page)).toFixed(0);
  };
  await page.goto('./');
  await untilText(page, 'Stage 0 of 6');
  const opening = await task(() => openProject(page, project, buffer));
  await paintTimes(page, 'End', 1);
  await paintTimes(page, 'ArrowLeft', 1);
  const heaps = [await rerun(20), await rerun(RERUNS)];

  const editing = await task(async () => {
    await showView(page, 'edit');
    await page.fill('main tbody tr input[aria-label^="Duration" i]', '7');
  });
  const comparing = await task(async () => {
    await showView(page, 'compare');
    await untilText(page, `Decision ${activities} of ${activities}`);
    await paintTimes(page, 'ArrowLeft', 10);
  });
  const comparingHeap = await heapOf(page);
  await showView(page, 'search');
  await untilText(page, 'Find the best schedule');
  const searching = await task(async () => {
    await page.click('button:has-text("Find the best schedule")');
    await untilText(page, 'Finished');
  });
  await page.close();
  return {
    'Longest task: opening the file': opening,
    'Longest task: opening Edit and typing': editing,
    'Longest task: opening Compare and stepping': comparing,
    'Longest task: finding the best schedule': searching,
    [`Heap in Step, before and after ${RERUNS} reruns`]: `${heaps.join(', ')} MB`,
    'Heap in Compare': `${comparingHeap.toFixed(0)} MB`,
  };
}

/** Measures the built app in Chromium on the projects of the given sizes, or on all three if none is given. */
export function benchBrowser(sizes: readonly string[]): Promise<void> {
  const chosen = benchProjects().filter(({ activities }) => sizes.length === 0 || sizes.includes(String(activities)));
  // A missing file ends the process, so all are read before the server starts.
  const files = chosen.map(({ read }) => read());
  return withApp(async (newPage) => {
    console.log(`The first screen loads ${(await firstScreen(await newPage())).toFixed(1)} kB of gzipped script.\n`);
    const columns = [];
    for (const [index, project] of chosen.entries())
      columns.push(await measure(await newPage(), project, files[index]));
    printHeader('Activities', ...chosen.map(({ activities }) => String(activities)));
    for (const row of Object.keys(columns[0] ?? {})) printRow(row, ...columns.map((column) => column[row]));
  });
}
