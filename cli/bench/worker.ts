import { parentPort } from 'node:worker_threads';
import { isInputError } from '@core/input-error';
import { LocalRunner } from './runner';
import type { Reply, Request } from './thread';

const runner = new LocalRunner();

function answer(request: Request): Promise<unknown> {
  if ('prepare' in request) return runner.prepare(request.prepare);
  return 'open' in request ? runner.open(request.open) : runner.run(request.run);
}

parentPort?.on('message', async (request: Request) => {
  const reply: Reply = await answer(request).then(
    (value) => ({ value }),
    (error) => (isInputError(error) ? { refusal: error.message } : Promise.reject(error)),
  );
  parentPort?.postMessage(reply);
});
