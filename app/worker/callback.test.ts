import { setTimeout } from 'node:timers/promises';
import { transferHandlers, wrap } from 'comlink';
import { expect, test, vi } from 'vitest';
import { callbackUntil } from './callback';

function send(callback) {
  const handler = transferHandlers.get('proxy');
  expect(handler.canHandle(callback)).toBe(true);
  const [port] = handler.serialize(callback);
  return { remote: wrap(port), closed: new Promise((resolve) => port.addEventListener('close', resolve)) };
}

test('a callback answers until its job is cancelled, and then its channel closes', async () => {
  const controller = new AbortController();
  const double = vi.fn((number) => 2 * number);
  const { remote, closed } = send(callbackUntil(controller.signal, double));
  expect(await remote(4)).toBe(8);
  controller.abort();
  await closed;
  remote(5);
  await setTimeout();
  expect(double).toHaveBeenCalledTimes(1);
});

test('a job that is already cancelled leaves no channel open', async () => {
  const { closed } = send(callbackUntil(AbortSignal.abort(), () => {}));
  expect((await closed).type).toBe('close');
});
