import { BEST_SECONDS, SLICE_MILLISECONDS, withSearchPool } from '@app/explain/search/run/search-pool';
import type { Snapshot } from '@app/explain/search/run/search-session';
import { noteSolution } from '@app/explain/search/run/use-optimum';
import { useProjectStore } from '@app/project/store';
import { notify } from '@app/ui/notices';
import { CORES } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import { findMethod } from '@core/search/registry';
import { usefulThreads } from '@core/search/threads';
import { create } from 'zustand';
import { type SearchSettings, useSearchSettings } from './store';

export const PACES = { slow: 'Slowly', rising: 'Speeding up', full: 'Full speed' } as const;
export type Pace = keyof typeof PACES;

export interface SearchRun {
  /** Identifies the run by its settings, so running the same settings again replaces it. */
  readonly key: string;
  readonly settings: SearchSettings;
  /** Picks its colour and dashes. */
  readonly series: number;
  readonly snapshot?: Snapshot;
}

interface RunnerState {
  readonly runs: readonly SearchRun[];
  /** The key of the run on show. */
  readonly shown?: string;
  /** The key of the one run that has a worker. */
  readonly live?: string;
  readonly paused: boolean;
  readonly pace: Pace;
}

const MAX_RUNS = 6;

export const useRunner = create<RunnerState>(() => ({ runs: [], paused: false, pace: 'rising' }));

export const keyOf = ({ method, parameters, budget, unit, seed, justify }: SearchSettings) =>
  JSON.stringify([method, parameters, budget, unit, seed, justify]);

let controller: AbortController | undefined;
let wake = () => {};
let requestedIterations = 0;

/** Goes on with the live run if it has these settings, and otherwise starts one. */
export function run(project: Project, settings: SearchSettings, once: boolean): void {
  if (useRunner.getState().live !== keyOf(settings)) begin(project, settings);
  requestedIterations = once ? requestedIterations + 1 : 0;
  useRunner.setState({ paused: once, shown: keyOf(settings) });
  wake();
}

export function findBest(project: Project): void {
  useSearchSettings.setState({ method: 'best', parameters: {}, budget: BEST_SECONDS, unit: 'seconds', justify: false });
  useRunner.setState({ pace: 'full' });
  run(project, useSearchSettings.getState(), false);
}

export const pause = () => useRunner.setState({ paused: true });

/** Stops the live run, which keeps its best schedule. */
export function stop(): void {
  controller?.abort();
  requestedIterations = 0;
  useRunner.setState(({ runs }) => ({ live: undefined, runs: runs.filter(({ snapshot }) => snapshot) }));
}

export function forget(key: string): void {
  if (useRunner.getState().live === key) stop();
  useRunner.setState(({ runs }) => ({ runs: runs.filter((other) => other.key !== key) }));
}

function begin(project: Project, settings: SearchSettings): void {
  stop();
  const key = keyOf(settings);
  const others = useRunner
    .getState()
    .runs.filter((other) => other.key !== key)
    .slice(1 - MAX_RUNS);
  let series = 0;
  while (others.some((other) => other.series === series)) series++;
  useRunner.setState({ runs: [...others, { key, settings, series }], live: key });

  controller = new AbortController();
  const { signal } = controller;
  const show = (snapshot: Snapshot) => {
    if (snapshot.solution.starts.length > 0) noteSolution(project, snapshot.solution);
    useRunner.setState(({ runs }) => ({
      runs: runs.map((other) => (other.key === key ? { ...other, snapshot } : other)),
    }));
  };
  drive(project, settings, signal, show)
    .catch(
      (error: unknown) =>
        signal.aborted || notify({ tone: 'error', title: 'The search stopped', text: messageOf(error) }),
    )
    .finally(() => signal.aborted || stop());
}

function drive(project: Project, settings: SearchSettings, signal: AbortSignal, show: (snapshot: Snapshot) => void) {
  const { method, parameters, budget, unit, seed, justify } = settings;
  const options = { parameters, [unit]: budget, seed, justify };
  const threads = usefulThreads(findMethod(method), { [unit]: budget }, CORES);
  return withSearchPool(signal, { project, method, options, threads }, async (advance) => {
    for (let tick = 0, started = false, finished = false; !finished; started = true) {
      // Even a run that is paused at once takes its first iteration, so that there is something to show.
      while (started && useRunner.getState().paused && requestedIterations === 0) await sleep(Infinity);
      signal.throwIfAborted();
      const { paused, pace } = useRunner.getState();
      const { iterations, milliseconds } = paused ? { iterations: 1, milliseconds: 0 } : nextBatch(pace, tick++);
      requestedIterations = Math.max(0, requestedIterations - 1);
      const began = performance.now();
      const snapshot = await advance(iterations, SLICE_MILLISECONDS);
      signal.throwIfAborted();
      show(snapshot);
      finished = snapshot.finished;
      if (!finished && requestedIterations === 0) await sleep(began + milliseconds - performance.now());
    }
  });
}

/** How many iterations to run next, and how long to show their result. */
function nextBatch(pace: Pace, tick: number): { iterations: number; milliseconds: number } {
  if (pace === 'full') return { iterations: Infinity, milliseconds: 0 };
  if (pace === 'slow') return { iterations: 1, milliseconds: 1500 };
  // Starts slowly enough to follow single iterations, then speeds up exponentially.
  return { iterations: Math.ceil(1.3 ** (tick - 10)), milliseconds: Math.max(SLICE_MILLISECONDS, 600 * 0.87 ** tick) };
}

/** Waits, but ends early when the user presses Run or One iteration. */
function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    wake = resolve;
    if (milliseconds <= 0) resolve();
    else if (milliseconds < Infinity) setTimeout(resolve, milliseconds);
  });
}

useProjectStore.subscribe(({ project }, before) => {
  if (project === before.project) return;
  stop();
  useRunner.setState({ runs: [] });
});
