import { parentPort, workerData } from 'node:worker_threads';
import { solve } from '@core/search/solve';
import type { ThreadInput } from './solve-threads';

const { project, method, options, stop } = workerData as ThreadInput;
const solution = solve(project, method, { ...options, stopped: () => Atomics.load(stop, 0) === 1 });
if (solution.optimal) Atomics.store(stop, 0, 1);
parentPort?.postMessage(solution);
