import { messageOf } from '@core/input-error';
import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Api } from './api';
import { inWorker } from './client';

/** `report` hands over a result that is not final yet. */
export type WorkerJob<Value> = (api: Remote<Api>, report: (value: Value) => void) => Promise<Value>;

export interface WorkerResult<Value> {
  readonly value?: Value;
  readonly error?: string;
  readonly done: boolean;
  /** The value is still that of an earlier job. */
  readonly stale: boolean;
}

/** Runs `job`, which must be memoized, and cancels it when another takes its place. */
export function useWorkerResult<Value>(job: WorkerJob<Value> | undefined): WorkerResult<Value> {
  const [state, setState] = useState<{ job?: WorkerJob<Value>; value?: Value; error?: string; done: boolean }>({
    done: false,
  });
  useEffect(() => {
    if (!job) return;
    const controller = new AbortController();
    const { signal } = controller;
    // A report travels by its own channel, so it can arrive after the result.
    let settled = false;
    const settle = (outcome: typeof state) => {
      if (!signal.aborted && !settled) setState({ job, ...outcome });
      settled ||= outcome.done;
    };
    inWorker(signal, (api) => job(api, (value) => settle({ value, done: false }))).then(
      (value) => settle({ value, done: true }),
      (error: unknown) => settle({ error: messageOf(error), done: true }),
    );
    return () => controller.abort();
  }, [job]);
  const stale = state.job !== job;
  return { value: state.value, error: stale ? undefined : state.error, done: state.done && !stale, stale };
}
