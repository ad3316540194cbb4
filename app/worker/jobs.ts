import { type Remote, releaseProxy } from 'comlink';

/** What the page can ask of a worker. Each feature adds its own in its `jobs.ts`, and `core.worker.ts` exposes them. */
// biome-ignore lint/suspicious/noEmptyInterface: declaration merging needs an interface.
export interface Jobs {}

/** An interface can extend only a named type, so `typeof` needs this alias. */
export type JobsOf<Feature> = Feature;

/** A job whose code is fetched on its first call, so that a worker starts quickly. */
export function lazyJob<Args extends unknown[], Result>(load: () => Promise<(...args: Args) => Result>) {
  return async (...args: Args): Promise<Awaited<Result>> => {
    const job = await load();
    const result = await job(...args);
    args.forEach(releaseCallback);
    return result;
  };
}

/** The page keeps a callback, and all that it refers to, until the worker releases it. */
export function releaseCallback(argument: unknown): void {
  if (typeof argument === 'function') (argument as Partial<Remote<object>>)[releaseProxy]?.();
}
