import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { type Browser, type CDPSession, chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/browser.mjs';
import { ensureBuilt, PROGRAM } from '../scripts/build.mjs';
import { ROOT } from '../scripts/run.mjs';

/** Serves the built app of a checkout, and gives `use` a way to open fresh pages of it. */
export async function withApp(use: (newPage: () => Promise<Page>) => Promise<void>, checkout = ROOT): Promise<void> {
  ensureBuilt();
  const server = spawn(process.execPath, [join(checkout, PROGRAM), '--port', '0', '--no-open']);
  const baseURL = /http\S+/.exec(String(await once(server.stdout, 'data')))?.[0];
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    await use(async () => {
      const page = await browser.newPage({ baseURL, serviceWorkers: 'block', viewport: { width: 1280, height: 720 } });
      page.setDefaultTimeout(120_000);
      // tsx wraps functions in calls to `__name`, so the page needs it to run the functions that we send.
      await page.addInitScript('globalThis.__name = (named) => named');
      return page;
    });
  } finally {
    await browser.close();
    server.kill();
  }
}

/** The longest task on the page's thread while `action` runs, in milliseconds. The browser reports none under 50. */
export async function longestTask(page: Page, action: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const durations: number[] = [];
    const observer = new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
    return { durations, observer };
  });
  await action();
  await page.waitForTimeout(600);
  return watch.evaluate(({ durations, observer }) => {
    observer.disconnect();
    return Math.max(0, ...durations);
  });
}

/** The times from a press of `key` to the end of the frame that shows it. */
export function paintTimes(page: Page, key: string, presses: number, pause = 60): Promise<number[]> {
  return page.evaluate(
    async ({ key, presses, pause }) => {
      const times = [];
      for (let press = 0; press < presses; press++) {
        await new Promise((resolve) => setTimeout(resolve, pause));
        const began = performance.now();
        dispatchEvent(new KeyboardEvent('keydown', { key }));
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        times.push(performance.now() - began);
      }
      return times;
    },
    { key, presses, pause },
  );
}

/** Megabytes in use by the page and its workers, after garbage collection. */
export async function heapOf(page: Page): Promise<number> {
  const session = await (page.context().browser() as Browser).newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let bytes = 0;
  for (const { targetId, type } of targetInfos) {
    // A worker may end while it is measured. It then counts as 0 bytes.
    if (type === 'worker') bytes += await bytesOf(session, targetId).catch(() => 0);
    if (type === 'page') bytes += await bytesOf(session, targetId);
  }
  await session.detach();
  return bytes / 1e6;
}

async function bytesOf(session: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  const ask = (id: number, method: string) =>
    new Promise<{ usedSize: number; backingStorageSize?: number }>((resolve, reject) => {
      session.on('Target.detachedFromTarget', (event) => event.sessionId === sessionId && reject(new Error('Ended')));
      session.on('Target.receivedMessageFromTarget', (event) => {
        const answer = JSON.parse(event.message);
        if (event.sessionId === sessionId && answer.id === id) resolve(answer.result);
      });
      session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) }).catch(reject);
    });
  await ask(1, 'HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await ask(2, 'Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}
