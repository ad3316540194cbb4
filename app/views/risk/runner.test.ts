import { chapterExample } from '@core/project/chapter-example';
import { Simulation } from '@core/risk/simulation';
import { runSimulation } from '@core/risk/tally';
import { expect, test, vi } from 'vitest';
import { pauseSimulation, simulate, useRiskRun } from './runner';

const pool = vi.hoisted(() => ({ afterBatch: (_batch) => {} }));

// Three workers on this thread. The one with the first batch is the slowest, so batches arrive out of order.
vi.mock('@app/worker/client', async () => {
  const jobs = await import('./simulate');
  const riskBatches = (project, settings, exchange) =>
    jobs.riskBatches(project, settings, async (batch) => {
      await new Promise((resolve) => setTimeout(resolve, batch?.first === 0 ? 5 : 0));
      const next = exchange(batch);
      if (batch) pool.afterBatch(batch);
      return next;
    });
  return { CORES: 3, inWorker: async (_signal, job) => job({ ...jobs, riskBatches }) };
});

const onOneThread = (settings, count) => runSimulation(new Simulation(chapterExample, settings), count);
const makespans = () => useRiskRun.getState().summary.makespans;

test('rolls in any portions give the makespans of one run on one thread', async () => {
  const settings = { seed: 7 };
  for (const count of [1, 11, 1011, 300]) {
    await simulate(chapterExample, settings, count);
    expect(makespans()).toEqual(onOneThread(settings, count).makespans);
    expect(useRiskRun.getState()).toMatchObject({ busy: false, done: count });
  }
});

test('a stopped run keeps its first rolls, and goes on from them', async () => {
  const settings = { seed: 8 };
  let kept = 0;
  pool.afterBatch = ({ first }) => {
    if (first === 0) kept = pauseSimulation();
  };
  await simulate(chapterExample, settings, 1_000_000);
  pool.afterBatch = () => {};
  expect(kept).toBeGreaterThanOrEqual(250);
  for (const count of [kept, kept + 10]) {
    await simulate(chapterExample, settings, count);
    expect(makespans()).toEqual(onOneThread(settings, count).makespans);
  }
});

test('bad settings give their message in place of the last results', async () => {
  await simulate(chapterExample, { distribution: 'pert' }, 10);
  expect(useRiskRun.getState()).toMatchObject({
    summary: undefined,
    busy: false,
    error: expect.stringContaining('estimates'),
  });
});
