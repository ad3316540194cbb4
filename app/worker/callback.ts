import { expose, type TransferHandler, transferHandlers } from 'comlink';

const lifetimes = new WeakMap<object, AbortSignal>();

/**
 * Lets a worker call `callback` until `signal` aborts. Comlink's own `proxy` waits for the worker to let go, which one
 * that was ended never does, so the page would keep the callback and all that it refers to.
 */
export function callbackUntil<Callback extends object>(signal: AbortSignal, callback: Callback): Callback {
  lifetimes.set(callback, signal);
  return callback;
}

// The worker reads the port with its own handler of this name.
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
