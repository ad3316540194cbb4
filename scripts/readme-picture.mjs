// Records docs/step.gif from the built app. Needs `npm run build` first, and ImageMagick's `convert`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from './browser.mjs';
import { fail, run } from './run.mjs';

/** In milliseconds. */
const FRAME = 60;
const MOTION = 420;
const READING = 1900;

const folder = mkdtempSync(join(tmpdir(), 'makespan-picture-'));
const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage({ viewport: { width: 960, height: 540 }, serviceWorkers: 'block' });

/** @type {string[]} */
const frames = [];

/** @param {number} milliseconds How long the frame is shown. */
async function shoot(milliseconds) {
  const path = join(folder, `${frames.length}.png`);
  await page.screenshot({ path });
  frames.push('-delay', String(milliseconds / 10), path);
}

/**
 * Moves the page's clock and its CSS animations on by hand, so that a slow machine records the same motion.
 * @param {number} milliseconds
 */
async function advance(milliseconds) {
  await page.clock.runFor(milliseconds);
  await page.evaluate(`for (const animation of document.getAnimations()) animation.currentTime += ${milliseconds}`);
}

let written = false;
try {
  await page.clock.install();
  await page.goto(server.resolvedUrls?.local[0] ?? '');
  await page.getByText('Stage 0 of 6').waitFor();
  await page.getByRole('button', { name: 'Present', exact: true }).click();
  await page.getByRole('button', { name: 'Export', exact: true }).waitFor({ state: 'hidden' });
  await page.mouse.move(0, 0);
  await page.waitForLoadState('networkidle');
  await page.getByRole('img', { name: /^Network/ }).waitFor();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 });
  await advance(MOTION);
  await shoot(READING);
  while (!(await page.getByText('Every activity is scheduled').isVisible())) {
    await page.keyboard.press('ArrowRight');
    for (let time = FRAME; time < MOTION; time += FRAME) {
      await advance(FRAME);
      await shoot(FRAME);
    }
    await advance(READING);
    await shoot(READING);
  }
  await shoot(READING);
  // One palette without dithering keeps the still parts of the frames equal, so that they are stored once.
  const palette = join(folder, 'palette.png');
  const samples = frames.filter((_, place) => place % 30 === 2);
  written =
    run('convert', [...samples, '-append', '+dither', '-colors', '127', '-unique-colors', palette]) &&
    run('convert', ['-loop', '0', ...frames, '+dither', '-remap', palette, '-layers', 'Optimize', 'docs/step.gif']);
} finally {
  await browser.close();
  await server.close();
  rmSync(folder, { recursive: true });
}
if (!written) fail('Could not write docs/step.gif. Is ImageMagick installed?');
