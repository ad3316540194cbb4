import { messageOf } from '@core/input-error';
import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { inWorker } from './client';
import type { Jobs } from './jobs';

/** `report` hands over a result that is not final yet, and `signal` aborts once the job is no longer wanted. */
export type WorkerJob<Value> = (
  api: Remote<Jobs>,
  report: (value: Value) => void,
  signal: AbortSignal,
) => Promise<Value>;

export interface WorkerResult<Value> {
  readonly value?: Value;
  readonly error?: string;
  readonly done: boolean;
  /** The value is still that of an earlier job. */
  readonly stale: boolean;
}

type State<Value> = Omit<WorkerResult<Value>, 'stale'> & { readonly job?: WorkerJob<Value> };

/**
 * Runs `job`, which must be memoized, and cancels it when `job` changes. With `queue`, the running job finishes first
 * and only the newest follows. That suits short jobs, since cancelling means starting a new worker.
 */
export function useWorkerResult<Value>(job: WorkerJob<Value> | undefined, { queue = false } = {}): WorkerResult<Value> {
  const [state, setState] = useState<State<Value>>({ done: false });
  const [admitted, setAdmitted] = useState(() => job);
  const idle = admitted === undefined || (state.job === admitted && state.done);
  if (queue && idle && admitted !== job) setAdmitted(() => job);
  const running = queue ? admitted : job;

  useEffect(() => {
    if (!running) return;
    const controller = new AbortController();
    const { signal } = controller;
    // Progress reports use a separate message channel, so one can arrive after the result.
    let settled = false;
    const settle = (outcome: State<Value>) => {
      if (!signal.aborted && !settled) setState({ job: running, ...outcome });
      settled ||= outcome.done;
    };
    inWorker(signal, (api) => running(api, (value) => settle({ value, done: false }), signal)).then(
      (value) => settle({ value, done: true }),
      (error: unknown) => settle({ error: messageOf(error), done: true }),
    );
    return () => controller.abort();
  }, [running]);
  const stale = state.job !== job;
  return { value: state.value, error: stale ? undefined : state.error, done: state.done && !stale, stale };
}
