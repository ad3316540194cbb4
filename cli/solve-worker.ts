import { parentPort, workerData } from 'node:worker_threads';
import { openSearch } from '@core/search/solve';
import { resolveMethod } from './own-method';
import { shareBounds } from './shared-bounds';
import type { ThreadInput } from './solve-threads';

const { project, method, options, bounds } = workerData as ThreadInput;
const { search, iterations, solution } = openSearch(project, await resolveMethod(method), options);
const share = shareBounds(bounds, search);
search.checkpoint = () => {
  share();
  return false;
};
for (const _ of iterations) share();
share();
parentPort?.postMessage(solution());
