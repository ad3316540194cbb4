import { expose, type TransferHandler, transferHandlers } from 'comlink';

const lifetimes = new WeakMap<object, AbortSignal>();

/**
 * Lets a worker call `callback` until `signal` aborts. Comlink's own `proxy` keeps a callback until the worker releases
 * it, so it would leak whenever a worker is terminated.
 */
export function callbackUntil<Callback extends object>(signal: AbortSignal, callback: Callback): Callback {
  lifetimes.set(callback, signal);
  return callback;
}

// Replaces Comlink's `proxy` handler on the page only. The worker still deserializes with the standard one, so the name
// must stay.
const standard = transferHandlers.get('proxy') as TransferHandler<object, MessagePort>;
transferHandlers.set('proxy', {
  ...standard,
  canHandle: (value): value is object => lifetimes.has(value as object),
  serialize(callback: object) {
    const { port1, port2 } = new MessageChannel();
    expose(callback, port1);
    const signal = lifetimes.get(callback);
    if (signal?.aborted) port1.close();
    else signal?.addEventListener('abort', () => port1.close());
    return [port2, [port2]];
  },
});
