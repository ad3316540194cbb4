import { isLoadError, reloadIfReplaced } from '@app/ui/missing-files';
import { notify } from '@app/ui/notices';
import { type Remote, releaseProxy, wrap } from 'comlink';
import type { Jobs } from './jobs';
import { watchLifeLock } from './life-lock';
import { startWorker } from './start-worker';

class WorkerCrash extends Error {
  constructor() {
    super('The background worker stopped twice on this job. Reload the page if it happens again.');
  }
}

let spawned = 0;
const idle = new Set<CoreWorker>();
export const CORES = globalThis.navigator?.hardwareConcurrency ?? 2;
const MAX_IDLE_WORKERS = Math.max(3, CORES);

class CoreWorker {
  readonly api: Remote<Jobs>;
  /** Set while a job runs. */
  onCrash?: () => void;
  private readonly worker: Worker;
  private ended = false;

  constructor() {
    // Locks are shared between tabs, so the name must differ between them too.
    const name = `makespan-lab ${performance.timeOrigin} ${spawned++}`;
    this.worker = startWorker(name);
    this.api = wrap<Jobs>(this.worker);
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      // The worker's script may be gone from the host.
      reloadIfReplaced();
      this.crash();
    });
    this.worker.addEventListener('messageerror', () => this.crash());
    watchLifeLock(this.worker, name, () => this.crash());
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    idle.delete(this);
    // Comlink would otherwise keep the unanswered calls, and with them all that their jobs hold.
    this.api[releaseProxy]();
    this.worker.terminate();
  }

  release(): void {
    this.onCrash = undefined;
    if (this.ended || idle.size >= MAX_IDLE_WORKERS) this.end();
    else idle.add(this);
  }

  private crash(): void {
    if (this.ended) return;
    this.end();
    notify({ tone: 'warning', text: 'A background worker crashed and was replaced. Your project is unchanged.' });
    this.onCrash?.();
  }
}

type Job<Result> = (api: Remote<Jobs>) => Promise<Result>;

/**
 * Runs `job` on a worker of its own. An abort ends that worker and rejects at once, so a stale result never arrives.
 * After a crash the job starts over on a new worker, once.
 */
export async function inWorker<Result>(signal: AbortSignal, job: Job<Result>): Promise<Result> {
  try {
    return await attempt(signal, job);
  } catch (error) {
    if (error instanceof WorkerCrash) return attempt(signal, job);
    throw error;
  }
}

async function attempt<Result>(signal: AbortSignal, job: Job<Result>): Promise<Result> {
  signal.throwIfAborted();
  const worker = [...idle].at(-1) ?? new CoreWorker();
  idle.delete(worker);
  let abort = () => {};
  try {
    return await new Promise<Result>((resolve, reject) => {
      abort = () => {
        worker.end();
        reject(signal.reason);
      };
      signal.addEventListener('abort', abort);
      worker.onCrash = () => reject(new WorkerCrash());
      job(worker.api).then(resolve, reject);
    });
  } catch (error) {
    if (isLoadError(error)) {
      // A worker never asks again for a module that failed to load, so the next job gets a new one.
      worker.end();
      reloadIfReplaced();
    }
    throw error;
  } finally {
    signal.removeEventListener('abort', abort);
    worker.release();
  }
}
