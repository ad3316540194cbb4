import { resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { benchProjects, openProject, untilText } from './browser';
import { paintTimes, withApp } from './browser-session';
import { printHeader, printRow } from './sets';

const STEPS = 60;
const ROUNDS = 2;
const WATCH_MILLISECONDS = 3000;

const percentile = (times: readonly number[], share: number) =>
  times.toSorted((a, b) => a - b)[Math.floor(share * times.length)];

/** The first and the last steps of the run. */
async function stepTimes(page: Page, pause: number): Promise<number[]> {
  await paintTimes(page, 'Home', 1);
  const early = await paintTimes(page, 'ArrowRight', STEPS, pause);
  await paintTimes(page, 'End', 1);
  const late = await paintTimes(page, 'ArrowLeft', STEPS, pause);
  await page.waitForTimeout(1000);
  return [...early, ...late];
}

/** Frames a second while `act` is called every half second, so that something is nearly always moving. */
async function frameRate(page: Page, act: (turn: number) => Promise<unknown>): Promise<number> {
  const counting = page.evaluate(async (milliseconds) => {
    let frames = 0;
    for (const end = performance.now() + milliseconds; performance.now() < end; frames++)
      await new Promise(requestAnimationFrame);
    return frames;
  }, WATCH_MILLISECONDS);
  for (let turn = 0; turn < WATCH_MILLISECONDS / 500; turn++) await Promise.all([act(turn), page.waitForTimeout(500)]);
  return (1000 * (await counting)) / WATCH_MILLISECONDS;
}

async function frameRates(page: Page): Promise<string> {
  const stepping = await frameRate(page, () => page.keyboard.press('PageUp'));
  await page.keyboard.press('End');
  const gliding = await frameRate(page, (turn) =>
    page.selectOption('select[aria-label="Priority rule"]', turn % 2 ? 'LFT' : 'SPT'),
  );
  return `${stepping.toFixed(0)} while stepping, ${gliding.toFixed(0)} while the rule changes`;
}

/** Key to paint in this build and, taking turns with it, in the built checkout at `other`. `pause` parts the presses. */
export function benchStepping([other, pause = '60']: readonly string[]): Promise<void> {
  const projects = benchProjects().map((project) => ({ project, file: project.read() }));
  let rates = '';
  return withApp((ownPage) =>
    withApp(async (otherPage) => {
      printHeader(
        'Activities',
        'Median',
        '95th percentile',
        'Other: median',
        '95th percentile',
        'Ratio of percentiles',
      );
      for (const { project, file } of projects) {
        const pages = [await ownPage(), await otherPage()];
        const times = pages.map((): number[] => []);
        for (const page of pages) {
          await page.goto('./');
          await untilText(page, 'Stage 0 of 6');
          await openProject(page, project, file);
        }
        for (let round = 0; round < ROUNDS; round++) {
          for (const [side, page] of pages.entries()) times[side].push(...(await stepTimes(page, Number(pause))));
        }
        const cells = times.flatMap((list) => [0.5, 0.95].map((share) => `${percentile(list, share).toFixed(0)} ms`));
        printRow(
          String(project.activities),
          ...cells,
          (percentile(times[0], 0.95) / percentile(times[1], 0.95)).toFixed(2),
        );
        await pages[1].close();
        if (project.activities === 120) rates = await frameRates(pages[0]);
        await pages[0].close();
      }
      console.log(`\nFrames a second at 120 activities: ${rates}.`);
    }, other && resolve(other)),
  );
}
