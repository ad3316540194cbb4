import { parentPort } from 'node:worker_threads';
import { runBatch } from '@core/risk/batches';
import { Simulation } from '@core/risk/simulation';
import type { BatchMessage } from './simulate-pool';

let simulation: Simulation;

parentPort?.on('message', ({ instance, range }: BatchMessage) => {
  if (instance) simulation = new Simulation(instance.project, instance.settings);
  parentPort?.postMessage(runBatch(simulation, range));
});
